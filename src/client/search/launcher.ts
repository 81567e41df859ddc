import { root } from "../root.ts";

export function openSearch(_options: { namesOnly?: boolean } = {}): void {
  location.assign(new URL("search.html", root));
}
