/** What one edition changed in the manual, as HTML. Comparing is slow, so each pair of editions is a task of its own. */

import type { Edition } from "../../editions/edition.ts";
import { type Lineage, traceLineage } from "../../editions/lineage.ts";
import { revisionsIn } from "../../editions/node-history.ts";
import { whatsNew } from "../../editions/whats-new.ts";
import { serialize } from "../../html/serialize.ts";
import { addressOf, relativeAddress } from "../../manual/address.ts";
import type { ManualNode } from "../../manual/model.ts";
import type { ManualOutline } from "../../manual/outline.ts";
import type { Site } from "../site.ts";
import type { Task } from "../task.ts";
import type { ManualPage } from "./documented.ts";
import { type RenderedRevision, renderRevision } from "./revision.ts";
import { renderWhatsNew } from "./whats-new.ts";

export interface EditionChanges {
  edition: Edition<ManualOutline>;
  /** The edition's part of each history page, by that page's path. */
  revisions: Map<string, RenderedRevision>;
  /** The manual's part of "What's new". The oldest edition has none. */
  news: string | undefined;
}

type HistoryPageOf = (node: ManualNode) => string;

function compare(pair: Lineage, historyPageOf: HistoryPageOf, newsPath: string, { history }: Site) {
  const pageAt = (path: string): ManualPage => ({
    href: addressOf.bind(undefined, path),
    standingOf: ({ manual }, definition) => history.standingOf(manual, definition),
  });
  const edition = pair.editions.at(-1) as Edition;
  const revisions = revisionsIn(pair, edition);
  const rendered = new Map(
    revisions.map((revision) => {
      const path = historyPageOf((revision.node ?? revision.before) as ManualNode);
      return [path, renderRevision(revision, pageAt(path))];
    }),
  );
  const news = whatsNew(pair, edition, revisions);
  const historyHref = (node: ManualNode) => relativeAddress(newsPath, historyPageOf(node));
  return { revisions: rendered, news: news && serialize(renderWhatsNew(news, { ...pageAt(newsPath), historyHref })) };
}

/** Compares `edition` with the one before it. */
export function compareEdition(edition: Edition<ManualOutline>, site: Site): Task<Omit<EditionChanges, "edition">> {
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
    compute() {
      const editions = outlined.map(({ release, manual }) => ({ release, manual: site.manual(manual).model }));
      const pages = new Map(
        editions.flatMap(({ manual }, which) => manual.nodes.map((node, index) => [node, paths[which]?.[index] ?? ""])),
      );
      const historyPageOf: HistoryPageOf = (node) => pages.get(node) ?? "";
      const pair = traceLineage(editions, (older, newer) => {
        const formerNames = new Map(older.nodes.map((node) => [historyPageOf(node), node.name]));
        return new Map(newer.nodes.map((node) => [node.name, formerNames.get(historyPageOf(node)) ?? node.name]));
      });
      return compare(pair, historyPageOf, newsPath, site);
    },
  };
}
