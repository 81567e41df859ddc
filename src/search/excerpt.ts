/** Finds a query's words in a text, to highlight them and to check that a page from Pagefind really has them. */

import type { Pattern } from "./query.ts";
import { locateWords, stemOf, type TextRange } from "./words.ts";

export interface MarkedText {
  text: string;
  marks: TextRange[];
}

interface Occurrence extends TextRange {
  pattern: number;
}

/** The lengths, in characters, of the text shown before the first match and of the whole excerpt. */
const CONTEXT_BEFORE = 45;
const LENGTH = 190;
/** Matches still count as a near phrase with this many other characters for each pattern: a short word or two. */
const GAP_PER_PATTERN = 8;

/** Without a stemmer for the language, words that differ only in their last letters count as forms of one. */
function isFormOf(word: string, typed: string, isEnglish: boolean): boolean {
  if (word[0] !== typed[0]) return false;
  if (word === typed || (typed.length >= 3 && word.startsWith(typed))) return true;
  if (isEnglish) return stemOf(word) === stemOf(typed);
  return typed.length >= 5 && word.startsWith(typed.slice(0, Math.max(4, typed.length - 3)));
}

export function occurrencesIn(text: string, patterns: Pattern[], isEnglish = true): Occurrence[] {
  const located = locateWords(text);
  const initials = new Set(patterns.map(({ words }) => words[0]?.[0]));
  const found: Occurrence[] = [];
  for (const [at, { word, start }] of located.entries()) {
    if (!initials.has(word[0])) continue;
    for (const [pattern, { words, matchesOtherForms, isQuoted, affixes }] of patterns.entries()) {
      const matches = matchesOtherForms
        ? isFormOf(word, words[0] ?? "", isEnglish)
        : words.every((wanted, offset) => located[at + offset]?.word === wanted);
      const end = located[at + words.length - 1]?.end ?? start;
      // The words of a name must not have spaces between them: "a string. Trim it" does not match `string-trim`.
      if (!matches || (!isQuoted && /\s/.test(text.slice(start, end)))) continue;
      const [before = "", after = ""] = affixes ?? [];
      if (text.endsWith(before, start) && text.startsWith(after, end)) {
        found.push({ pattern, start: start - before.length, end: end + after.length });
      }
    }
  }
  return found;
}

export interface Excerpt extends MarkedText {
  /** Where its first match is in the whole text. */
  at: number;
  /** Whether the matches are close together, as when the reader types a sentence from memory. */
  isNearPhrase: boolean;
  /** Each form in which the whole text has the patterns, starting with those in the excerpt. */
  forms: string[];
}

/** The shortest span of the text among those that match the most patterns. */
function densestSpan(found: Occurrence[]): TextRange & { patterns: number } {
  let best = { start: 0, end: 0, patterns: 0 };
  for (const [index, { start }] of found.entries()) {
    const seen = new Set<number>();
    for (const { pattern, end } of found.slice(index, index + 20)) {
      if (seen.size > 0 && end > start + LENGTH - CONTEXT_BEFORE) break;
      const patterns = seen.add(pattern).size;
      const isShorter = patterns > 1 && patterns === best.patterns && end - start < best.end - best.start;
      if (patterns > best.patterns || isShorter) best = { start, end, patterns };
    }
  }
  return best;
}

/** The best part of `text` to show, or undefined unless the text matches every pattern. */
export function excerptOf(text: string, patterns: Pattern[], isEnglish = true): Excerpt | undefined {
  const found = occurrencesIn(text, patterns, isEnglish);
  if (found.length === 0 || new Set(found.map(({ pattern }) => pattern)).size < patterns.length) return undefined;
  const core = densestSpan(found);
  const at = core.start;
  const nearPhraseLength = patterns.reduce((sum, pattern) => sum + pattern.text.length + GAP_PER_PATTERN, 0);
  const before = text.slice(Math.max(0, at - CONTEXT_BEFORE), at);
  const sentence = /^.*(?:[.!?:]\s|[。！？]\s?)/s.exec(before)?.[0].length;
  const start = at - before.length + (sentence ?? (at > CONTEXT_BEFORE ? before.indexOf(" ") + 1 : 0));
  const space = text.indexOf(" ", start + LENGTH);
  const end = space < 0 || space > start + LENGTH + 30 ? Math.min(text.length, start + LENGTH + 30) : space;
  const opening = start > 0 && sentence === undefined ? "…" : "";
  const shift = opening.length - start;
  const fromCore = [...found.filter((one) => one.start >= at), ...found];
  return {
    at,
    forms: [...new Set(fromCore.map((one) => text.slice(one.start, one.end).toLowerCase()))],
    isNearPhrase: core.patterns === patterns.length && core.end - core.start <= nearPhraseLength,
    text: opening + text.slice(start, end) + (end < text.length ? "…" : ""),
    marks: found
      .filter((one) => one.start >= start && one.start < end)
      .map((one) => ({ start: one.start + shift, end: Math.min(one.end, end) + shift })),
  };
}
