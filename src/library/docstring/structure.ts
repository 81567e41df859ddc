import { readExample } from "./examples.ts";
import type { Line, Match, Region } from "./lines.ts";
import { readList } from "./lists.ts";
import { readTable } from "./tables.ts";
import { readTerms } from "./terms.ts";

/** Most lines are like this, and start no structure. It saves time to see that at once. */
const PLAIN_SENTENCE = /^[A-Za-z][a-z]{1,15} (?:[A-Za-z][\w-]*,? ){4}(?!.*(?:\t| {3}))/;
/** So is one of two words or more, with no gap and nothing drawn, whose first word is no term: "the `a'.", "POT is hot." */
const PLAIN_WORDS =
  /^(?!nil\b|.*(?:\t| {2}|[-=_]{4}|[─-╿]))(?:[A-Za-z][a-z]+,? [\w`‘("]|[A-Z][A-Z-]+ (?!or |nil )[a-z]{2,} )/;

export const isRunningText = ({ text }: Line) => PLAIN_WORDS.test(text) || PLAIN_SENTENCE.test(text);

/** The list, table or example that starts at the line `at`. Where two would fit, the first one here wins. */
export function readStructure(region: Region, at: number): Match {
  if (isRunningText(region.lines[at] as Line)) return undefined;
  return readTable(region, at) ?? readList(region, at) ?? readTerms(region, at) ?? readExample(region, at);
}
