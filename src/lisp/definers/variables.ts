import {
  type Datum,
  headOf,
  isKeyword,
  isNil,
  itemsOf,
  keywordValue,
  nameOf,
  quotedIn,
  quotedNameOf,
} from "../datum.ts";
import { foldedText } from "../folding.ts";
import { faceKey } from "../namespace.ts";
import { printDatum } from "../printer.ts";
import { type DefinerTable, fn, type NameDescription, named, quoteNamed, variable } from "./defined-name.ts";

const LONGEST_DEFAULT_VALUE = 160;
/** No text is this much longer than what it prints as, unless it is full of comments. */
const LONGEST_DEFAULT_SOURCE = 5 * LONGEST_DEFAULT_VALUE;

/** A value that needs no evaluation, if it is short enough to show. */
export function literalOf(form: Datum | undefined): string | undefined {
  if (headOf(form) === "purecopy") return literalOf(itemsOf(form)[1]);
  if (!form || form.end - form.start > LONGEST_DEFAULT_SOURCE) return undefined;
  if (isNil(form)) return "nil";
  const value = form.type === "label" ? form.datum : form;
  const isSelfEvaluating = /^(string|constant|vector)$/.test(value.type) || nameOf(value) === "t" || isKeyword(value);
  const text = isSelfEvaluating || quotedIn(value) ? printDatum(form) : "";
  return text && text.length <= LONGEST_DEFAULT_VALUE && !/[…\ufffd\p{Cc}]/u.test(text) ? text : undefined;
}

/** A star at the start once marked a variable as one for users. */
const docstringOf = (doc: Datum | undefined) => foldedText(doc)?.replace(/^\*(?=[A-Z])/, "");

/** For `(NAME VALUE DOC)`. Without a value, `defvar` only declares. */
export const valued = (details: NameDescription) =>
  named((name, [value, doc, ...options]) => {
    if (!value) return [];
    const isBufferLocal = !isNil(keywordValue(options, ":local"));
    return variable(name, { defaultValue: literalOf(value), docstring: docstringOf(doc), isBufferLocal, ...details });
  });

const documentedAt = (index: number) => (name: string, rest: Datum[]) =>
  variable(name, { docstring: docstringOf(rest[index]) });

const aliasDocumentedAt = (index: number) =>
  quoteNamed((name, rest) => variable(name, { aliasOf: quotedNameOf(rest[0]), docstring: docstringOf(rest[index]) }));

const keymap = named((name, rest) => {
  const docstring = docstringOf(keywordValue(rest, ":doc"));
  const prefix = quotedNameOf(keywordValue(rest, ":prefix"));
  return [...variable(name, { docstring }), ...fn(prefix, { kind: "Command", arguments: "", docstring })];
});

const onlySets = (name: string) => variable(name, { kind: undefined, secondary: true });

export const VARIABLE_DEFINERS: DefinerTable = [
  ["defvar", valued({})],
  ["defvar-local", valued({ isBufferLocal: true })],
  ["defconst", valued({ kind: "Constant" })],
  ["defcustom", valued({ kind: "User Option" })],
  ["defvar-keymap", keymap],
  ["easy-mmode-defmap easy-mmode-defsyntax defimage define-multisession-variable", named(documentedAt(1))],
  [
    "define-abbrev-table",
    quoteNamed((name, rest) => documentedAt(1)(name, rest).map((each) => ({ ...each, isImplied: !each.docstring }))),
  ],
  [
    "custom-declare-variable",
    quoteNamed((name, [value, doc]) =>
      variable(name, { kind: "User Option", docstring: docstringOf(doc), defaultValue: literalOf(quotedIn(value)) }),
    ),
  ],
  ["defvaralias", aliasDocumentedAt(1)],
  ["define-obsolete-variable-alias", aliasDocumentedAt(2)],
  ["setq setq-default", named(onlySets)],
  ["make-variable-buffer-local set-default", quoteNamed(onlySets)],
  ["defface", named((name, [, doc]) => [{ key: faceKey(name), kind: "Face", docstring: docstringOf(doc) }])],
  [
    "define-obsolete-face-alias",
    quoteNamed((name, [target]) => [{ key: faceKey(name), kind: "Face", aliasOf: quotedNameOf(target) }]),
  ],
];
