import type { IndexEntry } from "../../manual/model.ts";
import { nameOf } from "../../manual/names.ts";
import { paragraphsText } from "../../texinfo/text.ts";
import type { Placeholder } from "../../texinfo/tree.ts";
import { type Content, classed, element, joined, text } from "../hast.ts";
import { byLetter, renderByLetter } from "../letters.ts";
import type { Renderer } from "../renderer.ts";
import { floatLabel } from "./blocks.ts";

/** One row for all the entries with the same text. Its term leads to the definition, where there is one. */
function renderRow(entries: IndexEntry[], page: Renderer) {
  const ordered = entries.toSorted((a, b) => Number(!a.definition) - Number(!b.definition));
  const [first] = ordered as [IndexEntry];
  const hrefOf = (entry: IndexEntry) => page.href(page.manual, entry.node, entry.id);
  const written = page.inline(first.content, { code: first.code, borrowed: true, inLink: true });
  const term = element("a", { href: hrefOf(first) }, first.code ? [element("code", {}, written)] : written);
  const places = [...Map.groupBy(ordered, (entry) => entry.node)].map(([node, [entry = first]]) =>
    entry === first ? text(node.title) : element("a", { href: hrefOf(entry) }, node.title),
  );
  const seeAlso = ordered.flatMap(({ term: { see } }) =>
    see ? element("i", {}, [text(see.also ? "see also " : "see "), ...page.inline(see.term, { borrowed: true })]) : [],
  );
  return element("li", {}, [term, text(" "), element("span", {}, joined([...places, ...seeAlso], ", "))]);
}

function renderIndex(name: string, page: Renderer): Content {
  const entries = page.manual.indexEntries.filter((entry) => entry.printedIn === name);
  if (entries.length === 0) return [];
  const rows = [...Map.groupBy(entries, (entry) => entry.text).values()];
  const groups = byLetter(rows, ([entry]) => entry?.term.sortAs ?? entry?.text ?? "");
  const lists = groups.map(([letter, group]): [string, Content] => [letter, group.map((row) => renderRow(row, page))]);
  const heading = `h${page.headingLevels.length + 2}`;
  const prefix = page.uniqueName(`index.${name}`);
  return [
    element("div", { className: ["index"], dataPagefindIgnore: "" }, renderByLetter(lists, prefix, heading, "terms")),
  ];
}

function renderFloatList(category: string, page: Renderer): Content {
  const floats = page.manual.floats.filter(({ float }) => nameOf(float.category) === category);
  const entries = floats.flatMap(({ float, node }) => [
    element("dt", {}, [
      element("a", { href: page.href(page.manual, node, page.manual.ids.get(float)) }, floatLabel(float, page)),
    ]),
    element("dd", {}, paragraphsText(float.shortCaption.length > 0 ? float.shortCaption : float.caption)),
  ]);
  return entries.length > 0 ? [classed("dl", "table", entries)] : [];
}

export function renderPlaceholder({ command, argument }: Placeholder, page: Renderer, out: Content): void {
  if (command === "printindex") out.push(...renderIndex(argument, page));
  else if (command === "listoffloats") out.push(...renderFloatList(argument, page));
  // The first page ends with the notice in any case.
  else if (page.node.parent) out.push(...page.blocks(page.manual.copying));
}
