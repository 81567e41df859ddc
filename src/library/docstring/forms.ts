/** Lisp that stands unquoted in a sentence, and the placeholders in capitals that it introduces. */

import { wordSet } from "../../lisp/word-set.ts";

const LONGEST_INLINE_FORM = 160;
const PLACEHOLDER = /^[A-Z][A-Z\d]*(?:[-_][A-Z\d]+)*$/;
/** These keep their capitals unless they are parameters. */
const NO_PLACEHOLDERS = wordSet(`
  ASCII BUG DEL EOF ERROR ESC FIXME GNU IMPORTANT ISO LFD MS NB NOT NOTE NUL RET RFC SPC TAB TODO UTF WARNING`);
/** A remark in parentheses may start with one of these and go on in capitals: (see URL). */
const REMARK_OPENINGS = wordSet(`
  a aka also an and as at by default for from if in including into is like no not of on only or per plus see the to
  typically unless using usually via when with without`);

const tokensOf = (form: string) =>
  form
    .replace(/"[^"]*"/g, '""')
    .split(/[\s()[\]]+|\.{2,}/)
    .filter(Boolean);

/** Whether text in parentheses is Lisp, as (KEY . VALUE) and (point-min) are, and not a remark. */
function isForm(text: string): boolean {
  if (/[`‘;\n]|,\s|[a-z][.?!]\W*$/.test(text.replace(/"[^"]*"|\.{3}/g, ""))) return false;
  const tokens = tokensOf(text);
  const [head = ""] = tokens;
  const words = tokens.filter((token) => /^[A-Za-z][a-z]*$/.test(token) && !/^(?:nil|t|[A-Z])$/.test(token));
  if (/^[A-Z][a-z]/.test(head)) return false;
  if (text.startsWith("'") || head === "lambda" || (tokens.includes(".") && words.length < 4)) return true;
  if (/^(?:[a-z][a-z\d]+(?:-[a-z\d]+)+[*]?|:[a-z-]+)$/.test(head) && !/^non-/.test(head))
    return words.length === 0 && (tokens.length > 1 || /^(?:point|current|buffer|selected|window|frame)-/.test(head));
  const placeholders = tokens.filter((token) => PLACEHOLDER.test(token) && !NO_PLACEHOLDERS.has(token));
  if (words.length === 0) return placeholders.length > 1 && !NO_PLACEHOLDERS.has(head);
  // (list ELEMENT...) is a form, but (old API) is none.
  const isCall = /^[a-z]+$/.test(head) && placeholders.length === tokens.length - 1 && placeholders.length > 0;
  return isCall && (text.includes("...") || (placeholders.length > 1 && !REMARK_OPENINGS.has(head)));
}

/** The text from the bracket at `start` to the one that closes it, if that is near. */
export function bracketedAt(text: string, start: number): string | undefined {
  let depth = 0;
  for (let at = start; at < text.length && at < start + LONGEST_INLINE_FORM; at++) {
    if (text[at] === "(" || text[at] === "[") depth++;
    if ((text[at] === ")" || text[at] === "]") && --depth === 0) return text.slice(start, at + 1);
  }
  return undefined;
}

export function formAt(text: string, start: number): string | undefined {
  const form = bracketedAt(text, start);
  return form && isForm(form) ? form : undefined;
}

const CAPITALS = String.raw`[A-Z][A-Z\d]*(?:-[A-Z\d]+)*`;
/** Each captures a placeholder where the text introduces it. */
const INTRODUCTIONS = [
  String.raw`(?<!\S):[a-z][\w-]* (${CAPITALS})(?![\w'])`,
  String.raw`\b(?:[Ww]here|[Ee]ach) (${CAPITALS})\s(?:is|should|must|can|may)\b`,
  String.raw`(?:^|\. +)([A-Z]{3,}(?:-[A-Z]{3,})+)\s(?:is|should|must|can|may)\b`,
];
const INTRODUCTION = new RegExp(INTRODUCTIONS.join("|"), "gm");
const TERM = new RegExp(String.raw`^[ \t]*(?:.?')?(${CAPITALS})(?:\t| {2}| +-+ )`, "gm");
const FORM_WITH_CAPITALS = /(?<![\w)])[([](?=[^)]{0,80}[A-Z]{2})/g;

/** `matchAll` copies its pattern, which takes longer than to find that a docstring has no match. */
const matchesIn = (text: string, pattern: RegExp) => (text.search(pattern) < 0 ? [] : text.matchAll(pattern));

/** The words in capitals that stand for something: the parameters, and the parts of forms such as (KEY . VALUE). */
export function metavariablesOf(text: string, parameters: string): Set<string> {
  const names = new Set(parameters.toUpperCase().match(/(?<![&A-Z\d-])[A-Z][\w-]*/g));
  if (!/[A-Z]{2}/.test(text)) return names;
  // Each of CLAUSES is a CLAUSE.
  const found = [...names].filter((name) => /.{3}S$/.test(name)).map((name) => name.slice(0, -1));
  for (const { index } of matchesIn(text, FORM_WITH_CAPITALS)) {
    const form = bracketedAt(text, index)?.replaceAll("\n", " ") ?? "";
    const isTerm =
      /^\((?:[^\s()A-Z]+ \(?){1,2}[^a-z]+$/.test(form) &&
      /^[ \t]*$/.test(text.slice(text.lastIndexOf("\n", index) + 1, index));
    if (isTerm || isForm(form)) found.push(...tokensOf(form));
  }
  for (const match of matchesIn(text, INTRODUCTION)) found.push(match[1] ?? match[2] ?? match[3] ?? "");
  // In a variable's docstring, such a table may list environment variables or keywords of another language.
  if (parameters) for (const [, term = ""] of matchesIn(text, TERM)) if (term.length > 1) found.push(term);
  for (const name of found) if (PLACEHOLDER.test(name) && !NO_PLACEHOLDERS.has(name)) names.add(name);
  return names;
}
