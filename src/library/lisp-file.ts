/** What the forms of one Lisp file define, declare obsolete and load. */

import { lineFinder } from "../lines.ts";
import { formsWithCookies } from "../lisp/autoload-cookies.ts";
import {
  type Datum,
  formAmong,
  headOf,
  nameOf,
  namesIn,
  nonNilNameOf,
  quotedIn,
  quotedNameOf,
  stringOf,
} from "../lisp/datum.ts";
import { Declarations } from "../lisp/declarations.ts";
import { documented } from "../lisp/definers/functions.ts";
import { namesDefinedBy } from "../lisp/defining-forms.ts";
import { foldedText, wholeFoldedText } from "../lisp/folding.ts";
import { type LoadedForm, loadedForms } from "../lisp/loaded-forms.ts";
import { methodsIn } from "../lisp/methods.ts";
import { faceKey, functionKey, nameInKey, type SymbolKey, variableKey } from "../lisp/namespace.ts";
import { parametersOf } from "../lisp/parameters.ts";
import { readLisp } from "../lisp/reader.ts";
import { wordSet } from "../lisp/word-set.ts";
import {
  type DescribedFile,
  emptySourceFile,
  firstWord,
  type Obsolescence,
  type Override,
  type SourceFile,
  withoutDescriptions,
} from "./source-file.ts";

/** How far from its ends a file has its headers and its Local Variables. */
const HEADER_REACH = 5000;
const OTHER_EMACS = /xemacs|lucid|^emacs-(major-|minor-)?version$/i;
const HOOK_RUN = /\(run-(?:mode-)?hooks?(?:-with-args[\w-]*|-wrapped)?((?:\s+'[^\s()]+)+)/g;

export function scanLispFile(source: string, declarations = new Declarations()): SourceFile {
  const file = describeLispFile(source, loadedForms(formsWithCookies(source, readLisp(source)), declarations));
  for (const [, hooks = ""] of source.matchAll(HOOK_RUN)) {
    for (const hook of hooks.split(/\s+'/).slice(1)) file.definitions.push({ key: variableKey(hook), strength: "use" });
  }
  return withoutDescriptions(file);
}

export function describeLispFile(source: string, forms: LoadedForm[]): DescribedFile {
  const file = emptySourceFile();
  const lineAt = lineFinder(source);
  for (const form of forms) {
    recordLoading(form, file);
    recordDefinitions(form, lineAt(form.start), file);
  }
  file.prefix = dominantPrefix(file);
  const autoloadFile = /^;+ *generated-autoload-file: *"(?:[^"]*\/)?([^"/]+)\.el"/m.exec(
    source.slice(-HEADER_REACH),
  )?.[1];
  if (autoloadFile !== "loaddefs") file.autoloadFile = autoloadFile;
  file.obsoleteSince = /^;+ *(?:Obsolete|Deprecated)-since: *(\d+\.\d+)/im.exec(source.slice(0, HEADER_REACH))?.[1];
  return file;
}

function recordLoading({ head, operands: [subject], cookie, conditions }: LoadedForm, file: SourceFile): void {
  const name = quotedNameOf(subject) ?? stringOf(subject);
  if (!name) return;
  if (head === "provide" || head === "cc-provide") file.provides.push(name);
  else if (head === "autoload") file.autoloads.push({ key: functionKey(name), cookie });
  else if (head === "require" || head === "load") file.loads.push({ library: name.replace(/\.elc?$/, ""), conditions });
}

function recordDefinitions(
  { head, operands, cookie, conditions }: LoadedForm,
  line: number,
  file: DescribedFile,
): void {
  for (const defined of namesDefinedBy(head, operands)) {
    const { key, obsolete } = defined;
    const isFallback = conditions.some((symbol) => symbol === nameInKey(key) || OTHER_EMACS.test(symbol));
    // Each field is named, since objects of one shape are much quicker to make and to read.
    file.definitions.push({
      key,
      strength: isFallback ? "fallback" : defined.secondary ? "secondary" : "definition",
      cookie: cookie && !defined.ignoresCookie,
      line,
      kind: defined.kind,
      arguments: defined.arguments,
      lambdaList: defined.lambdaList,
      docstring: defined.docstring,
      aliasOf: defined.aliasOf,
      defaultValue: defined.defaultValue,
      isBufferLocal: defined.isBufferLocal,
      isImplied: defined.isImplied,
      recordType: defined.recordType,
    });
    if (obsolete) file.obsolescences.push({ key, ...obsolete });
  }
  for (const method of methodsIn(head, operands)) file.methods.push({ ...method, line });
  const obsolescence = obsolescenceIn(head, operands);
  if (obsolescence) file.obsolescences.push(obsolescence);
  const override = overrideIn(head, operands);
  if (override) file.overrides.push(override);
}

function dominantPrefix({ definitions }: SourceFile): string | undefined {
  const words = definitions
    .filter((each) => each.strength === "definition")
    .map((each) => firstWord(nameInKey(each.key)));
  for (const [word, uses] of Map.groupBy(words, (each) => each)) if (uses.length > words.length / 2) return word;
  return undefined;
}

const NO_MORE_THAN_A_NAME = /^use (?:the \w+ )?`([^\s']+)'(?: instead)?\.?$/i;

const KEY_BY_MARKING_FUNCTION = new Map([
  ["make-obsolete", functionKey],
  ["define-obsolete-function-alias", functionKey],
  ["make-obsolete-variable", variableKey],
  ["define-obsolete-variable-alias", variableKey],
  ["define-obsolete-face-alias", faceKey],
]);

/** What a top-level form declares obsolete, by a call of its own or by `(declare (obsolete …))`. */
function obsolescenceIn(head: string, operands: Datum[]): Obsolescence | undefined {
  const keyOf = KEY_BY_MARKING_FUNCTION.get(head);
  if (keyOf) {
    const [subject, replacement, version, fourth] = operands;
    const access = head === "make-obsolete-variable" ? fourth : undefined;
    const name = quotedNameOf(subject);
    // A variable that is obsolete only to set, or only to read, is still in use.
    if (!name || quotedNameOf(access)) return undefined;
    return obsolescence(keyOf(name), quotedNameOf(replacement), wholeFoldedText(replacement), version);
  }
  const name = nonNilNameOf(operands[0]);
  const [declared, replacement, version] = formAmong(formAmong(operands, "declare"), "obsolete");
  if (!name || !declared) return undefined;
  const use = nonNilNameOf(replacement) ?? quotedNameOf(replacement);
  return obsolescence(functionKey(name), use, stringOf(replacement), version);
}

function obsolescence(
  key: SymbolKey,
  replacement: string | undefined,
  message: string | undefined,
  version: Datum | undefined,
): Obsolescence {
  const written = stringOf(version) || undefined;
  // Other spellings, such as "before 19.15" or a package's own version, name no release of Emacs.
  const since = /^(?:Emacs[ -])?((?:19|[2-9]\d)\.\d+)$/i.exec(written ?? "")?.[1];
  const use = replacement ?? NO_MORE_THAN_A_NAME.exec(message ?? "")?.[1];
  return {
    key,
    since,
    use: use === "t" ? undefined : use,
    when: written === since ? undefined : written,
    advice: use ? undefined : message || undefined,
  };
}

const SETTERS = wordSet("setq setq-default set-default add-to-list add-hook define-abbrev-table");
/** The list of the options in cus-start.el is by far the longest there. */
const FEWEST_BUILT_IN_OPTIONS = 50;

/** What a top-level form changes about a name that is defined elsewhere. */
function overrideIn(head: string, [subject, second, third]: Datum[]): Override | undefined {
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
export function builtInOptionsIn(datum: Datum): Override[] {
  if ("datum" in datum) return builtInOptionsIn(datum.datum);
  if (datum.type !== "list") return [];
  const names = datum.items.flatMap((item) => headOf(item) ?? []);
  if (names.length < FEWEST_BUILT_IN_OPTIONS) return datum.items.flatMap(builtInOptionsIn);
  return names.map((name) => ({ key: variableKey(name), kind: "User Option" }));
}
