/** Constant folding: the values of the calls that only put names, strings and lists together, or take them apart. */

import { type Datum, headOf, isKeyword, isNil, itemsOf, nameOf, stringOf } from "./datum.ts";
import { printDatum } from "./printer.ts";
import { type Budget, firstMatch } from "./regexps.ts";
import {
  allElementsOf,
  areEqual,
  elementsOf,
  endsElements,
  GAP,
  integer,
  integerOf,
  isPartial,
  isUnknown,
  joined,
  list,
  NIL,
  string,
  symbol,
  truth,
  UNKNOWN,
} from "./values.ts";
import { wordMap } from "./word-set.ts";

/** As `princ` prints an atom. */
function printed(value: Datum = UNKNOWN): Datum {
  if (value.type === "string") return value;
  return string(isNil(value) ? "nil" : (nameOf(value) ?? integerOf(value)?.toString()));
}

const wholeTextOf = (value: Datum | undefined) => (value && isPartial(value) ? undefined : stringOf(value));

function format(template: Datum = UNKNOWN, ...values: Datum[]): Datum {
  const parts = wholeTextOf(template)?.split(/(%[-+ #.\d$]*.)/s);
  if (!parts || parts.some((part) => /^%\d+\$/.test(part))) return UNKNOWN;
  return joined(
    parts.map((part, index) => {
      if (index % 2 === 0) return string(part);
      if (part === "%%") return string("%");
      const value = values.shift() ?? UNKNOWN;
      if (/^%0\d[di]$/.test(part)) return string(wholeTextOf(printed(value))?.padStart(Number(part[2]), "0"));
      if (part === "%S" && value.type === "string")
        return joined([string('"'), string(wholeTextOf(value)?.replace(/["\\]/g, "\\$&")), string('"')]);
      return /^%[sdS]$/.test(part) ? printed(value) : UNKNOWN;
    }),
  );
}

function tail(value: Datum, count: number | undefined): Datum {
  const elements = elementsOf(value);
  if (!elements || count === undefined || count < 0 || elements.slice(0, count).some(endsElements)) return UNKNOWN;
  const rest = elements.slice(count);
  return nameOf(rest[0]) === "." ? (rest[1] ?? UNKNOWN) : list(rest);
}

function element(value: Datum, index: number | undefined): Datum {
  const elements = elementsOf(index === 0 ? value : tail(value, index));
  return !elements || elements[0] === GAP ? UNKNOWN : (elements[0] ?? NIL);
}

const appended = (...lists: Datum[]) => list(lists.flatMap((each) => elementsOf(each) ?? [GAP]));
const isCons = (value: Datum) => (elementsOf(value)?.length ?? 0) > 0;
const cons = (first: Datum, rest: Datum) =>
  isUnknown(rest) || elementsOf(rest) ? appended(list([first]), rest) : list([first, symbol("."), rest]);

/** The rest of a list from the first element that fits, where only every `step`th is tried. */
function tailFrom(values: Datum, fits: (item: Datum) => boolean | undefined, step = 1): Datum {
  const elements = elementsOf(values);
  if (!elements) return UNKNOWN;
  for (const [index, item] of elements.entries()) {
    const holds = endsElements(item) ? undefined : index % step === 0 && fits(item);
    if (holds !== false) return holds ? list(elements.slice(index)) : UNKNOWN;
  }
  return NIL;
}

const plistMember = (values: Datum, key: Datum = UNKNOWN) => tailFrom(values, (item) => areEqual(item, key), 2);
const association = (key: Datum, pairs: Datum = UNKNOWN) =>
  element(
    tailFrom(pairs, (pair) => areEqual(element(pair, 0), key)),
    0,
  );

function plistPut(values: Datum, key: Datum = UNKNOWN, value: Datum = UNKNOWN): Datum {
  const [elements, rest] = [allElementsOf(values), elementsOf(plistMember(values, key))];
  return elements && rest ? list(elements.toSpliced(elements.length - rest.length, 2, key, value)) : UNKNOWN;
}

function without(unwanted: Datum, values: Datum = UNKNOWN): Datum {
  const kept = elementsOf(values)?.flatMap((item) => {
    const isUnwanted = areEqual(item, unwanted);
    return isUnwanted === undefined ? [GAP] : isUnwanted ? [] : [item];
  });
  return kept ? list(kept) : UNKNOWN;
}

type Folder = (first: Datum, ...rest: Datum[]) => Datum;

const ofElements = (fold: (elements: Datum[]) => Datum) => (value: Datum) => {
  const elements = allElementsOf(value);
  return elements ? fold(elements) : UNKNOWN;
};
const ofKnown = (holds: (value: Datum) => boolean) => (value: Datum) =>
  truth(isUnknown(value) ? undefined : holds(value));
const ofTexts =
  (fold: (first: string, second: string) => Datum, count = 1): Folder =>
  (...values) => {
    const texts = values.flatMap((value) => wholeTextOf(value) ?? []);
    return values.length === count && texts.length === count ? fold(texts[0] ?? "", texts[1] ?? "") : UNKNOWN;
  };
const ofIntegers =
  (fold: (a: number, b: number) => Datum): Folder =>
  (...values) => {
    const [a, b] = values.map(integerOf);
    return a === undefined || b === undefined || values.length > 2 ? UNKNOWN : fold(a, b);
  };

/** These take no arguments too. */
const COLLECTORS = new Map<string, (...values: Datum[]) => Datum>([
  ["list", (...values) => list(values)],
  ["append", appended],
  ["nconc", appended],
  ["concat", (...values) => joined(values.filter((value) => !isNil(value)))],
]);

/** By the names of their functions, which are separated by spaces. */
const FOLDERS_BY_NAMES: Record<string, Folder> = {
  "format format-message internal--format-docstring-line": format,
  intern: ofTexts(symbol),
  "symbol-name": (value) => string(nameOf(value)),
  "number-to-string int-to-string": printed,
  substring: (text, from, to) => {
    const [start, end] = [integerOf(from), isNil(to) ? Infinity : integerOf(to)];
    return start === undefined || end === undefined ? UNKNOWN : string(wholeTextOf(text)?.slice(start, end));
  },
  "string-join": (values, separator = string("")) =>
    ofElements((parts) => joined(parts.flatMap((part) => [separator, part]).slice(1)))(values),
  "string-prefix-p": ofTexts((prefix, text) => truth(text.startsWith(prefix)), 2),
  "string-suffix-p": ofTexts((suffix, text) => truth(text.endsWith(suffix)), 2),
  "string-remove-prefix": ofTexts((prefix, text) => string(text.slice(text.startsWith(prefix) ? prefix.length : 0)), 2),
  "string-remove-suffix": ofTexts(
    (suffix, text) => string(text.slice(0, text.length - (text.endsWith(suffix) ? suffix.length : 0))),
    2,
  ),
  "string= string-equal": (a, b) => truth(areEqual(printed(a), printed(b))),
  "string-empty-p": ofTexts((text) => truth(text === "")),
  "string-trim": ofTexts((text) => string(text.trim())),
  downcase: ofTexts((text) => string(text.toLowerCase())),
  upcase: ofTexts((text) => string(text.toUpperCase())),
  capitalize: ofTexts((text) => string(text.toLowerCase().replace(/\b[a-z]/g, (letter) => letter.toUpperCase()))),
  "purecopy identity copy-sequence copy-tree": (value) => value,
  "eval-when-compile": (value, ...rest) => rest.at(-1) ?? value,

  cons: (first, rest = UNKNOWN) => cons(first, rest),
  "cl-list*": (...values) => values.reduceRight((rest, first) => cons(first, rest)),
  "macroexp-progn": (forms) => cons(symbol("progn"), forms),
  "car cl-first": (value) => element(value, 0),
  "cadr cl-second": (value) => element(value, 1),
  "caddr cl-caddr cl-third": (value) => element(value, 2),
  "cdr cl-rest": (value) => tail(value, 1),
  cddr: (value) => tail(value, 2),
  "cdddr cl-cdddr": (value) => tail(value, 3),
  caar: (value) => element(element(value, 0), 0),
  cdar: (value) => tail(element(value, 0), 1),
  cadar: (value) => element(element(value, 0), 1),
  "car-safe": (value) => (isCons(value) || isUnknown(value) ? element(value, 0) : NIL),
  "cdr-safe": (value) => (isCons(value) || isUnknown(value) ? tail(value, 1) : NIL),
  nth: (index, value = UNKNOWN) => element(value, integerOf(index)),
  elt: (value, index) => element(value, integerOf(index)),
  nthcdr: (index, value = UNKNOWN) => tail(value, integerOf(index)),
  last: (value, count) => (count ? UNKNOWN : ofElements((elements) => list(elements.slice(-1)))(value)),
  butlast: (value, count) => (count ? UNKNOWN : ofElements((elements) => list(elements.slice(0, -1)))(value)),
  "reverse nreverse": (value) => list(elementsOf(value)?.toReversed() ?? [GAP]),
  length: (value) => integer(value.type === "string" ? wholeTextOf(value)?.length : allElementsOf(value)?.length),
  "memq member memql": (sought, values = UNKNOWN) => tailFrom(values, (item) => areEqual(item, sought)),
  "delq delete remq remove": without,
  "assq assoc": association,
  "alist-get": (key, pairs, ...options) => (options.length > 0 ? UNKNOWN : tail(association(key, pairs), 1)),
  "plist-member": plistMember,
  "plist-get": (values, key) => element(plistMember(values, key), 1),
  "plist-put": plistPut,

  "eq eql equal": (a, b = UNKNOWN) => truth(areEqual(a, b)),
  "not null": ofKnown(isNil),
  stringp: ofKnown((value) => value.type === "string"),
  "numberp integerp": ofKnown((value) => value.type === "constant"),
  symbolp: ofKnown((value) => value.type === "symbol" || isNil(value)),
  keywordp: ofKnown(isKeyword),
  vectorp: ofKnown((value) => value.type === "vector"),
  consp: ofKnown(isCons),
  atom: ofKnown((value) => !isCons(value)),
  listp: ofKnown((value) => elementsOf(value) !== undefined),
  "=": ofIntegers((a, b) => truth(a === b)),
  "<": ofIntegers((a, b) => truth(a < b)),
  ">": ofIntegers((a, b) => truth(a > b)),
  "<=": ofIntegers((a, b) => truth(a <= b)),
  ">=": ofIntegers((a, b) => truth(a >= b)),
  "+": ofIntegers((a, b) => integer(a + b)),
  "-": ofIntegers((a, b) => integer(a - b)),
  "1+": (value) => integer((integerOf(value) ?? Number.NaN) + 1),
  "1-": (value) => integer((integerOf(value) ?? Number.NaN) - 1),
};
const FOLDERS = wordMap(Object.entries(FOLDERS_BY_NAMES));

/** What the calls of one expansion share. */
export interface Matching {
  budget: Budget;
  /** The text of the last match and of each of its groups. */
  groups: Datum[] | undefined;
}

function search([regexp, text, ...options]: Datum[], { budget }: Matching) {
  const [pattern, subject] = [wholeTextOf(regexp), wholeTextOf(text)];
  if (pattern === undefined || subject === undefined || options.length > 0) return { start: UNKNOWN };
  const spans = firstMatch(pattern, subject, 0, budget);
  if (!spans) return { start: spans === null ? NIL : UNKNOWN };
  const groups = Array.from(spans, (span) => (span ? string(subject.slice(...span)) : NIL));
  return { start: integer(spans[0]?.[0]), groups };
}

/** A replacement that has backslashes, or whose case would follow the text's, is not known. */
function replaced(values: Datum[], { budget }: Matching): Datum {
  const [regexp, replacement, text] = values.map(wholeTextOf);
  if (regexp === undefined || replacement === undefined || text === undefined) return UNKNOWN;
  if (replacement.includes("\\") || values.length > 5) return UNKNOWN;
  const parts: string[] = [];
  let at = 0;
  while (at < text.length) {
    const spans = firstMatch(regexp, text, at, budget);
    if (spans === null) break;
    const [start, end] = spans?.[0] ?? [];
    if (start === undefined || end === undefined) return UNKNOWN;
    if (isNil(values[3]) && /\p{Lu}/u.test(text.slice(start, end))) return UNKNOWN;
    const next = Math.max(end, start + 1);
    parts.push(text.slice(at, start), replacement, text.slice(end, next));
    budget.left -= replacement.length;
    at = next;
  }
  return string(parts.join("") + text.slice(at));
}

const MATCHERS = new Map<string, (values: Datum[], matching: Matching) => Datum>([
  [
    "string-match",
    (values, matching) => {
      const { start, groups } = search(values, matching);
      matching.groups = groups;
      return start;
    },
  ],
  ["string-match-p", (values, matching) => search(values, matching).start],
  ["match-string", ([index], { groups }) => (groups ? (groups[integerOf(index) ?? -1] ?? NIL) : UNKNOWN)],
  ["replace-regexp-in-string", replaced],
]);

export const isMatcher = (head: string) => MATCHERS.has(head);
export const isFoldable = (head: string) => FOLDERS.has(head) || COLLECTORS.has(head) || MATCHERS.has(head);

/** The value of a call, given the values of its arguments. */
export function folded(head: string, values: Datum[], matching?: Matching): Datum {
  const [first, ...rest] = values;
  return (
    COLLECTORS.get(head)?.(...values) ??
    (matching && MATCHERS.get(head)?.(values, matching)) ??
    (first && FOLDERS.get(head)?.(first, ...rest)) ??
    UNKNOWN
  );
}

function constantValueOf(form: Datum): Datum {
  if (form.type === "string" || form.type === "constant") return form;
  if (form.type === "quote") return form.datum;
  const head = headOf(form) ?? "";
  return isFoldable(head) ? folded(head, itemsOf(form).slice(1).map(constantValueOf)) : UNKNOWN;
}

/** The text of a string, or of a form that puts strings together, with an ellipsis for each part that is unknown. */
export const foldedText = (form: Datum | undefined) => form && stringOf(constantValueOf(form));

/** The same, if all of it is known. */
export const wholeFoldedText = (form: Datum | undefined) => form && wholeTextOf(constantValueOf(form));

/** The numbers in older tests may be XEmacs's. */
const SINCE_24 = /^"?(2[4-9]|[3-9]\d)\b/;

/** Whether a test of Emacs's version holds, given that such tests are written to support older releases. */
export function holdsInNewEmacs(test: Datum | undefined): boolean | undefined {
  const [, subject, version] = itemsOf(test);
  const head = headOf(test) ?? "";
  if (head === "eval-when-compile") return holdsInNewEmacs(subject);
  const comparison = /^(?:version)?([<>])=?$/.exec(head)?.[1];
  if (!comparison || !version || !/^emacs-(major-)?version$/.test(nameOf(subject) ?? "")) return undefined;
  return SINCE_24.test(printDatum(version)) ? comparison === ">" : undefined;
}
