import { lineText } from "../texinfo/text.ts";
import type { Block, Inline } from "../texinfo/tree.ts";

const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|cf|vs|etc|a\.k\.a|resp|viz|Mr|Dr))[.!?][”’)]*(?= [^a-z]|$)/g;
const ASIDE = "\uE000";
const GUARD = "\uE001";

/** Marks references in parentheses, which say nothing away from their page, and full stops that end no sentence. */
function marked(inline: Inline): Inline {
  if (inline.type === "reference" && inline.command === "pxref")
    return { type: "text", value: ASIDE + lineText([inline]) };
  if (inline.type !== "style" || ["emph", "strong", "b", "i"].includes(inline.command)) return inline;
  return {
    ...inline,
    children: [{ type: "text", value: lineText(inline.children, true).replace(/[.!?]/g, `$&${GUARD}`) }],
  };
}

/** The first `count` sentences of the first paragraph among `blocks`, as plain text. */
export function firstSentences(blocks: Block[], count = 1): string {
  const paragraph = blocks.find((block) => block.type === "paragraph");
  if (!paragraph) return "";
  const text = lineText(paragraph.children.map(marked)).replace(new RegExp(` ?\\(${ASIDE}[^()]*\\)`, "g"), "");
  const end = [...text.matchAll(SENTENCE_END)][count - 1];
  const sentences = end ? text.slice(0, end.index + end[0].length) : text;
  return sentences.replaceAll(ASIDE, "").replaceAll(GUARD, "");
}
