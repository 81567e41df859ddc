/** Where links from other manuals arrive, as Texinfo 7.3 spells them. Our own file names are those of 6.8. */

import { identifierOf, xrefFileOf } from "./names.ts";
import type { ManualOutline, Target } from "./outline.ts";

export interface Destination {
  /** What the file shows or redirects to, if the fragment names none of `others`. */
  target: Target;
  /** By fragment, the places whose links name this file too, perhaps in another case. */
  others: Map<string, Target>;
}

/** By file: each target's own, and those that only links from other manuals name. No two differ only by case. */
export function destinationsOf({ targets }: ManualOutline): Map<string, Destination> {
  const destinations = new Map<string, Destination>();
  const byLowerCase = new Map<string, Destination>();
  const add = (file: string, target: Target) => {
    const destination = { target, others: new Map() };
    destinations.set(file, destination);
    byLowerCase.set(file.toLowerCase(), destination);
    return destination;
  };
  for (const target of targets.values()) add(target.file, target);
  for (const target of targets.values()) {
    if (!target.xrefName) continue;
    const [file, id] = [xrefFileOf(target.xrefName), identifierOf(target.xrefName)];
    // As with "Index", the name is the same by both rules, and the 404 page knows its file.
    if (!destinations.has(file) && target.file.startsWith(file.replace(/\.html$/, "_"))) continue;
    const destination = byLowerCase.get(file.toLowerCase()) ?? add(file, target);
    // A redirect drops the fragment that it was given, but a node's page has to know it.
    const isReached =
      destination.target === target && (file.toLowerCase() !== target.node.file.toLowerCase() || id === target.id);
    if (!isReached) destination.others.set(id, target);
  }
  return destinations;
}
