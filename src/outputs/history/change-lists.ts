/** The two ways to list changes in Emacs: a row for each name, or only the names. */

import type { Element } from "hast";
import { type Child, classed, element } from "../../html/hast.ts";
import { writeArity } from "../../releases/arity.ts";
import type { EmacsChange } from "../../releases/emacs-changes.ts";
import { type ChangePage, renderDetail, renderSubject } from "./claims.ts";
import { nameList } from "./links.ts";

export function renderNames(changes: EmacsChange[], page: ChangePage): Child[] {
  return nameList(changes.map((change) => renderSubject(change, page)));
}

function likenessOf(change: EmacsChange): unknown {
  if (change.kind === "behaviour") return change.behaviour.now;
  if (change.kind !== "arguments") return change;
  return `${change.source} ${writeArity(change.before)} ${JSON.stringify(change.after)}`;
}

/** Names that changed in the same way share a row. */
const byRow = (changes: EmacsChange[]) => [...Map.groupBy(changes, likenessOf).values()];

/** Those that have more to say get a row each, and the rest follow as names. */
export function renderChanges(changes: EmacsChange[], page: ChangePage): Child[] {
  const rows: Element[] = [];
  const bare: EmacsChange[] = [];
  for (const alike of byRow(changes)) {
    const detail = renderDetail(alike[0] as EmacsChange, page);
    const terms = alike.map((change) => element("dt", {}, renderSubject(change, page)));
    if (detail.length === 0) bare.push(...alike);
    else rows.push(element("div", {}, [...terms, element("dd", {}, detail)]));
  }
  return [...(rows.length > 0 ? [classed("dl", "history-rows", rows)] : []), ...renderNames(bare, page)];
}
