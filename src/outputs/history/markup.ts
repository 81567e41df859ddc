/** What all history pages are made of. */

import type { Element } from "hast";
import { type Edition, editionName } from "../../editions/edition.ts";
import { type Child, classed, element, joined } from "../../html/hast.ts";
import type { Landmark } from "../../html/renderer.ts";
import type { DefinitionOutline, ManualOutline, NodeOutline } from "../../manual/outline.ts";

/** The address of an id on a node's page, relative to the page being made. */
export type Href = (manual: ManualOutline, node: NodeOutline, id: string) => string;

export function nodeLink(href: Href, { manual }: Edition, node: NodeOutline, label = node.title): Element {
  return element("a", { href: href(manual, node, node.id) }, label);
}

export function definitionLink(href: Href, { manual }: Edition, { node, id, name }: DefinitionOutline): Element {
  return element("a", { href: href(manual, node, id) }, [element("code", {}, name)]);
}

/** "a", "a and b", "a, b and c". */
export function listed(items: Child[][]): Child[] {
  const [last = []] = items.slice(-1);
  return items.length > 1 ? [...joined(items.slice(0, -1), ", "), " and ", ...last] : last;
}

/** Names or titles that run on in lines. It is nothing if there are none. */
export function nameList(items: Child[][]): Element[] {
  const listItems = items.map((item) => element("li", {}, item));
  return items.length > 0 ? [classed("ul", "history-names", listItems)] : [];
}

export type SummaryRow = [label: string, content: Child[]];

/** A definition list of labelled rows. Rows without content are left out. */
export function summaryList(rows: SummaryRow[]): Element[] {
  const filled = rows.filter(([, content]) => content.length > 0);
  const items = filled.flatMap(([label, content]) => [element("dt", {}, label), element("dd", {}, content)]);
  return items.length > 0 ? [classed("dl", "history-summary", items)] : [];
}

/** The anchor of an edition on a node's history page. */
export function revisionId(edition: { release: string }): string {
  return `emacs-${editionName(edition)}`;
}

/** The history of a node, or a page of "What's new". */
export interface HistoryPage {
  path: string;
  title: string;
  description: string;
  /** The node of the newest edition that it stands under. Without one, it stands under the top. */
  under?: NodeOutline;
  content: Child[];
  landmarks?: Landmark[];
}
