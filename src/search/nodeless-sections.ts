import { type ContentsItem, contentsOf } from "../manual/contents.ts";
import type { Manual } from "../manual/model.ts";
import { firstSentences } from "../manual/summary.ts";
import { blankEntry, type Entry, type Kind, pathOfPage } from "./catalog.ts";
import { truncate } from "./collect.ts";

/** Like an index entry, it points into a page. An entry whose source is "section" would start one. */
const KIND: Kind = { label: "Section", source: "concept", group: "topic", isCall: false };

const sectionsUnder = (item: ContentsItem): ContentsItem[] =>
  item.children.flatMap((child) => [...(child.heading ? [child] : []), ...sectionsUnder(child)]);

function summaryOf({ node: { blocks }, heading }: ContentsItem): string {
  const following = blocks.slice(heading ? blocks.indexOf(heading) + 1 : 0);
  const end = following.findIndex(({ type }) => type === "heading");
  return truncate(firstSentences(end < 0 ? following : following.slice(0, end)));
}

/** Adds an entry for each section without a node, after that of its page, so that its title leads to it. */
export function withNodelessSections(entries: Entry[], manuals: Manual[]): Entry[] {
  const sections = manuals.flatMap((manual) => sectionsUnder(contentsOf(manual)).map((item) => ({ manual, item })));
  const byPage = Map.groupBy(sections, ({ manual, item }) => `${manual.id}/${item.node.file}`);
  return entries.flatMap((entry) => {
    const added = entry.kind.source === "section" ? byPage.get(pathOfPage(entry.page)) : undefined;
    if (!added) return entry;
    const entryOf = ({ manual, item }: (typeof added)[number]): Entry => ({
      ...blankEntry(KIND, entry.page, item.title),
      anchor: (item.heading && manual.ids.get(item.heading)) ?? "",
      summary: summaryOf(item),
    });
    return [entry, ...added.map(entryOf)];
  });
}
