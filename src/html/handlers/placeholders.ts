import type { IndexEntry, Manual } from "../../manual/model.ts";
import { nameOf } from "../../manual/names.ts";
import { oncePer } from "../../manual/once.ts";
import { paragraphsText } from "../../texinfo/text.ts";
import type { Placeholder } from "../../texinfo/tree.ts";
import { append, type Content, classed, element, text } from "../hast.ts";
import { byLetter, renderByLetter } from "../letters.ts";
import type { Renderer } from "../renderer.ts";
import { floatLabel } from "./blocks.ts";

/** One row for all the entries with the same text. Its term leads to the definition, where there is one. */
function renderRow(entries: IndexEntry[], page: Renderer) {
  const ordered =
    entries.length > 1 ? entries.toSorted((a, b) => Number(!a.definition) - Number(!b.definition)) : entries;
  const first = ordered[0] as IndexEntry;
  const hrefOf = (entry: IndexEntry) => page.href(page.manual, entry.node, entry.id);
  const written = page.inline(first.content, { code: first.code, isCopy: true, inLink: true });
  const term = element("a", { href: hrefOf(first) }, first.code ? [element("code", {}, written)] : written);
  const places: Content = [text(first.node.title)];
  if (ordered.length > 1) {
    const others = [...Map.groupBy(ordered, (entry) => entry.node)].slice(1);
    for (const [node, [entry = first]] of others)
      places.push(text(", "), element("a", { href: hrefOf(entry) }, node.title));
  }
  for (const entry of ordered) {
    const { see } = entry.term;
    if (!see) continue;
    const pointer = [text(see.also ? "see also " : "see "), ...page.inline(see.term, { isCopy: true })];
    places.push(text(", "), element("i", {}, pointer));
  }
  return element("li", {}, [term, text(" "), element("span", {}, places)]);
}

function renderIndex(name: string, page: Renderer): Content {
  if (!page.manual.indices.includes(name)) return [];
  const entries = page.manual.indexEntries.filter((entry) => entry.printedIn === name);
  if (entries.length === 0) return [];
  const rows = [...Map.groupBy(entries, (entry) => entry.text).values()];
  const groups = byLetter(rows, ([entry]) => entry?.term.sortAs ?? entry?.text ?? "");
  const lists = groups.map(([letter, group]): [string, Content] => [letter, group.map((row) => renderRow(row, page))]);
  const heading = `h${page.headingLevels.length + 2}`;
  const prefix = page.uniqueName(`index.${name}`);
  for (const [letter] of groups) page.landmarks.push({ id: `${prefix}-${letter}`, text: letter });
  return [classed("div", "index", renderByLetter(lists, prefix, heading, "terms"))];
}

const floatsByCategory = oncePer(({ floats }: Manual) => Map.groupBy(floats, ({ float }) => nameOf(float.category)));

function renderFloatList(category: string, page: Renderer): Content {
  const floats = floatsByCategory(page.manual).get(category) ?? [];
  const entries = floats.flatMap(({ float, node }) => [
    element("dt", {}, [
      element("a", { href: page.href(page.manual, node, page.manual.ids.get(float)) }, floatLabel(float, page)),
    ]),
    element("dd", {}, paragraphsText(float.shortCaption.length > 0 ? float.shortCaption : float.caption)),
  ]);
  return entries.length > 0 ? [classed("dl", "table", entries)] : [];
}

export function renderPlaceholder({ command, argument }: Placeholder, page: Renderer, out: Content): void {
  if (command === "printindex") append(out, renderIndex(argument, page));
  else if (command === "listoffloats") append(out, renderFloatList(argument, page));
  // `@insertcopying` is skipped on the first page, which always ends with the licence.
  else if (page.node.parent) append(out, page.blocks(page.manual.copying));
}
