import type { Htmlxref } from "./htmlxref.ts";
import { identifierOf, xrefFileOf } from "./names.ts";
import { knownPublication } from "./published.ts";

/** The address of a node of a manual that is not on this site, if `htmlxref` or Lispref's own table has that manual. */
export function externalAddress(infoName: string, node: string, htmlxref?: Htmlxref): string | undefined {
  const publication = htmlxref?.get(infoName) ?? knownPublication(infoName);
  if (!publication) return undefined;
  const id = identifierOf(node || "Top");
  if ("page" in publication) return `${publication.page}#${id}`;
  return id === "Top" ? `${publication.folder}index.html` : `${publication.folder}${xrefFileOf(node)}#${id}`;
}
