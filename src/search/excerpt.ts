/** Finds a query's words in a text: to mark them, and to tell a true match of the full text from a loose one. */

import type { Needle } from "./query.ts";
import { locateWords, type Span, stemOf } from "./words.ts";

export interface MarkedText {
  text: string;
  marks: Span[];
}

interface Occurrence extends Span {
  needle: number;
}

/** In characters. */
const LEAD = 45;
const LENGTH = 190;
/** Room for a small word or two beside each needle. */
const SLACK = 8;

/** Without a stemmer for the language, words that differ only in their last letters count as forms of one. */
function isFormOf(word: string, typed: string, isEnglish: boolean): boolean {
  if (word[0] !== typed[0]) return false;
  if (word === typed || (typed.length >= 3 && word.startsWith(typed))) return true;
  if (isEnglish) return stemOf(word) === stemOf(typed);
  return typed.length >= 5 && word.startsWith(typed.slice(0, Math.max(4, typed.length - 3)));
}

export function occurrencesIn(text: string, needles: Needle[], isEnglish = true): Occurrence[] {
  const located = locateWords(text);
  const initials = new Set(needles.map(({ words }) => words[0]?.[0]));
  const found: Occurrence[] = [];
  for (const [at, { word, start }] of located.entries()) {
    if (!initials.has(word[0])) continue;
    for (const [needle, { words, isLoose, isQuoted, signs: [before, after] = ["", ""] }] of needles.entries()) {
      const matches = isLoose
        ? isFormOf(word, words[0] ?? "", isEnglish)
        : words.every((wanted, offset) => located[at + offset]?.word === wanted);
      const end = located[at + words.length - 1]?.end ?? start;
      // `string-trim` is a name, which "a string. Trim it" does not mention.
      if (!matches || (!isQuoted && /\s/.test(text.slice(start, end)))) continue;
      if (text.endsWith(before, start) && text.startsWith(after, end)) {
        found.push({ needle, start: start - before.length, end: end + after.length });
      }
    }
  }
  return found;
}

export interface Excerpt extends MarkedText {
  /** Where its first match is in the whole text. */
  at: number;
  /** Whether the needles stand together, as in a sentence that the reader half remembers. */
  isTight: boolean;
}

/** The shortest of the stretches that have most needles. */
function densest(found: Occurrence[]): Span & { needles: number } {
  let best = { start: 0, end: 0, needles: 0 };
  for (const [index, { start }] of found.entries()) {
    const seen = new Set<number>();
    for (const { needle, end } of found.slice(index, index + 20)) {
      if (seen.size > 0 && end > start + LENGTH - LEAD) break;
      const needles = seen.add(needle).size;
      const isShorter = needles > 1 && needles === best.needles && end - start < best.end - best.start;
      if (needles > best.needles || isShorter) best = { start, end, needles };
    }
  }
  return best;
}

/** The best stretch of `text` to show. There is none if any needle is missing. */
export function excerptOf(text: string, needles: Needle[], isEnglish = true): Excerpt | undefined {
  const found = occurrencesIn(text, needles, isEnglish);
  if (found.length === 0 || new Set(found.map(({ needle }) => needle)).size < needles.length) return undefined;
  const core = densest(found);
  const at = core.start;
  const tightLength = needles.reduce((sum, needle) => sum + needle.text.length + SLACK, 0);
  const before = text.slice(Math.max(0, at - LEAD), at);
  const sentence = /^.*[.!?:。]\s/s.exec(before)?.[0].length;
  const start = at - before.length + (sentence ?? (at > LEAD ? before.indexOf(" ") + 1 : 0));
  const space = text.indexOf(" ", start + LENGTH);
  const end = space < 0 || space > start + LENGTH + 30 ? Math.min(text.length, start + LENGTH + 30) : space;
  const opening = start > 0 && sentence === undefined ? "…" : "";
  const shift = opening.length - start;
  return {
    at,
    isTight: core.needles === needles.length && core.end - core.start <= tightLength,
    text: opening + text.slice(start, end) + (end < text.length ? "…" : ""),
    marks: found
      .filter((one) => one.start >= start && one.start < end)
      .map((one) => ({ start: one.start + shift, end: Math.min(one.end, end) + shift })),
  };
}
