/** Lists of terms with their descriptions, in the many ways that authors lay them out. */

import { SENTINELS } from "./directives.ts";
import { bracketedAt } from "./forms.ts";
import {
  type BlockRead,
  type DocLine,
  endOfIndented,
  endsSentence,
  GAP,
  hangingLines,
  hasColumns,
  isBalanced,
  isFilled,
  isWordy,
  type Region,
  skipBlankLines,
  skipWhile,
} from "./lines.ts";
import type { DocBlock, DocInline } from "./tree.ts";

const LONGEST_TERM = 72;

const QUOTED = "[`‘].[^'’]*['’]";
/** Something that cannot be the first word of a sentence. */
const LITERAL = String.raw`(?:${QUOTED}|"[^"]*"|[${SENTINELS}]+\S*|[:%&?\\'<#@$][^\s,]*[^\s,:]|\(.*\)|\[.*\]|nil|t)`;
const NAME = String.raw`(?:${LITERAL}|[A-Z][A-Z\d_-]+|[a-z\d]+(?:[-_/]\w+)+)`;
const several = (one: string) => `${one}(?:(?:, |,? or | / | )${one}){0,5}`;

const DASHED = new RegExp(String.raw`^(${several(NAME)}|\S+)\s+(?:(?:-+|[—–:])\s+(?=\S)|(?=(?:=|[-=]{1,2}>)\s+\S))`);
const WITH_COLON = new RegExp(String.raw`^(${several(NAME)}|[a-z\d-]+|[A-Z]):\s+(?=\S)`);
const SPACED = new RegExp(String.raw`^(${QUOTED}|"[^"]*"|[${SENTINELS}]|[:%][^\s,]+|nil|t) (?=\S)`);
const ALONE = new RegExp(`^(?:${several(NAME)}|:\\S+ .{1,30}|[^\\sA-Z]*[^\\sA-Z:.,]):?,?$`);
const KEY_NAMES = /^(?:[ACHMSs]-\S+|RET|TAB|LFD|ESC|SPC|DEL)(?:,? (?:[ACHMSs]-\S+|RET|TAB|LFD|ESC|SPC|DEL|[!-~]))*$/;
const SEPARATOR = /^(?:-+|[—–:])\s+(?=\S)/;
/** What follows a form in an example. */
const OUTPUT = /^(?:;|[=-]=?>|[⇒→≡↦])/;

/** A line with a term, and the start of its description. */
interface TermLine {
  term: string;
  /** Where the description starts. */
  column: number;
  /** `gap` is sure by itself. The others also occur in running text, so they need company. */
  style: "gap" | "dash" | "colon" | "space";
}

function gapLineOf(text: string): TermLine | undefined {
  GAP.lastIndex = 0;
  const gap =
    /^\S{1,4}[.:?!]( {2,})(?=\S)/.exec(text) && !/^\p{L}{2,}\. {2}\S/u.test(text) ? / +/.exec(text) : GAP.exec(text);
  if (!gap) return undefined;
  const term = text.slice(0, gap.index);
  const isNarrow = gap[0] === "  ";
  if (term.split(" ").length > (isNarrow ? 3 : 5) && !ALONE.test(term)) return undefined;
  if (/^\S+ \S+ .*[a-z]\.$/.test(term)) return undefined;
  const end = gap.index + gap[0].length;
  const column = end + (SEPARATOR.exec(text.slice(end))?.[0].length ?? 0);
  return { term: term.replace(/(?<=\S{2}):$| -+$/, ""), column, style: isNarrow ? "dash" : "gap" };
}

/** A form such as (not PATTERN), which is so long that only one space is left before its description. */
function formLineOf(text: string): TermLine | undefined {
  const term = /^\([^\s\p{Lu}]+ [^\p{Ll}]*\(?\p{Ll}*[^\p{Ll}]*\) +\p{L}/u.test(text) ? bracketedAt(text, 0) : undefined;
  const description = term && text.slice(term.length).trimStart();
  if (!term || !description || !isWordy(description, 2)) return undefined;
  return {
    term,
    column: text.length - description.length,
    style: /^\p{Lu}\p{Ll}/u.test(description) ? "dash" : "space",
  };
}

function termLineOf({ text }: DocLine): TermLine | undefined {
  const opening = text.slice(0, 2 * LONGEST_TERM);
  const matching = (pattern: RegExp, style: TermLine["style"]) => {
    const match = pattern.exec(opening);
    return match ? { term: match[1] as string, column: match[0].length, style } : undefined;
  };
  const found =
    matching(DASHED, "dash") ??
    gapLineOf(opening) ??
    formLineOf(opening) ??
    matching(WITH_COLON, "colon") ??
    matching(SPACED, "space");
  if (!found || found.term.length > LONGEST_TERM || found.term.startsWith("#+") || !isBalanced(found.term))
    return undefined;
  const description = text.slice(found.column);
  const isExample = /^['`]?\(/.test(found.term) && OUTPUT.test(text.slice(found.term.length).trimStart());
  return isExample || hasColumns(description) || (/^(?:;|\/[/*]|<-)|[;{]$/.test(description) && !isWordy(description))
    ? undefined
    : found;
}

/** One item of the list: its terms, and the lines that describe them. */
interface DescribedTerms {
  terms: string[];
  body: DocLine[];
  next: number;
  column?: number;
  style: TermLine["style"] | "below";
}

const isTermAlone = ({ text }: DocLine) => text.length <= LONGEST_TERM && ALONE.test(text) && isBalanced(text);

/** Terms on lines of their own, with the description indented below them. */
function entryBelow({ lines }: Region, at: number, isFirst: boolean): DescribedTerms | undefined {
  const { indent, text } = lines[at] as DocLine;
  let from = skipWhile(lines, at, (line) => line.indent === indent && line.text && isTermAlone(line));
  // Once a list is under way, a term may be a few plain words.
  if (from === at && !isFirst && /^\S+(?: \S+){0,2}(?<![.:])$/.test(text) && lines[at + 1]?.text) from++;
  if (from === at) return undefined;
  const next = endOfIndented(lines, from, indent);
  const body = lines.slice(skipBlankLines(lines, from), next);
  const opening = body[0]?.text;
  if (!opening || OUTPUT.test(opening) || !isWordy(opening, /^\p{Lu}\p{Ll}/u.test(opening) ? 1 : 3)) return undefined;
  if (!isTermAlone(lines[at] as DocLine) && opening.startsWith("(")) return undefined;
  const terms = lines.slice(at, from).map((line) => line.text.replace(/(?<=\S{2})[:,]$/, ""));
  return { terms, body, next, style: "below" };
}

/** A line whose term reaches so near to the descriptions above it that no gap is left. */
function alignedLineOf({ text }: DocLine, above: DescribedTerms | undefined): TermLine | undefined {
  const column = above?.style === "gap" ? above.column : undefined;
  if (column === undefined || text[column - 1] !== " " || !isWordy(text.slice(column), 1)) return undefined;
  const term = text.slice(0, column).trim();
  return ALONE.test(term) && isBalanced(term) ? { term, column, style: "gap" } : undefined;
}

function entryAt(region: Region, at: number, above: DescribedTerms | undefined): DescribedTerms | undefined {
  const { lines } = region;
  const line = lines[at] as DocLine;
  const found = termLineOf(line) ?? alignedLineOf(line, above);
  const below = found && found.style !== "space" ? undefined : entryBelow(region, at, !above);
  if (below || !found) return below;
  // A quoted name may start any line of a description.
  const isSibling = (other: DocLine) => {
    const style = other.indent === line.indent ? termLineOf(other)?.style : undefined;
    return style !== undefined && (style !== "space" || found.style === "space" || found.style === "gap");
  };
  return { ...found, terms: [found.term], ...hangingLines(region, at, found.column, isSibling) };
}

function termOf(text: string, region: Region): DocInline[] {
  if (KEY_NAMES.test(text)) return [{ type: "keys", keys: text }];
  const children = region.inlines(text);
  const isBare = children.every(({ type }) => type === "text" || type === "metavariable" || type === "code");
  const isCode = /^(?:[^\s\p{Lu}]\S*|\S|[:(["'].*|[a-z\d-]+(?:, [a-z\d-]+)+)$/u.test(text) && !/[`‘].+['’]/.test(text);
  const hasText = children.some(({ type }) => type === "text");
  return isBare && isCode && hasText ? [region.code(text)] : children;
}

export function readTerms(region: Region, start: number): BlockRead {
  const { lines } = region;
  const { indent } = lines[start] as DocLine;
  const entries: DescribedTerms[] = [];
  for (let at = start; lines[at]?.indent === indent; at = skipBlankLines(lines, entries.at(-1)?.next ?? at)) {
    const entry = lines[at]?.text ? entryAt(region, at, entries.at(-1)) : undefined;
    // After a blank line, a sentence that starts with a name is no longer part of a table.
    const isSentence = entry?.style === "space" && entries[0] && entries[0].style !== "space" && !lines[at - 1]?.text;
    if (!entry || (isSentence && !region.isSetOff)) break;
    entries.push(entry);
  }
  const [first] = entries;
  if (!first || !isConvincing(region, start, entries)) return undefined;
  const block: DocBlock = {
    type: "terms",
    entries: entries.map(({ terms, body }) => ({
      terms: terms.map((term) => termOf(term, region)),
      blocks: region.blocks(body),
    })),
  };
  return { block, next: entries.at(-1)?.next ?? start };
}

function isConvincing(region: Region, start: number, entries: DescribedTerms[]): boolean {
  const { lines, isSetOff } = region;
  const before = lines[start - 1]?.text ? lines[start - 1] : undefined;
  const isAnnounced = isSetOff || (before ?? lines[start - 2])?.text.endsWith(":") === true;
  const interrupts =
    before && !before.text.endsWith(":") && !endsSentence(before.text) && isFilled(before, lines[start] as DocLine);
  if (interrupts && entries[0]?.style !== "gap") return false;
  if (entries.every(({ style }) => style === "space")) return entries.length > 1 && isAnnounced;
  if (entries.length > 1) return true;
  const style = entries[0]?.style;
  // A word between two examples, such as "where" or "becomes", is part of a sentence.
  if (style === "below" && /^[a-z]{2,}(?<!^nil)$/.test(entries[0]?.terms[0] ?? "")) return false;
  return (
    style === "gap" || style === "below" || (style === "dash" && isSetOff && isWordy(entries[0]?.body[0]?.text ?? ""))
  );
}
