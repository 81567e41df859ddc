import type { Manual } from "../manual/model.ts";
import { type DefinitionOf, type DefinitionOutline, isLispSymbol, type ManualOutline } from "../manual/outline.ts";
import { majorOf } from "../releases/release.ts";

/** The reference as one release of Emacs shipped it. Lists of editions are oldest first. */
export interface Edition<M extends ManualOutline = Manual> {
  /** "26.3". */
  release: string;
  /** Its outline is enough for all but comparing the text. */
  manual: M;
}

/** An edition goes by its major version: "26". */
export function editionName({ release }: { release: string }): string {
  return String(majorOf(release));
}

/** What stays the same when a definition moves, or turns from "Function" into "Command". */
export function identityOf({ namespace, name }: DefinitionOutline): string {
  return `${namespace} ${name}`;
}

const indices = new WeakMap<ManualOutline, Map<string, DefinitionOutline[]>>();

/** A manual's real definitions by their identity, in reading order. */
export function definitionsByIdentity<M extends ManualOutline>(manual: M): Map<string, DefinitionOf<M>[]> {
  const known = indices.get(manual);
  if (known) return known;
  const real = manual.definitions.filter((definition) => !definition.imaginary);
  const index = Map.groupBy(real, identityOf);
  indices.set(manual, index);
  return index;
}

/** The definitions of the same name in `manual`. */
export function namesakesIn<M extends ManualOutline>(manual: M, definition: DefinitionOutline): DefinitionOf<M>[] {
  return definitionsByIdentity(manual).get(identityOf(definition)) ?? [];
}

export interface RetiredName {
  /** The last edition that documents it. */
  edition: Edition<ManualOutline>;
  definition: DefinitionOutline;
}

/** The Lisp names that the newest edition lacks and an older one documents, most recently dropped first. */
export function retiredNames(editions: Edition<ManualOutline>[]): RetiredName[] {
  const seen = new Set<string>();
  return editions.toReversed().flatMap((edition, age) => {
    const unseen = [...definitionsByIdentity(edition.manual).values()].flatMap(([definition]) =>
      definition && isLispSymbol(definition) && !seen.has(definition.name) ? [{ edition, definition }] : [],
    );
    for (const { name } of edition.manual.definitions) seen.add(name);
    return age === 0 ? [] : unseen;
  });
}
