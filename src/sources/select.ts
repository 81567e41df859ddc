import { Failure } from "../failure.ts";
import { suggest } from "../suggest.ts";
import { type CatalogEntry, isOlderEdition } from "./entry.ts";

export interface Selection {
  /** `--only`: Info names, "library" and "examples". */
  only?: string[] | undefined;
  /** `--editions`: "all", "newest", or major versions. */
  editions?: string[] | undefined;
}

/** Refuses a list that is empty, or has a name that is not `known`. */
export function checkChoices(flag: string, what: string, chosen: string[], known: string[]): void {
  const unknown = chosen.length === 0 ? "" : chosen.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  // One edition's number is as near to another's as any.
  const near = what !== "edition" && suggest(unknown, known);
  const hint = `${near ? `Did you mean ${near}? ` : ""}The choices are ${known.join(", ")}.`;
  throw new Failure(unknown ? `${flag}: there is no ${what} “${unknown}”` : `${flag} names no ${what}`, hint);
}

/** The entries that the flags choose. The newest edition goes with any older one, whose pages lead to it. */
export function selectEntries(entries: CatalogEntry[], { only, editions = ["all"] }: Selection): CatalogEntry[] {
  const infoNames = new Set(entries.map(({ infoName }) => infoName));
  if (only) checkChoices("--only", "manual", only, [...infoNames, "library", "examples"]);
  const majors = entries.flatMap(({ edition }) => (edition ? String(edition) : []));
  checkChoices("--editions", "edition", editions, ["all", "newest", ...majors]);
  return entries.filter(
    (entry) =>
      (!only || only.includes(entry.infoName)) &&
      (!isOlderEdition(entry) || editions.includes("all") || editions.includes(String(entry.edition))),
  );
}
