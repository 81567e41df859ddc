/** A node's history page: a table of the editions, a section for each, newest first, and the dates of its names. */

import type { Element } from "hast";
import { definitionsOf, type Edition, editionName, identityOf } from "../../editions/edition.ts";
import type { NodeVersion } from "../../editions/lineage.ts";
import { changesUnder } from "../../editions/node-changes.ts";
import { fullestOf } from "../../editions/signature-past.ts";
import type { SiteHistory } from "../../editions/site-history.ts";
import { type Child, classed, element, joined, raw } from "../../html/hast.ts";
import { linkTo } from "../../html/links/target.ts";
import type { Landmark } from "../../html/renderer.ts";
import { pathOf } from "../../manual/address.ts";
import type { DefinitionOutline, ManualOutline, NodeOutline } from "../../manual/outline.ts";
import { CHANGE_KINDS, type EmacsChange, oncePerName } from "../../releases/emacs-changes.ts";
import { changesOf, parameterSentences } from "../annotations/dates.ts";
import type { Site } from "../site.ts";
import { CHANGE_LABELS, type ChangePage, changePageOf, claim, renderChanges, renderSubject } from "./changes.ts";
import { type HistoryPage, revisionId, summaryList } from "./markup.ts";
import type { RenderedRevision } from "./revision.ts";

/** What one edition and its releases did to a node and to its names. */
interface NodeEdition {
  release: string;
  /** Absent where neither this edition nor the one before it has the node. */
  revision: RenderedRevision | undefined;
  changes: EmacsChange[];
  page: ChangePage;
}

const MOST_NAMES_AT_A_GLANCE = 3;

const titleOf = (edition: NodeEdition) => `Emacs ${editionName(edition)}`;
const gistOf = ({ revision }: NodeEdition) => revision?.gist ?? "No such section";
const isQuiet = ({ revision, changes }: NodeEdition) => changes.length === 0 && !revision?.html.length;

function byKind({ changes }: NodeEdition) {
  return CHANGE_KINDS.map((kind) => ({ kind, own: changes.filter((change) => change.kind === kind) })).filter(
    ({ own }) => own.length > 0,
  );
}

function renderOverviewRow(edition: NodeEdition): Element {
  const lines = byKind(edition).map(({ kind, own }) => {
    const all = oncePerName(own);
    const shown = all.length > MOST_NAMES_AT_A_GLANCE ? all.slice(0, MOST_NAMES_AT_A_GLANCE - 1) : all;
    const names = shown.map((change) => classed("span", "subject", renderSubject(change, edition.page)));
    const badge = element("span", { className: ["badge", `is-${kind}`] }, CHANGE_LABELS[kind]);
    const more = all === shown ? [] : [`and ${all.length - shown.length} more`];
    return element("div", {}, joined([badge, ...names, ...more], " "));
  });
  return element("tr", { dataEdition: editionName(edition) }, [
    element("th", { scope: "row" }, [element("a", { href: `#${revisionId(edition)}` }, editionName(edition))]),
    element("td", {}, lines),
    element("td", edition.revision?.isStructural ? {} : { className: ["minor"] }, gistOf(edition)),
  ]);
}

function renderOverview(editions: NodeEdition[]): Element {
  const headings = ["Edition", "In Emacs", "In the manual"].map((heading) => element("th", { scope: "col" }, heading));
  return classed("table", "history-overview", [
    element("thead", {}, [element("tr", {}, headings)]),
    element("tbody", {}, editions.map(renderOverviewRow)),
  ]);
}

function renderSection(edition: NodeEdition): Element {
  const { revision, page } = edition;
  const title = revision?.href ? element("a", { href: revision.href }, titleOf(edition)) : titleOf(edition);
  const inEmacs = summaryList(byKind(edition).map(({ kind, own }) => [CHANGE_LABELS[kind], renderChanges(own, page)]));
  const gist = element("small", {}, gistOf(edition));
  const parts: Child[] = isQuiet(edition)
    ? [element("h2", {}, [title]), " ", element("small", {}, `In the manual: ${gistOf(edition).toLowerCase()}`)]
    : [
        element("h2", {}, [title]),
        ...(inEmacs.length > 0
          ? [classed("div", "history-in-emacs", [element("h3", {}, "In Emacs"), ...inEmacs])]
          : []),
        element("h3", {}, ["In the manual ", gist]),
        raw(revision?.html.toString() ?? ""),
      ];
  const className = isQuiet(edition) ? ["history-revision", "quiet"] : ["history-revision"];
  return element("section", { className, id: revisionId(edition), dataRelease: editionName(edition) }, parts);
}

export function renderNodeHistory(newestFirst: NodeEdition[]): { content: Element[]; landmarks: Landmark[] } {
  return {
    content: [renderOverview(newestFirst), ...newestFirst.map(renderSection)],
    landmarks: newestFirst
      .filter((each) => !isQuiet(each))
      .map((each) => ({ id: revisionId(each), text: titleOf(each) })),
  };
}

/** Every date, with the old ones that a definition leaves out. There is no table if the scan dates none of them. */
function renderNameDates(
  definitions: DefinitionOutline[],
  manual: ManualOutline,
  history: SiteHistory,
  path: string,
): Element | undefined {
  const rows = [...Map.groupBy(definitions, identityOf).values()].map(fullestOf).flatMap((definition) => {
    const { since, orEarlier, removed } = history.standingOf(manual, definition) ?? {};
    if (!since) return [];
    const { name, node, id } = definition;
    const link = element("a", linkTo({ path: pathOf(manual, node), id }, path), [element("code", {}, name)]);
    const parameters = parameterSentences(changesOf(history.parametersOf(manual, definition)));
    const arrival = `${since}${orEarlier ? " or earlier" : ""}`;
    const life = removed ? `From ${arrival}, until Emacs ${removed} removed it. ` : `Since ${arrival}. `;
    return element("div", {}, [
      element("dt", {}, [removed ? claim("removed", removed, link) : claim("added", since, link)]),
      element("dd", {}, [life, ...parameters]),
    ]);
  });
  return rows.length > 0 ? classed("dl", "history-rows", rows) : undefined;
}

const DATES = { id: "history.dates", text: "Since when" };

/** `node` is the latest version. `revisions` has the part that each edition adds to each page, newest first. */
export function nodePage(
  node: NodeOutline,
  revisions: Map<Edition, Map<string, RenderedRevision>>,
  site: Site,
): HistoryPage {
  const { history, lineage } = site;
  const path = lineage.historyPageOf(node) ?? "";
  const inEmacs = changesUnder(node, lineage, history);
  const editions = [...revisions].flatMap(([edition, byPath]): NodeEdition[] => {
    const [revision, changes = []] = [byPath.get(path), inEmacs.get(edition)];
    const page = changePageOf(path, edition, site.descriptions);
    return revision || changes.length > 0 ? [{ release: edition.release, revision, changes, page }] : [];
  });
  const { content, landmarks } = renderNodeHistory(editions);
  const { manual } = (lineage.versionsOf(node).at(-1) as NodeVersion).edition;
  const dates = renderNameDates(definitionsOf(manual, node), manual, history, path);
  return {
    path,
    title: `History of “${node.title}”`,
    description: `How “${node.title}” and its names changed from one release of Emacs to the next.`,
    under: lineage.counterpart(node, lineage.newest as Edition),
    content: dates ? [...content, element("h2", { id: DATES.id }, DATES.text), dates] : content,
    landmarks: dates ? [...landmarks, DATES] : landmarks,
  };
}
