/** A name may have several definitions: one for each platform, a stub, a fallback, methods. This picks and completes one. */

import { nameInKey, namespaceInKey, type SymbolKey } from "../lisp/namespace.ts";
import { libraryName } from "./loading.ts";
import { type DescribedDefinition, type DescribedFile, firstWord } from "./source-file.ts";
import { type Choice, chooseDefinitions } from "./survey.ts";

type Choices = Map<SymbolKey, Choice<DescribedDefinition>>;

const isOwnText = ({ docstring, isImplied, strength }: DescribedDefinition) =>
  !!docstring && !isImplied && strength === "definition";

const isOption = (definition: DescribedDefinition) => definition.kind === "User Option" && isOwnText(definition);

export function chosenDefinitions(files: Map<string, DescribedFile>, preloaded: Set<string>): Choices {
  const rivals = Map.groupBy(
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
    const others = rivals.get(key) ?? [];
    if (others.length === 1 || definition.strength === "secondary") return definition;
    const givesWay = aliasOf ? !rivals.has(`${namespaceInKey(key)} ${aliasOf}`) : !docstring && documented.has(key);
    const isAlsoOption = definition.kind === "Variable" && !aliasOf && !definition.isImplied && others.some(isOption);
    return givesWay || isAlsoOption ? { ...definition, strength: "fallback", isImplied: true } : definition;
  };
  const documented = new Set(
    [...rivals].filter(([, group]) => group.length > 1 && group.some(isOwnText)).map(([key]) => key),
  );

  const candidates = [...files].map(([path, file]) => {
    const definitions = file.definitions.filter((each) => each.kind && isOwn(each, path, file)).map(ranked);
    return [path, { ...file, definitions }] as const;
  });
  const choices = chooseDefinitions(new Map(candidates));
  for (const [key, choice] of choices) {
    const others = rivals.get(key) ?? [];
    if (others.length === 1 || choice.definition.aliasOf) continue;
    const docstring = choice.definition.docstring || others.find((each) => each.docstring)?.docstring;
    choice.definition = { ...choice.definition, docstring, isBufferLocal: others.some((each) => each.isBufferLocal) };
  }
  amend(choices, files, preloaded);
  return choices;
}

/** What an application does to another's name holds only for those who load it. */
function amend(choices: Choices, files: Map<string, DescribedFile>, preloaded: Set<string>): void {
  for (const [path, { amendments }] of files) {
    const isAlwaysLoaded = preloaded.has(path) || !path.endsWith(".el");
    for (const amendment of amendments) {
      const choice = choices.get(amendment.key);
      if (!choice || !(isAlwaysLoaded || firstWord(libraryName(path)) === firstWord(libraryName(choice.path))))
        continue;
      choice.definition = { ...choice.definition, ...amendment };
    }
  }
}
