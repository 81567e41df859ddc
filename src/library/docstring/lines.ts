/** Lines of filled text, and what their shape says of them. */

import { type Directives, SENTINELS } from "./directives.ts";
import type { DocBlock, DocInline } from "./tree.ts";

export interface DocLine {
  indent: number;
  /** Without the space around it. A tab inside it is padded with spaces, so that each character is one column. */
  text: string;
  /** The column at which it ended in the source. */
  end: number;
}

/** Lines that belong together, such as a list item's, and the means to read them. */
export interface Region {
  lines: DocLine[];
  /** The least indentation of its lines. */
  margin: number;
  /** Whether it is set off from the running text. Such text is reflowed only if it is clearly prose. */
  isSetOff: boolean;
  /** Turns sentinels into plain text. */
  expand(text: string): string;
  inlines(text: string): DocInline[];
  code(text: string): DocInline;
  blocks(lines: DocLine[]): DocBlock[];
}

/** A block, and the index of the first line after it. */
export type BlockRead = { block: DocBlock; next: number } | undefined;

const TAB_WIDTH = 8;

export function linesOf(directives: Directives): DocLine[] {
  return directives.text.split(/\r?\n/).map((source) => {
    const padded = source.includes("\t") ? padTabs(source) : source;
    const text = padded.trim();
    const indent = text ? padded.length - padded.trimStart().length : 0;
    return { indent, text, end: indent + directives.sourceWidth(text) };
  });
}

function padTabs(line: string): string {
  return line
    .split("\t")
    .reduce((done, part) => `${done}\t${" ".repeat(TAB_WIDTH - 1 - (done.length % TAB_WIDTH))}${part}`);
}

export function marginOf(lines: DocLine[]): number {
  return lines.reduce((least, { indent, text }) => (text ? Math.min(least, indent) : least), Number.POSITIVE_INFINITY);
}

/** The lines as they stand, less their common indentation. */
export function textOfLines(lines: DocLine[]): string {
  const margin = marginOf(lines);
  return lines.map(({ indent, text }) => text && " ".repeat(indent - margin) + text.replaceAll("\t", " ")).join("\n");
}

/** The index of the first line from `from` on that fails `test`. */
export function skipWhile(lines: DocLine[], from: number, test: (line: DocLine) => unknown): number {
  let at = from;
  while (at < lines.length && test(lines[at] as DocLine)) at++;
  return at;
}

export const skipBlankLines = (lines: DocLine[], from: number) => skipWhile(lines, from, ({ text }) => !text);

/** Where the lines from `from` on that are indented past `column` end, without the blank lines after them. */
export function endOfIndented(lines: DocLine[], from: number, column: number): number {
  let end = skipWhile(lines, from, ({ indent, text }) => !text || indent > column);
  while (end > from && !lines[end - 1]?.text) end--;
  return end;
}

/** Authors fill to between 65 and 80 columns, and often break a line a little early. */
const NARROWEST_FILL = 62;

/** How wide `line` would be with the word that starts `next`. */
export function widthWith(line: DocLine, next: DocLine): number {
  const space = next.text.indexOf(" ");
  return line.end + 1 + (next.end - next.indent) - (space < 0 ? 0 : next.text.length - space);
}

/** Whether `line` ends only because the next word did not fit. */
export const isFilled = (line: DocLine, next: DocLine) => widthWith(line, next) > NARROWEST_FILL;

export const endsSentence = (text: string) =>
  /[.!?]["')\]]*$/.test(text.slice(-8)) && !/\b(?:e\.g|i\.e|cf|vs)\.$/i.test(text.slice(-8));

/** Space that separates columns. Two spaces after punctuation only separate sentences. */
export const GAP = /(?<![ \t])(?:[ ]*\t[ \t]*|(?<![.!?]["')\]]*) {3,}| {4,}|(?<![.!?:;,]["')\]]*) {2})(?=\S)/g;
/** A stray second space is a common slip, so only a wider gap shows that a line of running text has columns. */
export const hasColumns = (text: string) =>
  text.includes("\t") || (text.includes("   ") && /(?<![.!?]["')\]]* ?) {3}|\S {5}/.test(text));

export const isRule = (text: string) => /^[-=_~*+#|][-=_~*+#| \t]{2,}$/.test(text);
export const isDrawing = (text: string) =>
  isRule(text) || /^\|.*\|$|^\|(?: |$)|[-=_]{4}[+|>]|[+|<,`][-=_]{4}|[─-╿]|^[\^|/\\v \t]+$/.test(text);

export const isLaidOut = ({ text }: DocLine) => hasColumns(text) || isDrawing(text);

const WORD = new RegExp(
  `^[("]*(?:\\p{L}[\\p{L}'’/-]*|\\d+|[\`‘].*|.*['’]|[${SENTINELS}]+|e\\.g|i\\.e|-+)[.,;:!?)"]*$`,
  "u",
);
const CODE = /^(?:\((?:defun|defvar|defmacro|setq) |\/[/*]|[#$%>@<\\{}]|\w+ ?[:+]?= )|[{}]$|\w\([^()]*\);$|\w = \S+;$/;

/** Whether `text` could be a sentence or the start of one, unlike a command line or a piece of a program. */
export function isWordy(text: string, leastWords = 3): boolean {
  const tokens = text.split(/\s+/);
  const count = tokens.filter((token) => WORD.test(token)).length;
  return count >= leastWords && count / tokens.length >= 0.6 && /\p{Ll}{2}/u.test(text) && !CODE.test(text);
}

export function isBalanced(text: string): boolean {
  const bare = text.replace(/"(?:[^"\\]|\\.)*"|[`‘][^\s'’]+['’]|[?\\]./g, "");
  return /^\S{0,2}$/.test(bare) || bare.split(/[([]/).length === bare.split(/[)\]]/).length;
}

/**
 * The description that starts at `column` of the line at `at`, with the lines that go on with it.
 * `isSibling` tells a line that starts the next item, even in the middle of a sentence.
 */
export function hangingLines({ lines }: Region, at: number, column: number, isSibling: (line: DocLine) => boolean) {
  const first = lines[at] as DocLine;
  let next = at + 1;
  // Some authors do not indent the later lines of an item. Between blank lines, all of a paragraph is the item's.
  const isParagraph = !lines[at - 1]?.text;
  for (let line = lines[next]; line?.text && line.indent === first.indent; line = lines[++next]) {
    const previous = lines[next - 1] as DocLine;
    const goesOn = isFilled(previous, line) && !endsSentence(previous.text);
    if (isSibling(line) || !(goesOn || (isParagraph && next > at + 1 && isWordy(line.text, 1)))) break;
  }
  const flush = lines.slice(at + 1, next);
  const from = next;
  next = endOfIndented(lines, from, first.indent);
  // Numbers that are aligned on the right have different indentations.
  const sibling = lines.slice(from, next).findIndex((line) => line.indent < first.indent + 2 && isSibling(line));
  if (sibling >= 0) next = from + sibling;
  const rest = lines.slice(from, next);
  const indent = Math.min(first.indent + column, marginOf(rest));
  const opening = [{ ...first, text: first.text.slice(column) }, ...flush].map((line) => ({ ...line, indent }));
  return { body: [...opening, ...rest], next };
}
