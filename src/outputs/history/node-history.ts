/** The body of a node's history page: a table of the editions, and then a section for each, newest first. */

import type { Element } from "hast";
import { editionName } from "../../editions/edition.ts";
import { type Child, classed, element, raw } from "../../html/hast.ts";
import type { Landmark } from "../../html/renderer.ts";
import { CHANGE_KINDS, type EmacsChange, oncePerName } from "../../releases/emacs-changes.ts";
import { renderChanges } from "./change-lists.ts";
import { CHANGE_LABELS, type ChangePage, renderSubject } from "./claims.ts";
import { revisionId, separated, summaryList } from "./links.ts";
import type { RenderedRevision } from "./revision.ts";

/** What one edition and its releases did to a node and to its names. */
export interface NodeEdition {
  release: string;
  /** Absent where neither this edition nor the one before it has the node. */
  revision: RenderedRevision | undefined;
  changes: EmacsChange[];
  page: ChangePage;
}

const MOST_NAMES_AT_A_GLANCE = 3;

const titleOf = (edition: NodeEdition) => `Emacs ${editionName(edition)}`;
const gistOf = ({ revision }: NodeEdition) => revision?.gist ?? "No such section";
const isQuiet = ({ revision, changes }: NodeEdition) => changes.length === 0 && !revision?.html;

function byKind({ changes }: NodeEdition) {
  return CHANGE_KINDS.map((kind) => ({ kind, own: changes.filter((change) => change.kind === kind) })).filter(
    ({ own }) => own.length > 0,
  );
}

function renderOverviewRow(edition: NodeEdition): Element {
  const lines = byKind(edition).map(({ kind, own }) => {
    const all = oncePerName(own);
    const shown = all.length > MOST_NAMES_AT_A_GLANCE ? all.slice(0, MOST_NAMES_AT_A_GLANCE - 1) : all;
    const names = separated(
      shown.map((change) => [classed("span", "subject", renderSubject(change, edition.page))]),
      " ",
    );
    const badge = element("span", { className: ["badge", `is-${kind}`] }, CHANGE_LABELS[kind]);
    return element("div", {}, [
      badge,
      " ",
      ...names,
      ...(all === shown ? [] : [` and ${all.length - shown.length} more`]),
    ]);
  });
  return element("tr", { dataEdition: editionName(edition) }, [
    element("th", { scope: "row" }, [element("a", { href: `#${revisionId(edition)}` }, editionName(edition))]),
    element("td", {}, lines),
    element("td", edition.revision?.isStructural ? {} : { className: ["minor"] }, gistOf(edition)),
  ]);
}

function renderOverview(editions: NodeEdition[]): Element {
  const headings = ["Edition", "In Emacs", "In the manual"];
  return classed("table", "history-overview", [
    element("thead", {}, [
      element(
        "tr",
        {},
        headings.map((heading) => element("th", { scope: "col" }, heading)),
      ),
    ]),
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
        raw(revision?.html ?? ""),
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
