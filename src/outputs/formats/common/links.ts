/** Where the links of a rendered page lead, for a format that holds only some of the site's pages. */

import path from "node:path";
import { externalAddress } from "../../../manual/external.ts";
import type { Site } from "../../site.ts";

export interface LinkTarget {
  /** From the site's root. */
  path: string;
  /** "" for the top of the page. */
  id: string;
}

/** Where `href` leads from the page at `from`. It is undefined for an address with a scheme, or from the host's root. */
export function targetOf(href: string, from: string): LinkTarget | undefined {
  if (/^(?:[a-z][a-z0-9+.-]*:|\/)/i.test(href)) return undefined;
  const mark = href.indexOf("#");
  const [file, id] = mark < 0 ? [href, ""] : [href.slice(0, mark), href.slice(mark + 1)];
  if (!file) return { path: from, id };
  const joined = from.slice(0, from.lastIndexOf("/") + 1) + file;
  return { path: file.startsWith(".") ? path.posix.normalize(joined) : joined, id };
}

/** The page on the web: on this site if its address is known, or else where Emacs's own manuals are published. */
export function webAddressOf({ path: page, id }: LinkTarget, site: Site): string | undefined {
  const fragment = id && `#${id}`;
  if (site.plan.url) return new URL(page + fragment, site.plan.url).href;
  const manual = site.current.find((each) => path.posix.dirname(page) === each.id);
  const node = manual?.outline.nodes.find(({ file }) => file === path.posix.basename(page));
  if (!manual || !node || manual.entry.role === "guide") return undefined;
  const { htmlxref } = site.current.find(({ model }) => model.htmlxref?.has(manual.entry.infoName))?.model ?? {};
  // An author's manual may only share its name with a published one.
  if (manual.entry.role === "own" && !htmlxref) return undefined;
  const name = manual.outline.targets.get(node.id)?.xrefName ?? node.name;
  const address = externalAddress(manual.entry.infoName, name, htmlxref);
  if (!address || !URL.canParse(address)) return undefined;
  // The ids that the site adds have a dot, and exist nowhere else.
  return id && !id.includes(".") ? address.replace(/#.*|$/, fragment) : address;
}
