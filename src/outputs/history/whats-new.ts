/** The second part of a "What's new" page: what changed in the manual's text, chapter by chapter. */

import type { Element } from "hast";
import { counted } from "../../counted.ts";
import type { ChapterNews, WhatsNew } from "../../editions/chapter-revisions.ts";
import { editionName } from "../../editions/edition.ts";
import type { Revision } from "../../editions/revisions.ts";
import { type Child, classed, element } from "../../html/hast.ts";
import type { NodeOutline } from "../../manual/outline.ts";
import { type ManualPage, newlyDocumented, noLongerDocumented } from "./documented.ts";
import { definitionLink, nameList, nodeLink, revisionId, summaryList } from "./links.ts";
import { renderSignatureChange } from "./signature-change.ts";

export interface WhatsNewContext extends ManualPage {
  /** The address of the history page of a node of any edition. */
  historyHref(node: NodeOutline): string;
}

export function renderWhatsNew(news: WhatsNew, context: WhatsNewContext): Element[] {
  const total = (listOf: (chapter: ChapterNews) => unknown[]) => news.chapters.flatMap(listOf).length;
  const sentences = [
    `This edition documents ${counted(
      total(({ definitions }) => definitions.added),
      "name",
    )} that the one for Emacs ${editionName(news.previous)} did not,`,
    `and leaves out ${total(({ definitions }) => definitions.removed)}.`,
    `It has ${counted(
      total(({ nodes }) => nodes.added),
      "new section",
    )}, and revises ${total(({ nodes }) => nodes.changed)}.`,
  ];
  return [element("p", {}, sentences.join(" ")), ...news.chapters.map((each) => renderChapter(each, news, context))];
}

function renderChapter(news: ChapterNews, { edition, previous }: WhatsNew, context: WhatsNewContext): Element {
  const { chapter, isRemoved, definitions, nodes } = news;
  const { href, historyHref } = context;
  const changeLink = (node: NodeOutline, label: Child) =>
    element("a", { href: `${historyHref(node)}#${revisionId(edition)}` }, [label]);
  const sections = (revisions: Revision[], render: (node: NodeOutline, revision: Revision) => Child[]) =>
    nameList(revisions.map((revision) => render((revision.node ?? revision.before) as NodeOutline, revision)));

  const changed = definitions.changed.map(({ definition, signature }) => ({
    definition,
    phrase: signature ? renderSignatureChange(signature) : [],
  }));
  const signatures = changed.flatMap(({ definition, phrase }) =>
    phrase.length > 0 ? element("div", {}, [definitionLink(href, edition, definition), " ", ...phrase]) : [],
  );
  const reworded = changed.flatMap(({ definition: { node, name }, phrase }) =>
    phrase.length > 0 ? [] : [[changeLink(node, element("code", {}, name))]],
  );

  return element("section", { className: ["history-chapter"], id: `in-${chapter.id}` }, [
    element("h3", {}, [nodeLink(href, isRemoved ? previous : edition, chapter)]),
    ...(isRemoved ? [classed("p", "history-note", "This edition no longer has the chapter.")] : []),
    ...summaryList([
      newlyDocumented(definitions.added, edition, context),
      noLongerDocumented(definitions.removed, previous, context),
      ["Signatures in the text", signatures],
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
