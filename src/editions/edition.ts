import { oncePer } from "../manual/once.ts";
import { type DefinitionOutline, isLispSymbol, type ManualOutline, type NodeOutline } from "../manual/outline.ts";
import { majorOf } from "../releases/release.ts";

/** The reference as one release of Emacs shipped it. Lists of editions are oldest first. */
export interface Edition {
  /** "26.3". */
  release: string;
  manual: ManualOutline;
}

/** An edition goes by its major version: "26". */
export function editionName({ release }: { release: string }): string {
  return String(majorOf(release));
}

/** What stays the same when a definition moves, or turns from "Function" into "Command". */
export function identityOf({ namespace, name }: DefinitionOutline): string {
  return `${namespace} ${name}`;
}

const definitionsByNode = oncePer(({ definitions }: ManualOutline) => Map.groupBy(definitions, ({ node }) => node));

/** In reading order, imaginary ones included. */
export function definitionsOf(manual: ManualOutline, node: NodeOutline): DefinitionOutline[] {
  return definitionsByNode(manual).get(node) ?? [];
}

const realDefinitions = oncePer(({ definitions }: ManualOutline) => {
  const real = definitions.filter(({ imaginary }) => !imaginary);
  const byNamespace = [...Map.groupBy(real, ({ namespace }): string => namespace)];
  return new Map(byNamespace.map(([namespace, own]) => [namespace, Map.groupBy(own, ({ name }) => name)]));
});

/** The real definitions of that name and namespace in `manual`, in reading order. */
export function namesakesIn(manual: ManualOutline, named: { name: string; namespace: string }): DefinitionOutline[] {
  return realDefinitions(manual).get(named.namespace)?.get(named.name) ?? [];
}

/** The Lisp names that the newest edition lacks, each in the last that documents it, most recently dropped first. */
export function retiredNames(editions: Edition[]): { edition: Edition; definition: DefinitionOutline }[] {
  const seen = new Set<string>();
  return editions.toReversed().flatMap((edition, age) => {
    const isFirst = (each: DefinitionOutline) => namesakesIn(edition.manual, each)[0] === each;
    const unseen = edition.manual.definitions.filter(
      (each) => !seen.has(each.name) && isLispSymbol(each) && isFirst(each),
    );
    for (const { name } of edition.manual.definitions) seen.add(name);
    return age === 0 ? [] : unseen.map((definition) => ({ edition, definition }));
  });
}
