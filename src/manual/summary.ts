import { lineText } from "../texinfo/text.ts";
import type { Block, Inline } from "../texinfo/tree.ts";

const SENTENCE_END = /[.!?](?<!\b(?:e\.g|i\.e|cf|vs|etc|a\.k\.a|resp|viz|Mr|Dr).)[”’)]*(?= [^a-z]|$)/g;
const ASIDE = "\uE000";
const GUARD = "\uE001";
const WHOLE_ASIDE = new RegExp(` ?\\(${ASIDE}[^()]*\\)`, "g");
const EMPHASES = new Set(["emph", "strong", "b", "i"]);

/** Marks references in parentheses, which say nothing away from their page, and full stops that end no sentence. */
function marked(inline: Inline): Inline {
  if (inline.type === "reference" && inline.command === "pxref")
    return { type: "text", value: ASIDE + lineText([inline]) };
  if (inline.type !== "style" || EMPHASES.has(inline.command)) return inline;
  const value = lineText(inline.children, true).replace(/[.!?]/g, `$&${GUARD}`);
  return { type: "style", command: inline.command, children: [{ type: "text", value }] };
}

/** The first `count` sentences of the first paragraph among `blocks`, as plain text. */
export function firstSentences(blocks: Block[], count = 1): string {
  const paragraph = blocks.find((block) => block.type === "paragraph");
  if (!paragraph) return "";
  const text = lineText(paragraph.children.map(marked)).replace(WHOLE_ASIDE, "");
  let found = 0;
  SENTENCE_END.lastIndex = 0;
  while (found < count && SENTENCE_END.test(text)) found++;
  const sentences = found < count ? text : text.slice(0, SENTENCE_END.lastIndex);
  return sentences.replaceAll(ASIDE, "").replaceAll(GUARD, "");
}
