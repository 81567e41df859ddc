import { shrunk } from "../texinfo/inline-list.ts";
import { inlineText, isCodeInside, lineText, singleSpaced } from "../texinfo/text.ts";
import type { Block, Inline } from "../texinfo/tree.ts";
import type { DefinitionOutline, SummaryMark } from "./outline.ts";

const WESTERN_END = /[.!?](?<!\b(?:e\.g|i\.e|cf|vs|etc|a\.k\.a|resp|viz|Mr|Dr).)[”’)]*(?= [^a-z]|$)/;
/** No space follows these. Some Japanese authors end a sentence with a Western stop, and some write ３．１４. */
const WIDE_END =
  /(?:[。｡！？]|．(?![０-９\d])|(?<=[ぁ-ヿ一-鿿])[.!?](?=[ぁ-ヿ一-鿿]))[。！？!?]*(?![。！？!?\uE001])[」』）】〕》〉］｣”’)]*/;
const SENTENCE_END = new RegExp(`${WESTERN_END.source}|(${WIDE_END.source})`, "g");
const OPENING_BRACKET = /[「『（【〔《〈［｢“(]/g;
const CLOSING_BRACKET = /[」』）】〕》〉］｣”)]/g;
/** Further into a sentence than this, a stop ends it even inside brackets. */
const LONGEST_QUOTATION = 500;
const ASIDE = "\uE000";
const GUARD = "\uE001";
const EDGE = "\uE002";
const WHOLE_ASIDE = new RegExp(` ?[(（]${ASIDE}[^()（）]*[)）]`, "g");
const SIGNS = new RegExp(`[${ASIDE}${GUARD}]`, "g");
const EMPHASES = new Set(["emph", "strong", "b", "i"]);

/** Marks references in parentheses, which say nothing away from their page, and full stops that end no sentence. */
function marked(inline: Inline): Inline {
  if (inline.type === "reference" && inline.command === "pxref")
    return { type: "text", value: ASIDE + lineText([inline]) };
  if (inline.type !== "style" || EMPHASES.has(inline.command)) return inline;
  const [only] = inline.children;
  if (inline.children.length === 1 && only?.type === "text" && /^[\w:-]+$/.test(only.value)) return inline;
  const value = lineText(inline.children, true).replace(/[.!?。｡．！？]/g, `$&${GUARD}`);
  return { type: "style", command: inline.command, children: [{ type: "text", value }] };
}

const withoutSigns = (text: string) => text.replace(SIGNS, "");

/** Whether a stop ends only a quotation or a remark, and the sentence around that goes on: 「はい。」と答えます。 */
function isInsideSentence(text: string, start: number, stop: RegExpExecArray): boolean {
  const end = stop.index + stop[0].length;
  const sentence = text.slice(start, end).trimStart();
  const depth = (sentence.match(OPENING_BRACKET)?.length ?? 0) - (sentence.match(CLOSING_BRACKET)?.length ?? 0);
  if (depth > 0) return text.slice(end).search(CLOSING_BRACKET) >= 0;
  return (
    stop[0].search(CLOSING_BRACKET) >= 0 && /^(?:[とをがはにのでやも、，。的]|って|など)/.test(text.slice(end, end + 2))
  );
}

const openingOf = (blocks: Block[]) => blocks.find((block) => block.type === "paragraph")?.children.map(marked) ?? [];

/** The first `count` sentences of the first paragraph among `blocks`, as plain text. */
export function firstSentences(blocks: Block[], count = 1): string {
  return sentencesOf(openingOf(blocks), count);
}

function sentencesOf(opening: Inline[], count: number): string {
  const text = lineText(opening).replace(WHOLE_ASIDE, "");
  let found = 0;
  let end = 0;
  SENTENCE_END.lastIndex = 0;
  while (found < count) {
    const stop = SENTENCE_END.exec(text);
    if (!stop) return withoutSigns(text);
    if (stop[1] && end + LONGEST_QUOTATION > stop.index && isInsideSentence(text, end, stop)) continue;
    end = SENTENCE_END.lastIndex;
    found++;
  }
  return withoutSigns(text.slice(0, end));
}

export function shortened(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length).replace(/\s+\S{0,40}$|[\ud800-\udbff]$/, "")}…`;
}

/** As `plainText`, with an `EDGE` on both sides of each parameter and piece of code. Their kinds go to `kinds`. */
function delimitedText(content: Inline[], kinds: SummaryMark["kind"][]): string {
  let text = "";
  for (const inline of content) {
    if (inline.type !== "style") text += inlineText(inline, false);
    else if (inline.command === "var" || isCodeInside(inline.command, false)) {
      kinds.push(inline.command === "var" ? "var" : "code");
      text += EDGE + inlineText(inline, false) + EDGE;
    } else {
      const inside = delimitedText(inline.children, kinds);
      text += inline.command === "sc" ? inside.toUpperCase() : inside;
    }
  }
  return text;
}

/** The first sentence of `blocks` in at most `length` characters, and where its parameters and its code are. */
export function summarize(blocks: Block[], length: number): Pick<DefinitionOutline, "summary" | "summaryMarks"> {
  const opening = openingOf(blocks);
  const sentence = sentencesOf(opening, 1);
  const summary = shortened(sentence, length);
  const kinds: SummaryMark["kind"][] = [];
  const pieces = withoutSigns(singleSpaced(delimitedText(opening, kinds)).trim().replace(WHOLE_ASIDE, "")).split(EDGE);
  // An edge may have kept two spaces apart, or have gone with an aside. No marks are better than misplaced ones.
  if (pieces.length !== 2 * kinds.length + 1 || !pieces.join("").startsWith(sentence))
    return { summary, summaryMarks: [] };
  let end = 0;
  const marks = kinds.map((kind, index) => {
    const start = end + (pieces[2 * index]?.length ?? 0);
    end = start + (pieces[2 * index + 1]?.length ?? 0);
    return { kind, start, end };
  });
  const limit = Math.min(sentence.length, summary.length);
  return { summary, summaryMarks: shrunk(marks.filter(({ start, end }) => start < end && end <= limit)) };
}
