/** What one edition changed in the manual, as HTML. Comparing is slow, so each pair of editions is a task of its own. */

import { whatsNew } from "../../editions/chapter-revisions.ts";
import type { Edition } from "../../editions/edition.ts";
import { type Revision, revisionsIn } from "../../editions/revisions.ts";
import { serialize } from "../../html/serialize.ts";
import { addressOf, relativeAddress } from "../../manual/address.ts";
import type { NodeOutline } from "../../manual/outline.ts";
import type { Site } from "../site.ts";
import type { Task } from "../task.ts";
import type { ManualPage } from "./documented.ts";
import { type RenderedRevision, renderRevision } from "./revision.ts";
import { renderWhatsNew } from "./whats-new.ts";

export interface EditionChanges {
  edition: Edition;
  /** The edition's part of each history page, by that page's path. */
  revisions: Map<string, RenderedRevision>;
  /** The manual's part of "What's new". The oldest edition has none. */
  news: string | undefined;
}

function compare(edition: Edition, site: Site): Omit<EditionChanges, "edition"> {
  const { history } = site;
  const pageAt = (path: string): ManualPage => ({
    href: addressOf.bind(undefined, path),
    standingOf: ({ manual }, definition) => history.standingOf(manual, definition),
  });
  const revisions = new Map<string, RenderedRevision>();
  const summaries: Revision[] = [];
  for (const revision of revisionsIn(history.lineage, edition, ({ manual }) => site.manual(manual).text)) {
    const path = history.historyPageOf((revision.node ?? revision.before) as NodeOutline) ?? "";
    revisions.set(path, renderRevision(revision, pageAt(path)));
    summaries.push({ ...revision, blocks: [] });
  }
  const news = whatsNew(history.lineage, edition, summaries);
  const newsPath = site.newsPathOf(edition);
  const historyHref = (node: NodeOutline) => relativeAddress(newsPath, history.historyPageOf(node) ?? "");
  return { revisions, news: news && serialize(renderWhatsNew(news, { ...pageAt(newsPath), historyHref })) };
}

/** Compares `edition` with the one before it. */
export function compareEdition(edition: Edition, site: Site): Task<Omit<EditionChanges, "edition">> {
  const { history } = site;
  const newsPath = site.newsPathOf(edition);
  const previous = history.lineage.previous(edition);
  const outlined = previous ? [previous, edition] : [edition];
  // Two nodes are one node's versions exactly if they share a history page.
  const paths = outlined.map(({ manual }) => manual.nodes.map((node) => history.historyPageOf(node) ?? ""));
  return {
    name: `changes in ${edition.manual.id}`,
    stage: "Comparing the editions",
    inputs: [
      outlined.map(({ manual }) => site.manual(manual).digest),
      paths,
      newsPath,
      edition === history.newest && site.digestOfDates,
    ],
    compute: () => compare(edition, site),
  };
}
