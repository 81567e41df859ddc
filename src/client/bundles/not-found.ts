import { NotFound } from "../not-found/element.ts";

customElements.define("not-found", NotFound);
