/** What is asked of Pagefind, and what is made of its answers. */

import { isDefinition } from "./catalog.ts";
import type { Engine } from "./engine.ts";
import { excerptOf } from "./excerpt.ts";
import type { Query } from "./query.ts";
import type { Row } from "./rows.ts";
import { fold, isStopWord, isUnspaced } from "./words.ts";

/** Pagefind's record of a page. */
export interface Fragment {
  raw_url: string;
  content: string;
  /** `content` with `<` and `>` escaped, and, in a script without spaces, `WORD_BREAK` after each word. */
  raw_content: string;
  /** `location` counts the words before it. */
  anchors: { id: string; text?: string; location: number }[];
}

const WORD_BREAK = "\u200b";

/** Pagefind parts words without spaces only on a page in their language, which the search page is not. */
function segmented(text: string): string[] {
  if (!isUnspaced(text) || !Intl.Segmenter) return text.split(" ");
  return Array.from(new Intl.Segmenter(undefined, { granularity: "word" }).segment(text), ({ segment }) => segment);
}

/** How many of Pagefind's words end before the character at `offset`. */
function countWords({ content, raw_content }: Fragment, offset: number): number {
  if (!raw_content.includes(WORD_BREAK)) return content.slice(0, offset).split(" ").length - 1;
  let end = 0;
  return raw_content.split(WORD_BREAK).findIndex((word) => {
    end += word.replace(/&[lg]t;/g, "<").length;
    return end > offset;
  });
}

/**
 * Pagefind either ranks pages by words, or lists those with one phrase; the rest of a query is checked afterwards.
 * Either is "" where there is nothing to ask.
 */
export function fullTextRequest({ needles }: Query): { words: string; phrase: string } {
  // One or two letters start too many words.
  const telling = (text: string) => !/^[ -~]{1,2}$/.test(text);
  const quoted = needles.find(({ isQuoted, text }) => isQuoted && text.includes(" "));
  // Asked for loosely, a name that no page has is cut down to some common word, at great cost.
  const name = needles.find(({ text }) => /\w-\w/.test(text));
  const words = needles
    .flatMap(({ text }) => segmented(text))
    .filter((word) => telling(word) && !(quoted && isStopWord(fold(word))));
  return { words: words.join(" "), phrase: (quoted ?? name)?.text ?? "" };
}

/** The row that leads to the nearest definition or heading, if the page truly has all that the query asks for. */
export function rowFromFragment(fragment: Fragment, query: Query, engine: Engine): Row | undefined {
  const { raw_url, content, anchors } = fragment;
  const path = raw_url.replace(/^\//, "");
  const section = engine.entryAt(path, "");
  const excerpt = section && excerptOf(content, query.needles, section.page.book.language.startsWith("en"));
  if (!excerpt) return undefined;
  const wordsBefore = countWords(fragment, excerpt.at);
  const above = anchors.findLast(({ location }) => location <= wordsBefore);
  const entry = engine.entryAt(path, above?.id ?? "") ?? section;
  return {
    entry,
    found: { anchor: above?.id ?? "", heading: isDefinition(entry) ? "" : (above?.text ?? ""), excerpt },
  };
}
