/**
 * What the history pages say of a name in Emacs itself. Each such name is marked with `data-change` and `data-in`, so
 * that scripts/history-claims.ts can hold it to the scan.
 */

import type { Element } from "hast";
import { counted } from "../../counted.ts";
import type { Descriptions } from "../../editions/descriptions.ts";
import { type Edition, editionName } from "../../editions/edition.ts";
import { type Child, classed, element, joined } from "../../html/hast.ts";
import { linkTo } from "../../html/links/target.ts";
import { type Arity, type ArityPeriod, type NamedChange, writeArity } from "../../releases/arity.ts";
import type { ChangeKind, EmacsChange, ScannedName } from "../../releases/emacs-changes.ts";
import { renderPhrase } from "../annotations/dates.ts";
import { listed, nameList } from "./markup.ts";

/** `remains` says that the release still has the name. */
export type Claim = ChangeKind | "remains";

export const CHANGE_LABELS: Record<ChangeKind, string> = {
  added: "New in Emacs",
  behaviour: "Changed behaviour",
  arguments: "Changed arguments",
  obsolete: "Made obsolete",
  removed: "Removed from Emacs",
};

/** To follow a number. */
export const CHANGE_WORDS: Record<ChangeKind, string> = {
  added: "new",
  behaviour: "with changed behaviour",
  arguments: "with changed arguments",
  obsolete: "made obsolete",
  removed: "removed",
};

/** `content` is the name and nothing else. */
export function claim(kind: Claim, release: string, content: Element): Element {
  return element("span", { dataChange: kind, dataIn: release }, [content]);
}

/** A page that lists the changes of one edition. */
export interface ChangePage {
  /** From the site's root. */
  path: string;
  descriptions: Descriptions;
  /** The release that needs no mention, since the page's heading implies it: "30.1". */
  impliedRelease: string;
}

export function changePageOf(path: string, edition: Edition, descriptions: Descriptions): ChangePage {
  return { path, descriptions, impliedRelease: `${editionName(edition)}.1` };
}

function renderName(name: ScannedName, { path, descriptions }: ChangePage): Element {
  const code = element("code", {}, name.name);
  const found = descriptions.of(name);
  return found ? element("a", linkTo(found, path), [code]) : code;
}

/** The name, with its kind unless it is plainly a function, and with its release where that is not plain. */
export function renderSubject(change: EmacsChange, page: ChangePage): Child[] {
  const { kind, release, namespace } = change;
  const notes = [
    ...(namespace === "function" && !page.descriptions.hasNamesake(change) ? [] : [namespace]),
    ...(release === page.impliedRelease ? [] : [`in ${release}`]),
  ];
  const name = claim(kind, release, renderName(change, page));
  return notes.length > 0 ? [name, " ", element("small", {}, notes.join(", "))] : [name];
}

/** For what the parameters' names leave unsaid. */
function countedChanges(before: Arity, { changes = [], ...after }: ArityPeriod): string[] {
  const isNamed = (...kinds: NamedChange[1][]) => changes.some(([, kind]) => kinds.includes(kind));
  const isMore = after.required > before.required;
  const isLeastUnsaid =
    after.required !== before.required && !(isMore ? isNamed("required") : isNamed("optional", "dropped"));
  const least =
    isMore || after.required > 0 ? `${isMore ? "" : "only "}${counted(after.required, "argument")}` : "no argument";
  const sentences = isLeastUnsaid ? [`Needs ${least}, where it needed ${before.required}.`] : [];
  if (before.hasRest || isNamed("repeated")) return sentences;
  if (after.hasRest) return [...sentences, "Takes any number of arguments."];
  const isFixed = before.required === before.positional && after.required === after.positional;
  if (isFixed || after.positional === before.positional || isNamed("added", "dropped")) return sentences;
  const most = after.positional > 0 ? `up to ${counted(after.positional, "argument")}` : "no argument";
  return [...sentences, `Takes ${most}, where it took ${before.positional}.`];
}

export function renderArgumentChange({ before, after }: { before: Arity; after: ArityPeriod }): Child[] {
  const sentence = (kind: NamedChange[1], opening: string, state = ""): Child[][] => {
    const names = (after.changes ?? []).flatMap(([name, change]) =>
      change === kind ? [[element("var", {}, name)]] : [],
    );
    const closing = state && ` ${names.length > 1 ? "are" : "is"} now ${state}`;
    return names.length > 0 ? [[opening, ...listed(names), `${closing}.`]] : [];
  };
  return joined(
    [
      ...sentence("added", "Gains "),
      ...sentence("repeated", "Takes any number of "),
      ...sentence("dropped", "No longer takes "),
      ...sentence("optional", "", "optional"),
      ...sentence("required", "", "required"),
      ...countedChanges(before, after).map((text) => [text]),
    ],
    " ",
  );
}

/** What a reader needs to know of a change, beyond its kind. */
function renderDetail(change: EmacsChange, page: ChangePage): Child[] {
  switch (change.kind) {
    case "added": {
      const summary = page.descriptions.of(change)?.summary;
      return summary ? [summary] : [];
    }
    case "behaviour":
      return [...renderPhrase(change.behaviour.now), "."];
    case "arguments":
      return renderArgumentChange(change);
    case "obsolete":
      return change.use ? ["Use ", renderName({ name: change.use, namespace: change.namespace }, page), "."] : [];
    case "removed":
      return [];
  }
}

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
