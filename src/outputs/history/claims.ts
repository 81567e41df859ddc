/**
 * What the history pages say of a name in Emacs itself. Each such name is marked with `data-change` and `data-in`, so
 * that scripts/history-claims.ts can hold it to the scan.
 */

import type { Element } from "hast";
import type { Descriptions } from "../../editions/descriptions.ts";
import { type Child, element } from "../../html/hast.ts";
import { linkTo } from "../../html/links/target.ts";
import type { ChangeKind, EmacsChange, ScannedName } from "../../releases/emacs-changes.ts";
import { renderPhrase } from "../annotations/behaviour.ts";
import { renderArgumentChange } from "./argument-change.ts";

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

/** What a reader needs to know of a change, beyond its kind. */
export function renderDetail(change: EmacsChange, page: ChangePage): Child[] {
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
