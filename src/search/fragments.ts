/** Turns a query into a request to Pagefind, and Pagefind's results into rows. */

import type { Engine } from "./engine.ts";
import { excerptOf } from "./excerpt.ts";
import { isDefinition } from "./model.ts";
import type { Query } from "./query.ts";
import type { ResultRow } from "./rows.ts";
import { ADDED_SPACE, fold, isStopWord, isUnspaced, spacedOut } from "./words.ts";

/** Pagefind's record of a page. */
export interface Fragment {
  raw_url: string;
  content: string;
  /** `location` counts the words before it. */
  anchors: { id: string; text?: string; location: number }[];
}

const withoutAddedSpaces = (text: string) => text.replaceAll(ADDED_SPACE, "");

/** How many of Pagefind's words end before `offset`, which is a place in the text without its added spaces. */
function countWords(content: string, offset: number): number {
  let end = 0;
  return content.split(" ").findIndex((word) => {
    end += `${word} `.endsWith(ADDED_SPACE) ? word.length - 1 : word.length + 1;
    return end > offset;
  });
}

/**
 * What to ask Pagefind. It can rank pages by several words, or list the pages with a phrase, so the rest of the query
 * is checked afterwards. A field is empty if there is nothing to ask.
 */
export function fullTextRequest({ patterns }: Query): { words: string; phrases: string[] } {
  // Pagefind matches prefixes, and one or two letters are the prefix of too many words.
  const isLongEnough = (text: string) => !/^[ -~]{1,2}$/.test(text);
  const quoted = patterns.find(({ isQuoted, text }) => isQuoted && text.includes(" "));
  // A hyphenated name is sent as a phrase. As a word, Pagefind would shorten an unknown name until it matched some
  // common word, which is slow.
  const name = patterns.find(({ text }) => /\w-\w/.test(text));
  const words = patterns
    .flatMap(({ text }) => spacedOut(text, " ").split(" "))
    .filter((word) => isLongEnough(word) && !(quoted && isStopWord(fold(word))));
  const phrases = patterns
    .filter((pattern) => pattern === (quoted ?? name) || (isUnspaced(pattern.text) && pattern.words.length > 1))
    .map(({ text }) => spacedOut(text, " "));
  return { words: words.join(" "), phrases };
}

/** A row that links to the definition or heading above the match, or undefined if the page lacks part of the query. */
export function rowFromFragment(fragment: Fragment, query: Query, engine: Engine): ResultRow | undefined {
  const { raw_url, content, anchors } = fragment;
  const path = raw_url.replace(/^\//, "");
  const section = engine.entryAt(path, "");
  const excerpt =
    section && excerptOf(withoutAddedSpaces(content), query.patterns, section.page.manual.language.startsWith("en"));
  if (!excerpt) return undefined;
  const wordsBefore = countWords(content, excerpt.at);
  const above = anchors.findLast(({ location }) => location <= wordsBefore);
  const entry = engine.entryAt(path, above?.id ?? "") ?? section;
  const heading = isDefinition(entry) ? "" : withoutAddedSpaces(above?.text ?? "");
  return { entry, found: { anchor: above?.id ?? "", heading, excerpt } };
}
