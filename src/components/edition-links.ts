import { site } from "../layouts/site.ts";
import { relativeAddress } from "../manual/address.ts";
import type { Counterpart } from "../site/schema.ts";

/** The id of the banner that a reader sees on arriving at an ancestor of the section that they were reading. */
export const NEAREST_ID = "edition.nearest";

/** Where the page at `from` sends a reader who asks for another edition. */
export function editionLink(from: string, { path, nearest }: Counterpart) {
  const node = site.nodes.get(path);
  const manual = site.manuals.get(node?.manual ?? "");
  return {
    href: relativeAddress(from, path) + (nearest ? `#${NEAREST_ID}` : ""),
    manual,
    title: node?.up ? node.title : "Contents",
    nearest,
  };
}
