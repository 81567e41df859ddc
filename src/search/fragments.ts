/** What is asked of Pagefind, and what is made of its answers. */

import { isDefinition } from "./catalog.ts";
import type { Engine } from "./engine.ts";
import { excerptOf } from "./excerpt.ts";
import type { Query } from "./query.ts";
import type { Row } from "./rows.ts";

/** Pagefind's record of a page. */
export interface Fragment {
  raw_url: string;
  content: string;
  /** `location` counts the words before it. */
  anchors: { id: string; text?: string; location: number }[];
}

/** Pagefind takes words or one phrase, not both; the rest is checked afterwards. "" if there is too little to ask. */
export function fullTextTerm({ needles }: Query): string {
  const phrase = needles.find(({ isQuoted, text }) => isQuoted && text.includes(" "));
  if (phrase) return `"${phrase.text}"`;
  // One or two letters start too many words.
  return needles.flatMap(({ text }) => (/^[ -~]{1,2}$/.test(text) ? [] : text)).join(" ");
}

/** The row that leads to the nearest definition or heading, if the page truly has all that the query asks for. */
export function rowFromFragment(
  { raw_url, content, anchors }: Fragment,
  query: Query,
  engine: Engine,
): Row | undefined {
  const path = raw_url.replace(/^\//, "");
  const section = engine.entryAt(path, "");
  const found = section && excerptOf(content, query.needles, section.page.book.language.startsWith("en"));
  if (!found) return undefined;
  const { at, ...excerpt } = found;
  const wordsBefore = content.slice(0, at).split(" ").length - 1;
  const above = anchors.findLast(({ location }) => location <= wordsBefore);
  const entry = engine.entryAt(path, above?.id ?? "") ?? section;
  return {
    entry,
    found: { anchor: above?.id ?? "", heading: isDefinition(entry) ? "" : (above?.text ?? ""), excerpt },
  };
}
