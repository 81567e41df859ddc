/** Joins what all the files say of each name into the one definition that the library shows. */

import type { RecordType } from "../lisp/definers/defined-name.ts";
import { functionKey, nameInKey, namespaceInKey, type SymbolKey } from "../lisp/namespace.ts";
import { Identifiers, transliterated } from "../manual/names.ts";
import { summaryOf } from "./docstring/summary.ts";
import { withInheritedSlots } from "./inheritance.ts";
import { libraryName } from "./loading.ts";
import type { Library, LibraryDefinition, LibraryMethod } from "./model.ts";
import type { MentionTally } from "./popularity.ts";
import { aliasChain, type ChosenDefinition, chooseDefinitions } from "./precedence.ts";
import { type DescribedDefinition, type DescribedFile, firstWord, type Obsolescence } from "./source-file.ts";

/** Two hyphens after a prefix mark a name as private. At the start, they mark dash's anaphoric macros. */
export const isPublic = (name: string) => !/[^-]--/.test(name);

/** For a function whose definition is computed when its file loads. */
const UNKNOWN_ARGUMENTS = "…";

/** Characters that aliases take from their targets. Without a bound, a small package could make a huge site. */
const MOST_LENT_TEXT = 20_000_000;

type Choices = Map<SymbolKey, ChosenDefinition<DescribedDefinition>>;

const isOwnText = ({ docstring, isImplied, strength }: DescribedDefinition) =>
  !!docstring && !isImplied && strength === "definition";

const isOption = (definition: DescribedDefinition) => definition.kind === "User Option" && isOwnText(definition);

/** A name may have several definitions: one for each platform, a stub, a fallback, methods. This picks and completes one. */
function chosenDefinitions(files: Map<string, DescribedFile>, preloaded: Set<string>): Choices {
  const namesakes = Map.groupBy(
    [...files.values()].flatMap((file) => file.definitions),
    ({ key }) => key,
  );
  const isEmacs = files.has("lisp/loadup.el");

  /** Whether it is the file's own name, and not one that the file supplies for an older Emacs or adds a method to. */
  const isOwn = (definition: DescribedDefinition, path: string, { prefix }: DescribedFile) => {
    const { key, strength, isImplied } = definition;
    if (strength === "definition" || (strength === "secondary" && (isImplied || isEmacs))) return true;
    const word = firstWord(nameInKey(key));
    return preloaded.has(path) || word === prefix || word === firstWord(libraryName(path));
  };

  /** An alias of a name that does not exist, a definition without a docstring, or an option's `defvar`, gives way to a better one. */
  const ranked = (definition: DescribedDefinition): DescribedDefinition => {
    const { key, aliasOf, docstring } = definition;
    const others = namesakes.get(key) ?? [];
    if (others.length === 1 || definition.strength === "secondary") return definition;
    const givesWay = aliasOf ? !namesakes.has(`${namespaceInKey(key)} ${aliasOf}`) : !docstring && documented.has(key);
    const isAlsoOption = definition.kind === "Variable" && !aliasOf && !definition.isImplied && others.some(isOption);
    return givesWay || isAlsoOption ? { ...definition, strength: "fallback", isImplied: true } : definition;
  };
  const documented = new Set<SymbolKey>();
  for (const [key, group] of namesakes) if (group.length > 1 && group.some(isOwnText)) documented.add(key);

  const candidates = [...files].map(([path, file]) => {
    const definitions = file.definitions.filter((each) => each.kind && isOwn(each, path, file)).map(ranked);
    return [path, { ...file, definitions }] as const;
  });
  const choices = chooseDefinitions(new Map(candidates));
  for (const [key, others] of namesakes) {
    const choice = others.length > 1 ? choices.get(key) : undefined;
    if (!choice || choice.definition.aliasOf) continue;
    const docstring = choice.definition.docstring || others.find((each) => each.docstring)?.docstring;
    choice.definition = { ...choice.definition, docstring, isBufferLocal: others.some((each) => each.isBufferLocal) };
  }
  applyOverrides(choices, files, preloaded);
  return choices;
}

/** What an application does to another's name holds only for those who load it. */
function applyOverrides(choices: Choices, files: Map<string, DescribedFile>, preloaded: Set<string>): void {
  for (const [path, { overrides }] of files) {
    const isAlwaysLoaded = preloaded.has(path) || !path.endsWith(".el");
    for (const override of overrides) {
      const choice = choices.get(override.key);
      if (!choice || !(isAlwaysLoaded || firstWord(libraryName(path)) === firstWord(libraryName(choice.path))))
        continue;
      choice.definition = { ...choice.definition, ...override };
    }
  }
}

/** The public definitions of each file, by its path and in the order of its source. `placeOnPage` gives them their addresses. */
export function publicDefinitions(
  files: Map<string, DescribedFile>,
  preloaded: Set<string>,
  keymaps: Library["keymaps"],
  popularity: MentionTally,
): Map<string, LibraryDefinition[]> {
  const choices = chosenDefinitions(files, preloaded);
  const obsolescences = new Map(
    [...files.values()].flatMap((file) => file.obsolescences).map((each) => [each.key, each]),
  );
  const listed = [...choices.values()].filter(({ definition }) => isPublic(nameInKey(definition.key)));
  const aliases = Map.groupBy(
    listed.filter(({ definition }) => definition.aliasOf && !definition.isImplied),
    ({ definition: { key, aliasOf } }) => `${namespaceInKey(key)} ${aliasOf}`,
  );
  const describedAs = (key: SymbolKey) => choices.get(key)?.definition;

  const methods = Map.groupBy(methodsOf(files), ({ generic }) => functionKey(generic));
  const types = new Map<string, RecordType>();
  for (const { definition } of choices.values()) {
    if (definition.recordType) types.set(definition.recordType.name, definition.recordType);
  }
  const shownTypes = new Set<string>();
  const unshownType = ({ recordType }: DescribedDefinition, path: string) => {
    if (!recordType || shownTypes.has(`${path} ${recordType.name}`)) return undefined;
    shownTypes.add(`${path} ${recordType.name}`);
    return withInheritedSlots(recordType, types);
  };

  let lentText = 0;
  const definitionOf = ({ definition, path, loading }: ChosenDefinition<DescribedDefinition>): LibraryDefinition => {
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
      page: "",
      id: "",
      typeId: undefined,
      line,
      loading,
      aliasOf,
      obsolete: obsoleteOf(obsolescences.get(key), files.get(path)?.obsoleteSince),
      usedBy: popularity.usedBy(name, namespace, path),
      docstring,
      aliases: aliases.get(key)?.map((alias) => nameInKey(alias.definition.key)) ?? [],
      defaultValue: target.defaultValue,
      isBufferLocal: target.isBufferLocal ?? false,
      recordType: unshownType(definition, path),
      methods: methods.get(key)?.sort((a, b) => Number(b.path === path) - Number(a.path === path)) ?? [],
    };
  };

  const inOrder = (group: typeof listed) => group.sort((a, b) => (a.definition.line ?? 0) - (b.definition.line ?? 0));
  const byPath = Map.groupBy(listed, ({ path }) => path);
  return new Map(byPath.entries().map(([path, group]) => [path, inOrder(group).map(definitionOf)]));
}

function methodsOf(files: Map<string, DescribedFile>): LibraryMethod[] {
  return [...files].flatMap(([path, { methods }]) => methods.map((method) => ({ ...method, path })));
}

/** By path, the methods for public generic functions that are not among `definitions`. */
export function foreignMethodsOf(
  files: Map<string, DescribedFile>,
  definitions: Map<string, LibraryDefinition[]>,
): Map<string, LibraryMethod[]> {
  const generics = [...definitions.values()].flatMap((own) => own.filter(({ methods }) => methods.length > 0));
  const shown = new Set(generics.map(({ name }) => name));
  const foreign = methodsOf(files).filter(({ generic }) => isPublic(generic) && !shown.has(generic));
  return Map.groupBy(foreign, ({ path }) => path);
}

function obsoleteOf(declared: Obsolescence | undefined, fileObsoleteSince: string | undefined) {
  if (!declared) return fileObsoleteSince === undefined ? undefined : { since: fileObsoleteSince };
  return { since: declared.since ?? declared.when, use: declared.use, advice: declared.advice };
}

/** Where a function and a variable share a name, the function has the plain anchor, whichever comes first. */
export function placeOnPage(definitions: LibraryDefinition[], page: string): void {
  const identifiers = new Identifiers();
  for (const namespace of ["function", "variable", "face"]) {
    for (const definition of definitions) {
      if (definition.namespace === namespace)
        definition.id = identifiers.take(`index-${transliterated(definition.name)}`);
    }
  }
  for (const definition of definitions) {
    definition.page = page;
    const type = definition.recordType;
    if (!type) continue;
    const isConstructor = type.kind === "Class" && type.name === definition.name;
    definition.typeId = isConstructor ? definition.id : `type.${transliterated(type.name)}`;
  }
}
