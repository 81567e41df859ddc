import { type ContentsItem, contentsOf } from "../manual/contents.ts";
import type { Manual } from "../manual/model.ts";
import { firstSentences } from "../manual/summary.ts";
import type { Block } from "../texinfo/tree.ts";
import { blankEntry, type Entry, type Kind, pathOfPage } from "./catalog.ts";
import { truncate } from "./collect.ts";

/** Like an index entry, it points into a page. An entry whose source is "section" would start one. */
const KIND: Kind = { label: "Section", source: "concept", group: "topic", isCall: false };

const sectionsUnder = (item: ContentsItem): ContentsItem[] =>
  item.children.flatMap((child) => [...(child.heading ? [child] : []), ...sectionsUnder(child)]);

/** The blocks between each heading and the next. */
function blocksByHeading(blocks: Block[]): Map<Block | undefined, Block[]> {
  let heading: Block | undefined;
  return Map.groupBy(blocks, (block) => {
    if (block.type === "heading") heading = block;
    return heading;
  });
}

/** Adds an entry for each section without a node, after that of its page, so that its title leads to it. */
export function withNodelessSections(entries: Entry[], manuals: Manual[]): Entry[] {
  const sections = manuals.flatMap((manual) => sectionsUnder(contentsOf(manual)).map((item) => ({ manual, item })));
  const byPage = Map.groupBy(sections, ({ manual, item }) => `${manual.id}/${item.node.file}`);
  return entries.flatMap((entry) => {
    const added = entry.kind.source === "section" ? byPage.get(pathOfPage(entry.page)) : undefined;
    if (!added) return entry;
    const texts = blocksByHeading(added[0]?.item.node.blocks ?? []);
    const entryOf = ({ manual, item }: (typeof added)[number]): Entry => ({
      ...blankEntry(KIND, entry.page, item.title),
      anchor: (item.heading && manual.ids.get(item.heading)) ?? "",
      summary: truncate(firstSentences(texts.get(item.heading) ?? [])),
    });
    return [entry, ...added.map(entryOf)];
  });
}
