import { type Datum, headOf, nameOf, namesIn, quotedIn, quotedNameOf } from "../lisp/datum.ts";
import { documented } from "../lisp/definers/functions.ts";
import { foldedText, wholeFoldedText } from "../lisp/folding.ts";
import { functionKey, variableKey } from "../lisp/namespace.ts";
import { parametersOf } from "../lisp/parameters.ts";
import { wordSet } from "../lisp/word-set.ts";
import type { Amendment } from "./source-file.ts";

const SETTERS = wordSet("setq setq-default set-default add-to-list add-hook define-abbrev-table");
/** The list of the options in cus-start.el is by far the longest there. */
const FEWEST_BUILT_IN_OPTIONS = 50;

/** What a top-level form changes about a name that is defined elsewhere. */
export function amendmentIn(head: string, [subject, second, third]: Datum[]): Amendment | undefined {
  const name = head.startsWith("setq") ? nameOf(subject) : quotedNameOf(subject);
  if (!name) return undefined;
  // The value in the defining form is not the one that a reader will find.
  if (SETTERS.has(head)) return { key: variableKey(name), defaultValue: undefined };
  if (head === "make-variable-buffer-local") return { key: variableKey(name), isBufferLocal: true };
  if (head === "set-advertised-calling-convention") {
    return { key: functionKey(name), arguments: parametersOf(quotedIn(second) ?? second) };
  }
  if (head !== "put" && head !== "function-put") return undefined;
  const property = quotedNameOf(second);
  // What only adds to the name's own docstring must not replace it.
  const text = third && namesIn(third).includes(name) ? wholeFoldedText(third) : foldedText(third);
  if (text === undefined) return undefined;
  if (property === "function-documentation") return { key: functionKey(name), ...documented(text) };
  return property === "variable-documentation" ? { key: variableKey(name), docstring: text } : undefined;
}

/** C has no `defcustom`. cus-start.el lists the variables of C that are user options, each with its type. */
export function builtInOptionsIn(datum: Datum): Amendment[] {
  if ("datum" in datum) return builtInOptionsIn(datum.datum);
  if (datum.type !== "list") return [];
  const names = datum.items.flatMap((item) => headOf(item) ?? []);
  if (names.length < FEWEST_BUILT_IN_OPTIONS) return datum.items.flatMap(builtInOptionsIn);
  return names.map((name) => ({ key: variableKey(name), kind: "User Option" }));
}
