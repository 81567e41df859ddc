/** Lists, tables and headings, and which structure a line starts. */

import { readExample } from "./examples.ts";
import {
  type BlockRead,
  type DocLine,
  endsSentence,
  GAP,
  hangingLines,
  hasColumns,
  isBalanced,
  isDrawing,
  isLaidOut,
  isRule,
  isWordy,
  type Region,
  skipBlankLines,
  skipWhile,
} from "./lines.ts";
import { readTerms } from "./terms.ts";
import type { DocBlock } from "./tree.ts";

/** Most lines are like this, and start no structure. It saves time to see that at once. */
const PLAIN_SENTENCE = /^[A-Za-z][a-z]{1,15} (?:[A-Za-z][\w-]*,? ){4}(?!.*(?:\t| {3}))/;
/** So is one of two words or more, with no gap and nothing drawn, whose first word is no term: "the `a'.", "POT is hot." */
const PLAIN_WORDS =
  /^(?!nil\b|.*(?:\t| {2}|[-=_]{4}|[─-╿]))(?:[A-Za-z][a-z]+,? [\w`‘("]|[A-Z][A-Z-]+ (?!or |nil )[a-z]{2,} )/;

export const isRunningText = ({ text }: DocLine) => PLAIN_WORDS.test(text) || PLAIN_SENTENCE.test(text);

/** The list, table or example that starts at the line `at`. Where two would fit, the first one here wins. */
export function readStructure(region: Region, at: number): BlockRead {
  if (isRunningText(region.lines[at] as DocLine)) return undefined;
  return readTable(region, at) ?? readList(region, at) ?? readTerms(region, at) ?? readExample(region, at);
}

const MARK =
  /^(?:(?<bullet>[-*+•·o]|--|\*\*)|\(?(?:\d{1,2}|[a-z]|[ivx]{2,4})\)|(?:\d{1,2}|[a-h])\.|\[\d{1,2}\])[ \t]+(?=\S)/;

function markOf({ text }: DocLine) {
  const match = MARK.exec(text);
  // In "(a) - one element", the letter is a term.
  if (!match || isRule(text) || /^\S+\) +--? /.test(text)) return undefined;
  const written = match[0].trim();
  const { bullet } = match.groups ?? {};
  return {
    written,
    width: match[0].length,
    style: bullet ?? written.replace(/\w+/, "1"),
    isBullet: bullet !== undefined,
  };
}

export function readList(region: Region, start: number): BlockRead {
  const { lines } = region;
  const first = lines[start] as DocLine;
  const opening = markOf(first);
  if (!opening) return undefined;
  const isSibling = (line: DocLine) =>
    Math.abs(line.indent - first.indent) <= (opening.isBullet ? 0 : 1) && markOf(line)?.style === opening.style;

  const items: { mark: string; body: DocLine[] }[] = [];
  let next = start;
  for (let at = start; lines[at] && isSibling(lines[at] as DocLine); at = skipBlankLines(lines, next)) {
    const { written, width, isBullet } = markOf(lines[at] as DocLine) ?? opening;
    const item = hangingLines(region, at, width, isSibling);
    items.push({ mark: isBullet && written !== "o" ? "" : written, body: item.body });
    next = item.next;
  }

  // Filling can bring a dash or a number to the start of a line.
  const before = lines[start - 1];
  const interrupts = before?.text && !before.text.endsWith(":") && !endsSentence(before.text);
  if (items.length === 1 && (interrupts || opening.written === "o" || opening.written === "--")) return undefined;
  // A table of characters may well start with one of these.
  const following = lines[next];
  if (
    opening.isBullet &&
    opening.width > 2 &&
    following?.indent === first.indent &&
    /^\S{1,3}(?:\t| {2})/.test(following.text)
  )
    return undefined;
  // Marks that belong to a drawing, or to a sample of some text, have columns after them.
  if (items.some(({ body }) => body.filter(isLaidOut).length > 1 && body[0] && isLaidOut(body[0]))) return undefined;
  const block: DocBlock = {
    type: "list",
    items: items.map(({ mark, body }) => ({ mark, blocks: region.blocks(body) })),
  };
  return { block, next };
}

const cellsOf = ({ text }: DocLine) =>
  /^\|.+\|$/.test(text)
    ? text
        .slice(1, -1)
        .split("|")
        .map((cell) => cell.trim())
    : text.split(GAP);

/** Rows that all have the same number of cells: three or more, or two below a heading with a rule. */
function readTable(region: Region, start: number): BlockRead {
  const { lines } = region;
  const isRow = ({ text }: DocLine) => hasColumns(text) || isDrawing(text) || /\S {2}\S.* {2}\S/.test(text);
  const next = skipWhile(lines, start, isRow);
  const isCutShort = lines[next]?.text && (region.isSetOff || (lines[next]?.indent ?? 0) > region.margin);
  if (next - start < 2 || isCutShort) return undefined;
  const all = lines.slice(start, next);
  const rows = all.filter(({ text }) => !isRule(text));
  const hasHead = isRule(all[all.indexOf(rows[0] as DocLine) + 1]?.text ?? "");
  const cells = rows.map(cellsOf);
  const width = cells[0]?.length ?? 0;
  const isRegular = cells.every(
    (row, index) =>
      row.length === width &&
      row.every((cell) => isBalanced(cell) && !isDrawing(cell) && !/^(?:;|\/[/*]|=>)|;$/.test(cell)) &&
      rows[index]?.indent === rows[0]?.indent,
  );
  if (rows.length < 2 || width < (hasHead ? 2 : 3) || !isRegular) return undefined;
  if (!hasHead && cells.every((row) => /^(?:-+|[:=])$/.test(row[1] ?? ""))) return undefined;
  const content = cells.map((row) => row.map(region.inlines));
  return { block: { type: "table", head: hasHead ? content.shift() : undefined, rows: content }, next };
}

const LONGEST_HEADING = 60;
const OUTLINED = /^(?:\*+|#+|;+|={2,}) +(\p{L}.*?)(?: +[=*#;]+)?:?$/u;
/** "Usage:", "Known bugs:". Unlike "For example:", it is no part of a sentence. */
const LABEL =
  /^(?!(?:For|To|Then|Or|And|If|In|With|Here|Th\w+|It|You|E\.g|Use|Add|See|Try|Put|Like)\b)(\p{Lu}[\p{L}/-]*(?: [\p{L}/&-]+){0,3}):$/u;

const TITLE = /^(?!(?:Or|And|Then|Enjoy|Thanks|Have|Good)\b)(\p{Lu}[\p{L}/-]*(?: [\p{L}/&-]+){0,3})$/u;

/** A short line with a rule below it, and perhaps one above. */
export function readUnderlinedHeading(region: Region, start: number): BlockRead {
  const { lines } = region;
  const at = isRule(lines[start]?.text ?? "") ? start + 1 : start;
  const [title = "", rule = ""] = [lines[at]?.text, lines[at + 1]?.text];
  const isUnderlined = /^([-=~*_])\1{2,}$/.test(rule) && (at > start || Math.abs(rule.length - title.length) < 6);
  if (!isUnderlined || region.isSetOff || lines[start - 1]?.text || title.length > LONGEST_HEADING) return undefined;
  if (!/\p{L}{2}/u.test(title) || /\t| {3}/.test(title)) return undefined;
  return { block: { type: "heading", children: region.inlines(title.replace(/:$/, "")) }, next: at + 2 };
}

/** A heading of a Commentary, as Outline mode, Org or Markdown has it, or a label alone on its line. */
export function readCommentHeading(region: Region, start: number): BlockRead {
  const { lines } = region;
  const { text } = lines[start] as DocLine;
  const following = lines[skipBlankLines(lines, start + 1)];
  if (lines[start - 1]?.text || lines[start + 1]?.text || !following || text.length > LONGEST_HEADING) return undefined;
  const isBullet = text.startsWith("* ") && [following, lines[start - 2]].some((line) => line?.text.startsWith("* "));
  const title = (OUTLINED.exec(text) ?? LABEL.exec(text) ?? TITLE.exec(text))?.[1];
  if (!title || isBullet || title.endsWith(".") || (title.includes(" ") && !isWordy(title.toLowerCase(), 1)))
    return undefined;
  return { block: { type: "heading", children: region.inlines(title) }, next: start + 1 };
}
