/** What a definition's category, such as "Scheme Procedure", says of it. */

import type { Signature } from "../texinfo/tree.ts";
import type { Namespace } from "./outline.ts";

const LANGUAGES: [RegExp, string][] = [
  [/\b(?:emacs|elisp)\b/i, "elisp"],
  [/\b(?:scheme|guile) /i, "scheme"],
  [/\bcommon[ -]lisp\b/i, "common-lisp"],
  [/(?:^| )C /, "c"],
  [/(?:^| )C\+\+ /, "c++"],
  [/\bpython /i, "python"],
  [/\b(?:javascript|js) /i, "javascript"],
];

export function languageOfCategory(kind: string): string | undefined {
  return LANGUAGES.find(([pattern]) => pattern.test(kind))?.[1];
}

/** The category decides before the command does: manuals write `@deffn {User Option}` and `@deffn Widget`. */
export function namespaceOf(kind: string, signature: Signature): Namespace {
  if (signature.className.length > 0 && !signature.command.endsWith("op")) return "other";
  if (/\b(variable|option|constant|hook|keymap)$/i.test(kind)) return "variable";
  if (signature.command === "defvr") return /\bmacro$/i.test(kind) ? "variable" : "other";
  return /\b(function|command|macro|special form|method|generic)$/i.test(kind) ? "function" : "other";
}

const NOT_CALLED = /\b(?:repl|debugger|shell|meta)[ -]command$/i;
const VARIABLE = /(?:variable|option|\b(?:def(?:var|custom|const)|(?:scheme|dynamic) parameter|fluid))$/i;
const FUNCTION =
  /(?:function|command|macro|\b(?:procedure|syntax|operator|accessor|reader|writer|predicate|defun|mode))$/i;

/** As `namespaceOf`, with the words of other dialects and tools: "library procedure", "Autofunction". */
export function namespaceInOwnManual(kind: string, signature: Signature): Namespace {
  const head = kind.replace(/ (?:\(|with ).*|:$/i, "");
  if (NOT_CALLED.test(head)) return "other";
  const usual = namespaceOf(head, signature);
  if (usual !== "other" || signature.className.length > 0 || signature.command === "deftp") return usual;
  if (VARIABLE.test(head)) return "variable";
  return signature.command.endsWith("fn") && FUNCTION.test(head) ? "function" : "other";
}
