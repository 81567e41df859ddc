/** Joins what all the files say of each name into the one definition that the library shows. */

import { functionKey, nameInKey, namespaceInKey, type SymbolKey } from "../lisp/namespace.ts";
import { Identifiers, transliterated } from "../manual/names.ts";
import { summaryOf } from "./docstring/summary.ts";
import { withInheritedSlots } from "./inheritance.ts";
import type { Library, LibraryDefinition, LibraryMethod } from "./model.ts";
import { chosenDefinitions } from "./rivals.ts";
import type { DescribedDefinition, DescribedFile, Obsolescence } from "./source-file.ts";
import { aliasChain, type Choice } from "./survey.ts";
import type { UsageCounter } from "./usage.ts";

export type UnplacedDefinition = Omit<LibraryDefinition, "page" | "id">;

/** Two hyphens after a prefix mark a name as private. At the start, they mark dash's anaphoric macros. */
export const isPublic = (name: string) => !/[^-]--/.test(name);

/** For a function whose definition is computed when its file loads. */
const UNKNOWN_ARGUMENTS = "…";

/** Characters that aliases take from their targets. Without a bound, a small package could make a huge site. */
const MOST_LENT_TEXT = 20_000_000;

interface Context {
  preloaded: Set<string>;
  keymaps: Library["keymaps"];
  usage: UsageCounter;
}

/** The public definitions of each file, by its path and in the order of its source. */
export function publicDefinitions(
  files: Map<string, DescribedFile>,
  { preloaded, keymaps, usage }: Context,
): Map<string, UnplacedDefinition[]> {
  const choices = chosenDefinitions(files, preloaded);
  const obsolescences = new Map(
    [...files.values()].flatMap((file) => file.obsolescences).map((each) => [each.key, each]),
  );
  const listed = [...choices.values()].filter(({ definition }) => isPublic(nameInKey(definition.key)));
  const aliases = Map.groupBy(
    listed,
    ({ definition: { key, aliasOf } }) => aliasOf && `${namespaceInKey(key)} ${aliasOf}`,
  );
  const describedAs = (key: SymbolKey) => choices.get(key)?.definition;

  const methods = Map.groupBy(methodsOf(files), ({ generic }) => functionKey(generic));
  const types = new Map(
    [...choices.values()].flatMap(({ definition: { recordType } }) =>
      recordType ? [[recordType.name, recordType]] : [],
    ),
  );
  const shownTypes = new Set<string>();
  const unshownType = ({ recordType }: DescribedDefinition, path: string) => {
    if (!recordType || shownTypes.has(`${path} ${recordType.name}`)) return undefined;
    shownTypes.add(`${path} ${recordType.name}`);
    return withInheritedSlots(recordType, types);
  };

  let lentText = 0;
  const definitionOf = ({ definition, path, loading }: Choice<DescribedDefinition>): UnplacedDefinition => {
    const { key, line, aliasOf } = definition;
    const name = nameInKey(key);
    const namespace = namespaceInKey(key);
    const chain = !aliasOf
      ? [definition]
      : aliasChain(key, (each) => describedAs(each)?.aliasOf).flatMap((each) => describedAs(each) ?? []);
    const target = chain.at(-1) ?? definition;
    const lent = definition.docstring ? "" : (chain.find((each) => each.docstring)?.docstring ?? "");
    lentText += lent.length;
    const docstring = definition.docstring || (lentText <= MOST_LENT_TEXT ? lent : "");
    return {
      name,
      kind: target.kind ?? "Function",
      namespace,
      arguments:
        chain.find((each) => each.arguments !== undefined)?.arguments ??
        (namespace === "function" ? UNKNOWN_ARGUMENTS : ""),
      summary: summaryOf(docstring, keymaps),
      line,
      loading,
      aliasOf,
      obsolete: obsoleteOf(obsolescences.get(key), files.get(path)?.obsoleteSince),
      usedBy: usage.usedBy(key, path),
      docstring,
      aliases: (aliases.get(key) ?? [])
        .filter((alias) => !alias.definition.isImplied)
        .map((alias) => nameInKey(alias.definition.key)),
      defaultValue: target.defaultValue,
      isBufferLocal: target.isBufferLocal ?? false,
      recordType: unshownType(definition, path),
      methods: (methods.get(key) ?? []).sort((a, b) => Number(b.path === path) - Number(a.path === path)),
    };
  };

  const inOrder = listed.sort((a, b) => (a.definition.line ?? 0) - (b.definition.line ?? 0));
  return new Map([...Map.groupBy(inOrder, ({ path }) => path)].map(([path, group]) => [path, group.map(definitionOf)]));
}

function methodsOf(files: Map<string, DescribedFile>): LibraryMethod[] {
  return [...files].flatMap(([path, { methods }]) => methods.map((method) => ({ ...method, path })));
}

/** By path, the methods for public generic functions that are not among `definitions`. */
export function foreignMethodsOf(
  files: Map<string, DescribedFile>,
  definitions: Map<string, UnplacedDefinition[]>,
): Map<string, LibraryMethod[]> {
  const shown = new Set(
    [...definitions.values()].flat().flatMap(({ name, methods }) => (methods.length > 0 ? name : [])),
  );
  const foreign = methodsOf(files).filter(({ generic }) => isPublic(generic) && !shown.has(generic));
  return Map.groupBy(foreign, ({ path }) => path);
}

function obsoleteOf(declared: Obsolescence | undefined, fileObsoleteSince: string | undefined) {
  if (!declared) return fileObsoleteSince === undefined ? undefined : { since: fileObsoleteSince };
  return { since: declared.since ?? declared.when, use: declared.use, advice: declared.advice };
}

/** Where a function and a variable share a name, the function has the plain anchor, whichever comes first. */
export function placeOnPage(definitions: UnplacedDefinition[], page: string): LibraryDefinition[] {
  const identifiers = new Identifiers();
  const placed: LibraryDefinition[] = definitions.map((definition) => ({ ...definition, page, id: "" }));
  for (const namespace of ["function", "variable", "face"]) {
    for (const definition of placed) {
      if (definition.namespace === namespace)
        definition.id = identifiers.take(`index-${transliterated(definition.name)}`);
    }
  }
  for (const definition of placed) {
    const type = definition.recordType;
    if (!type) continue;
    const isConstructor = type.kind === "Class" && type.name === definition.name;
    definition.typeId = isConstructor ? definition.id : `type.${transliterated(type.name)}`;
  }
  return placed;
}
