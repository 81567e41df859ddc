/** The history of each node of the reference, and what is new in each edition. */

import type { Edition } from "../../editions/edition.ts";
import { changesByPage } from "../../editions/node-changes.ts";
import { classed, element } from "../../html/hast.ts";
import { serialize } from "../../html/serialize.ts";
import type { NodeOutline } from "../../manual/outline.ts";
import type { Page } from "../content.ts";
import { type ManualPageProps, positionUnder } from "../pages/navigation.ts";
import type { Site } from "../site.ts";
import type { Batch } from "../task.ts";
import { compareEdition, type EditionChanges } from "./edition-changes.ts";
import { changePageOf, type HistoryPage } from "./history-page.ts";
import { renderNameDates } from "./name-dates.ts";
import { newsPages } from "./news-pages.ts";
import { type NodeEdition, renderNodeHistory } from "./node-history.ts";
import { summarizeReleases } from "./release-summaries.ts";

const DATES = { id: "history.dates", text: "Since when" };

function* nodeHistories(compared: EditionChanges[], site: Site, newest: Edition): Generator<HistoryPage> {
  const { history } = site;
  const inEmacs = changesByPage(history);
  const definitions = Map.groupBy(
    history.editions.flatMap(({ manual }) => manual.definitions),
    ({ node }) => node,
  );
  for (const [node, path] of history.historyPages) {
    const editions = compared.flatMap(({ edition, revisions }): NodeEdition[] => {
      const [revision, changes = []] = [revisions.get(path), inEmacs.get(path)?.get(edition)];
      const page = changePageOf(path, edition, site);
      return revision || changes.length > 0 ? [{ release: edition.release, revision, changes, page }] : [];
    });
    const { content, landmarks } = renderNodeHistory(editions);
    const { manual } = history.lineage.versionsOf(node).at(-1)?.edition ?? newest;
    const dates = renderNameDates(definitions.get(node) ?? [], manual, history, path);
    yield {
      path,
      title: `History of “${node.title}”`,
      description: `How “${node.title}” and its names changed from one release of Emacs to the next.`,
      under: history.lineage.counterpart(node, newest).node,
      content: dates ? [...content, element("h2", { id: DATES.id }, DATES.text), dates] : content,
      landmarks: dates ? [...landmarks, DATES] : landmarks,
    };
  }
}

function* renderPages(site: Site, newest: Edition): Generator<Page<ManualPageProps>> {
  const { manual } = newest;
  const compared = site.history.editions
    .toReversed()
    .map((edition) => ({ edition, ...site.resultOf(compareEdition(edition, site)) }));
  for (const pages of [nodeHistories(compared, site, newest), newsPages(compared, site, newest)]) {
    for (const { path, title, description, under, content, landmarks = [] } of pages) {
      const position = positionUnder(under ?? (manual.nodes[0] as NodeOutline), manual, site.history);
      yield {
        path,
        layout: "ManualPage",
        title,
        manual: manual.id,
        isListed: true,
        props: { description, stylesheet: "history.css", ...position, landmarks },
        html: serialize([element("h1", {}, title), classed("div", "history", content)]),
      };
    }
  }
}

export function historyPages(site: Site): Batch[] {
  const { editions, newest } = site.history;
  if (!newest || editions.length < 2) return [];
  const inputs = [editions.map(({ manual }) => site.manual(manual).digest), summarizeReleases(site).inputs];
  const needs = [summarizeReleases(site), ...editions.toReversed().map((edition) => compareEdition(edition, site))];
  return [{ name: "history", inputs, needs, run: () => renderPages(site, newest) }];
}
