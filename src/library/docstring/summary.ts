import { Directives, type Keymaps } from "./directives.ts";

const SENTENCE_END = /[.!?](?<!\b(?:e\.g|i\.e|cf|vs|a\.k\.a|resp|viz|Mr|Dr|\.\.).)["')]*(?= [^a-z]|$)/;
const QUOTED = /[`‘]([^\s`‘][^`‘'’]{0,80}|)['’]/g;
const LONGEST_SUMMARY = 240;
/** Most docstrings start so: a line that is one sentence, with no directive, and no stop but its last. */
const PLAIN_FIRST_LINE = /^(?:(?![.!?\\])[!-~]| (?! )){1,200}\.(?=\n|$)/;
const NO_KEYMAPS: Keymaps = new Map();

/** The first sentence of a docstring, as plain text. Without `keymaps`, each `\[command]` is "M-x command". */
export function summaryOf(docstring: string, keymaps = NO_KEYMAPS): string {
  const plain = PLAIN_FIRST_LINE.exec(docstring.trimStart())?.[0];
  if (plain) return plain.replace(QUOTED, "$1");
  const directives = new Directives(docstring.trimStart().slice(0, 4 * LONGEST_SUMMARY), keymaps);
  const [first = "", ...rest] = directives.text.trimStart().split("\n");
  // By convention the first line is a sentence, even where its author left out the full stop.
  let lead = first.trim();
  for (const line of rest) {
    const isSentence = /[.!?]["')]*$/.test(lead) && !/\b(?:e\.g|i\.e)\.$/.test(lead);
    const startsAnew = /^[A-Z][a-z]* /.test(line) && lead.length < 60;
    if (isSentence || startsAnew || !line.trim() || (lead.endsWith(":") && /^\s/.test(line))) break;
    lead += ` ${line.trim()}`;
  }
  lead = lead.replace(/\s+/g, " ");
  const end = SENTENCE_END.exec(lead.replace(QUOTED, (quoted) => "x".repeat(quoted.length)));
  const sentence = directives.expand(lead.slice(0, end ? end.index + end[0].length : undefined).replace(QUOTED, "$1"));
  if (sentence.length <= LONGEST_SUMMARY) return sentence;
  return `${sentence.slice(0, LONGEST_SUMMARY).replace(/ \S*$|\p{Surrogate}$/u, "")}…`;
}
