/** What one edition changed in the manual's text: for each node's history page, and by chapter for "What's new". */

import type { Element } from "hast";
import { counted } from "../../counted.ts";
import { type Edition, editionName } from "../../editions/edition.ts";
import { byChapter, type ChapterRevisions, type Revision, revisionsIn } from "../../editions/revisions.ts";
import { type Child, classed, element } from "../../html/hast.ts";
import { serialize } from "../../html/serialize.ts";
import { addressOf, relativeAddress } from "../../manual/address.ts";
import type { NodeOutline } from "../../manual/outline.ts";
import type { Site } from "../site.ts";
import type { Task } from "../task.ts";
import { nameList, nodeLink, revisionId, summaryList } from "./markup.ts";
import {
  type ManualPage,
  newlyDocumented,
  noLongerDocumented,
  type RenderedRevision,
  renderRevision,
  renderSignatureChange,
} from "./revision.ts";

interface EditionChanges {
  /** The edition's part of each history page, by that page's path. */
  revisions: Map<string, RenderedRevision>;
  /** The manual's part of "What's new", as UTF-8. The oldest edition has none. */
  news: Buffer | undefined;
}

/** Compares `edition` with the one before it. */
export function compareEdition(edition: Edition, site: Site): Task<EditionChanges> {
  const { lineage } = site;
  const pair = [lineage.previous(edition) ?? [], edition].flat().map(({ manual }) => manual);
  return {
    name: `changes in ${edition.manual.id}`,
    stage: "Comparing the editions",
    inputs: [
      pair.map((manual) => site.manual(manual).digest),
      // Two nodes are one node's versions exactly if they share a history page.
      pair.map(({ nodes }) => nodes.map((node) => lineage.historyPageOf(node)).join()),
      site.newsPathOf(edition),
      edition === lineage.newest && site.digestOfDates,
    ],
    compute: () => changesIn(edition, site),
  };
}

function changesIn(edition: Edition, site: Site): EditionChanges {
  const { history, lineage } = site;
  const pageAt = (path: string): ManualPage => ({
    href: addressOf.bind(undefined, path),
    standingOf: ({ manual }, definition) => history.standingOf(manual, definition),
  });
  const revisions = new Map<string, RenderedRevision>();
  const withoutText: Revision[] = [];
  for (const revision of revisionsIn(lineage, edition, ({ manual }) => site.manual(manual).text)) {
    const path = lineage.historyPageOf((revision.node ?? revision.before) as NodeOutline) ?? "";
    revisions.set(path, renderRevision(revision, pageAt(path)));
    withoutText.push({ ...revision, blocks: [] });
  }
  const previous = lineage.previous(edition);
  const newsPath = site.newsPathOf(edition);
  const historyHref = (node: NodeOutline) => relativeAddress(newsPath, lineage.historyPageOf(node) ?? "");
  const chapters = byChapter(withoutText, lineage, edition);
  const news = previous && renderChapters(chapters, { ...pageAt(newsPath), edition, previous, historyHref });
  return { revisions, news: news && Buffer.from(serialize(news)) };
}

interface NewsPage extends ManualPage {
  edition: Edition;
  previous: Edition;
  /** The address of the history page of a node of any edition. */
  historyHref(node: NodeOutline): string;
}

export function renderChapters(chapters: ChapterRevisions[], page: NewsPage): Element[] {
  const definitions = (kind: "added" | "removed") => chapters.flatMap((each) => each.definitions[kind]).length;
  const nodes = (kind: "added" | "changed") => chapters.flatMap((each) => each.nodes[kind]).length;
  const sentences = [
    `This edition documents ${counted(definitions("added"), "name")}`,
    `that the one for Emacs ${editionName(page.previous)} did not, and leaves out ${definitions("removed")}.`,
    `It has ${counted(nodes("added"), "new section")}, and revises ${nodes("changed")}.`,
  ];
  return [element("p", {}, sentences.join(" ")), ...chapters.map((each) => renderChapter(each, page))];
}

function renderChapter({ chapter, isRemoved, definitions, nodes }: ChapterRevisions, page: NewsPage): Element {
  const { edition, previous, href, historyHref } = page;
  const changeLink = (node: NodeOutline, label: Child) =>
    element("a", { href: `${historyHref(node)}#${revisionId(edition)}` }, [label]);
  const sections = (revisions: Revision[], render: (node: NodeOutline, revision: Revision) => Child[]) =>
    nameList(revisions.map((revision) => render((revision.node ?? revision.before) as NodeOutline, revision)));

  const signatures = definitions.changed.map((each) => renderSignatureChange(each, previous, edition, href));
  const reworded = definitions.changed
    .filter((_, index) => !signatures[index])
    .map(({ node, name }) => [changeLink(node, element("code", {}, name))]);

  return element("section", { className: ["history-chapter"], id: `in-${chapter.id}` }, [
    element("h3", {}, [nodeLink(href, isRemoved ? previous : edition, chapter)]),
    ...(isRemoved ? [classed("p", "history-note", "This edition no longer has the chapter.")] : []),
    ...summaryList([
      newlyDocumented(definitions.added, edition, page),
      noLongerDocumented(definitions.removed, previous, page),
      ["Signatures in the text", signatures.flatMap((line) => line ?? [])],
      ["Reworded", nameList(reworded)],
      ["New sections", sections(nodes.added, (node) => [nodeLink(href, edition, node)])],
      [
        "Renamed sections",
        sections(nodes.renamed, (node, { before }) => [`${before?.name} → `, nodeLink(href, edition, node, node.name)]),
      ],
      ["Revised sections", sections(nodes.changed, (node) => [changeLink(node, node.title)])],
      ["Dropped sections", sections(nodes.removed, (node) => [nodeLink(href, previous, node)])],
    ]),
  ]);
}
