import type { Definition, Manual } from "../manual/model.ts";
import { majorOf } from "./release.ts";

/** The reference as one release of Emacs shipped it. Lists of editions are oldest first. */
export interface Edition {
  /** "26.3". */
  release: string;
  manual: Manual;
}

/** An edition goes by its major version: "26". */
export function editionName({ release }: Edition): string {
  return String(majorOf(release));
}

export function isLispSymbol(definition: Definition): boolean {
  return !definition.imaginary && !definition.language && definition.namespace !== "other";
}

/** What stays the same when a definition moves, or turns from "Function" into "Command". */
export function identityOf({ namespace, name }: Definition): string {
  return `${namespace} ${name}`;
}

const indices = new WeakMap<Manual, Map<string, Definition[]>>();

/** A manual's real definitions by their identity, in reading order. */
export function definitionsByIdentity(manual: Manual): Map<string, Definition[]> {
  const real = () => manual.definitions.filter((definition) => !definition.imaginary);
  const index = indices.get(manual) ?? Map.groupBy(real(), identityOf);
  indices.set(manual, index);
  return index;
}

/** The definitions of the same name in `manual`. */
export function namesakesIn(manual: Manual, definition: Definition): Definition[] {
  return definitionsByIdentity(manual).get(identityOf(definition)) ?? [];
}

export interface RetiredName {
  /** The last edition that documents it. */
  edition: Edition;
  definition: Definition;
}

/** The Lisp names that the newest edition lacks and an older one documents, most recently dropped first. */
export function retiredNames(editions: Edition[]): RetiredName[] {
  const seen = new Set<string>();
  return editions.toReversed().flatMap((edition, age) => {
    const unseen = [...definitionsByIdentity(edition.manual).values()].flatMap(([definition]) =>
      definition && isLispSymbol(definition) && !seen.has(definition.name) ? [{ edition, definition }] : [],
    );
    for (const { name } of edition.manual.definitions) seen.add(name);
    return age === 0 ? [] : unseen;
  });
}
