import { OfflinePage } from "../offline/page/element.ts";

customElements.define("offline-page", OfflinePage);
