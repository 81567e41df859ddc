/** Splits, folds and stems text, in the same way for the index and for queries. */

import { stem } from "porter2";

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー`;
/** In the text of a script without spaces each character is a word, and a query's run of them is a phrase. */
const WORD = new RegExp(String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`, "gu");
const RUN = new RegExp(String.raw`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`, "gu");
const UNSPACED_CHARACTER = new RegExp(`[${UNSPACED}]`, "u");
const ASCII_WORD = /[a-z0-9]+/g;
const BEYOND_ASCII = /[^ -~]/;
/** Text that matches this needs the slower Unicode handling. Typographic dashes, quotes and arrows do not. */
const BEYOND_ENGLISH = /[^ -~\u2010-\u2026\u2190-\u22ff]/;

const STOP_WORDS = new Set(
  `a about also am an and any are as at be been being but by can could did do does doesn doing don for from had has have
  he how i if in into is isn it its itself just ll me my of on onto or our s shall she should so some such t than that
  the their them then there these they this those to too us very via want was way we were what when where whether which
  who whose why will with would you your`.split(/\s+/),
);

/** Gives the text straight quotes, ASCII dashes and single spaces. */
export function normalize(text: string): string {
  const straight = BEYOND_ASCII.test(text)
    ? text.normalize("NFC").replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/[‐‑−]/g, "-").replaceAll("…", "...")
    : text;
  return straight.replace(/\s+/g, " ").trim();
}

/** What stands between the quotes, if they enclose all of a normalized text. */
export const insideQuotes = (text: string) => /^[`'"](.+)[`'"]$/.exec(text)?.[1];

/** In lower case, without accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return BEYOND_ENGLISH.test(lower)
    ? lower
        .normalize("NFKD")
        .replace(/[\u0300-\u036f]/g, "")
        .normalize("NFC")
    : lower;
}

function bigramsOf(run: string): string[] {
  const characters = [...run];
  return characters.length < 2 ? characters : characters.slice(1).map((second, at) => characters[at] + second);
}

/**
 * The folded words of a text. Punctuation separates words, so `string-trim` has two. In a script without spaces, each
 * pair of neighbours counts as a word, since single characters would match nearly any text.
 */
export function wordsOf(text: string): string[] {
  const folded = fold(text);
  if (!BEYOND_ENGLISH.test(folded)) return folded.match(ASCII_WORD) ?? [];
  return [...folded.matchAll(RUN)].flatMap(([word, unspaced]) => (unspaced ? bigramsOf(unspaced) : word));
}

export interface TextRange {
  start: number;
  end: number;
}

/** The folded words of a text, with their places. In a script without spaces, they are single characters. */
export function locateWords(text: string): (TextRange & { word: string })[] {
  const isEnglish = !BEYOND_ENGLISH.test(text);
  const matches = isEnglish ? text.toLowerCase().matchAll(ASCII_WORD) : text.matchAll(WORD);
  return Array.from(matches, ({ 0: word, index }) => ({
    word: isEnglish ? word : fold(word),
    start: index,
    end: index + word.length,
  }));
}

export const isUnspaced = (text: string) => UNSPACED_CHARACTER.test(text);

/** A space that the text does not have. The word joiner marks it, and is no part of a word for Pagefind. */
export const ADDED_SPACE = "\u2060 ";

/**
 * Makes a word of each character of a script without spaces, so that Pagefind finds any run of them as a phrase. Its
 * own dictionaries would serve only one language of a site, and the browser's would split a query differently.
 */
export function spacedOut(text: string, space = ADDED_SPACE): string {
  if (!isUnspaced(text)) return text;
  return text.replace(/([\p{L}\p{N}])([^\s\p{L}\p{N}]*)(?=([\p{L}\p{N}])?)/gu, (whole, letter, signs, next = "") =>
    next && (isUnspaced(letter + next) || /[\u3001-\u30ff\uff01-\uff65]/.test(signs)) ? whole + space : whole,
  );
}

export const isStopWord = (word: string) => STOP_WORDS.has(word);

const stems = new Map<string, string>();

/** The stem of a folded word. The rules are English, and mostly leave other languages alone. */
export function stemOf(word: string): string {
  let found = stems.get(word);
  if (found === undefined) {
    found = stem(word);
    stems.set(word, found);
  }
  return found;
}

/** The stems of the words that carry a text's meaning. */
export function termsOf(text: string): string[] {
  return wordsOf(text)
    .filter((word) => !isStopWord(word))
    .map(stemOf);
}
