import { isCodeInside, lineText } from "../texinfo/text.ts";
import type { Block, Inline } from "../texinfo/tree.ts";
import type { SummaryMark } from "./outline.ts";

const SENTENCE_END = /[.!?](?<!\b(?:e\.g|i\.e|cf|vs|etc|a\.k\.a|resp|viz|Mr|Dr).)[”’)]*(?= [^a-z]|$)/g;
const ASIDE = "\uE000";
const GUARD = "\uE001";
const EDGE = "\uE002";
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

const withoutSigns = (text: string) => text.replaceAll(ASIDE, "").replaceAll(GUARD, "");

/** The first `count` sentences of the first paragraph among `blocks`, as plain text. */
export function firstSentences(blocks: Block[], count = 1): string {
  const paragraph = blocks.find((block) => block.type === "paragraph");
  if (!paragraph) return "";
  const text = lineText(paragraph.children.map(marked)).replace(WHOLE_ASIDE, "");
  let found = 0;
  SENTENCE_END.lastIndex = 0;
  while (found < count && SENTENCE_END.test(text)) found++;
  const sentences = found < count ? text : text.slice(0, SENTENCE_END.lastIndex);
  return withoutSigns(sentences);
}

/** Puts an `EDGE` on both sides of each parameter and piece of code, and lists their kinds in `kinds`. */
function delimited(inline: Inline, kinds: SummaryMark["kind"][]): Inline[] {
  if (inline.type !== "style") return [inline];
  if (inline.command !== "var" && !isCodeInside(inline.command, false))
    return [{ ...inline, children: inline.children.flatMap((child) => delimited(child, kinds)) }];
  kinds.push(inline.command === "var" ? "var" : "code");
  return [{ type: "text", value: EDGE }, inline, { type: "text", value: EDGE }];
}

/** Where the parameters and the code are in `summary`, which `firstSentences` made of `blocks`. */
export function marksOf(summary: string, blocks: Block[]): SummaryMark[] {
  const paragraph = blocks.find((block) => block.type === "paragraph");
  const kinds: SummaryMark["kind"][] = [];
  const inlines = paragraph?.children.flatMap((inline) => delimited(marked(inline), kinds)) ?? [];
  const pieces = withoutSigns(lineText(inlines).replace(WHOLE_ASIDE, "")).split(EDGE);
  // An edge may have kept two spaces apart, or have gone with an aside. No marks are better than misplaced ones.
  if (pieces.length !== 2 * kinds.length + 1 || !pieces.join("").startsWith(summary)) return [];
  let end = 0;
  return kinds.flatMap((kind, index) => {
    const start = end + (pieces[2 * index]?.length ?? 0);
    end = start + (pieces[2 * index + 1]?.length ?? 0);
    return start < end && end <= summary.length ? { kind, start, end } : [];
  });
}
