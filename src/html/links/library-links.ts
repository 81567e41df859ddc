/**
 * Links from a manual to the library, for the names that no manual defines.
 * Emacs has a command for many an English word (`life`, `man`, `remember`), so a name of one word needs more evidence.
 */

import { isOftenData, isSingleWord, isVariableByName } from "../../analysis/ambiguous-names.ts";
import type { LispNamespace } from "../../lisp/namespace.ts";
import type { Manual } from "../../manual/model.ts";
import { isOlderEdition } from "../../sources/entry.ts";
import type { Hint } from "./hints.ts";
import type { Mention } from "./mentions.ts";
import type { SymbolTable } from "./table.ts";
import type { SymbolTarget } from "./target.ts";

/** A function of one word that this many of Emacs's files call is no made-up name of an example. */
export const WIDELY_USED = 10;

/** The library describes today's Emacs, which would mislead the reader of an older edition. */
const mayLink = (from: Manual) => !isOlderEdition(from);
const mayLinkProse = (from: Manual) => mayLink(from) && from.codeLanguage === "elisp";

/** Such a name has other meanings by now: `find` is a program, and `intersection` is a form of `rx`. */
export function isObsoleteWord(name: string, symbols: SymbolTable): boolean {
  return isSingleWord(name) && symbols.findInLibrary(name, "function")?.definition.obsolete !== undefined;
}

export function isInLibrary(name: string, from: Manual, symbols: SymbolTable): boolean {
  const namespaces = ["function", "variable", "face"] as const;
  return mayLinkProse(from) && namespaces.some((namespace) => symbols.findInLibrary(name, namespace));
}

/** The definition that a name in an Emacs Lisp example of `from` means: a manual's, or else the library's. */
export function findInCode(name: string, namespace: LispNamespace, from: Manual, symbols: SymbolTable) {
  const inManuals = symbols.find(name, namespace, from, "elisp");
  if (inManuals || !mayLink(from)) return inManuals;
  const target = symbols.findInLibrary(name, namespace);
  if (!target || !isSingleWord(name)) return target;
  if (target.definition.obsolete) return undefined;
  return namespace === "function" && target.definition.usedBy >= WIDELY_USED ? target : undefined;
}

const FACE_BEFORE = /\bfaces?(?: named| called)? $/;
const FACE_AFTER = /^ faces?\b/;

/** The library's definition of a name in prose, in a namespace where no manual defines it. */
export function findInProse(
  { name, before, after }: Mention,
  hint: Hint | undefined,
  hasLocalMeaning: boolean,
  from: Manual,
  symbols: SymbolTable,
): SymbolTarget | undefined {
  if (!mayLinkProse(from) || isObsoleteWord(name, symbols)) return undefined;
  const asFace = symbols.findInLibrary(name, "face");
  if (FACE_BEFORE.test(before) || FACE_AFTER.test(after)) return asFace;
  const [asFunction, asVariable] = (["function", "variable"] as const).map((namespace) =>
    symbols.find(name, namespace, from) ? undefined : symbols.findInLibrary(name, namespace),
  );
  if (hint === "function") return asFunction ?? (name.endsWith("-function") ? asVariable : undefined);
  if (hint === "variable") return asVariable;
  if (hint === "otherKind" || hint === "symbol" || symbols.isDefined(name, from)) return undefined;
  if (hint === "called" && asFunction) return asFunction;
  if (isSingleWord(name) || isOftenData(name)) return undefined;
  if ((hint === "hasValue" || isVariableByName(name)) && asVariable) return asVariable;
  if (hasLocalMeaning || hint === "notation") return undefined;
  // A minor mode is a command and a variable, and the command's docstring is the one that describes it.
  return asFunction ?? (name.endsWith("-face") ? asFace : undefined) ?? asVariable;
}
