/** Where links from other manuals arrive, as Texinfo 7.3 spells them. Our own file names are those of 6.8. */

import { identifierOf, xrefFileOf } from "./names.ts";
import type { ManualOutline, Target } from "./outline.ts";

export interface Arrival {
  /** What the file shows or redirects to, if the fragment names none of `others`. */
  target: Target;
  /** By fragment, the places whose links name this file too, perhaps in another case. */
  others: Map<string, Target>;
}

/** By file: each target's own, and those that only links from other manuals name. No two differ only by case. */
export function arrivalsOf({ targets }: ManualOutline): Map<string, Arrival> {
  const arrivals = new Map<string, Arrival>();
  const byLowerCase = new Map<string, Arrival>();
  const add = (file: string, target: Target) => {
    const arrival = { target, others: new Map() };
    arrivals.set(file, arrival);
    byLowerCase.set(file.toLowerCase(), arrival);
    return arrival;
  };
  for (const target of targets.values()) add(target.file, target);
  for (const target of targets.values()) {
    if (!target.xrefName) continue;
    const [file, id] = [xrefFileOf(target.xrefName), identifierOf(target.xrefName)];
    // As with "Index", the name is the same by both rules, and the 404 page knows its file.
    if (!arrivals.has(file) && target.file.startsWith(file.replace(/\.html$/, "_"))) continue;
    const arrival = byLowerCase.get(file.toLowerCase()) ?? add(file, target);
    // A redirect drops the fragment that it was given, but a node's page has to know it.
    const isReached =
      arrival.target === target && (file.toLowerCase() !== target.node.file.toLowerCase() || id === target.id);
    if (!isReached) arrival.others.set(id, target);
  }
  return arrivals;
}
