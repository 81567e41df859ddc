/** Divides an example into segments: its code, and the results, messages and pictures that illustrate the code. */

import { type Datum, isClosed, isKeyword, nameOf } from "../../lisp/datum.ts";
import type { Range } from "../../lisp/range.ts";
import { readDatum, readLisp, skipBlank } from "../../lisp/reader.ts";
import { ANNOTATIONS, EXAMPLE_DIALECT, OUTPUT_GLYPHS, SENTINEL } from "./flatten.ts";

export interface Segment extends Range {
  /**
   * - `code` is there to be evaluated, and `comment` is a Lisp comment;
   * - `value` follows ⇒, and `expansion` follows ≡ or ↦;
   * - `message` follows ⊣ or error→;
   * - `picture` shows a buffer, `remark` is roman text, and `text` is any other line.
   */
  kind: "code" | "comment" | "value" | "expansion" | "message" | "picture" | "remark" | "text";
}

/** Some authors type this for ⇒. */
const TYPED_RESULT = "=> ";
const GLYPH = new RegExp(`[${OUTPUT_GLYPHS}]|(?<!\\S)${TYPED_RESULT}`);
/** A line such as `--- Buffer: notes ---`. It captures the title. */
const PICTURE_BORDER = /^[ \t]*-{3,} *([A-Za-z*\ue000][^\n|]*?) *-{3,}[ \t]*$/m;
const NON_SPACE = /\S/g;
const LISP_AFTER_GAP = /\n[ \t]*\n[(;]/;
const TRAILING_COMMENT = new RegExp(`\\s;+\\s*${SENTINEL.remark}|\\s\\s;`);

export function findSegments(text: string): Segment[] {
  const segments: Segment[] = [];
  for (let start = nextNonSpace(text, 0); start < text.length; ) {
    const { kind, end } = segmentAt(text, start, segments.at(-1));
    segments.push({ kind, start, end: start + Math.max(1, text.slice(start, end).trimEnd().length) });
    start = nextNonSpace(text, Math.max(end, start + 1));
  }
  return segments;
}

function segmentAt(text: string, start: number, previous: Segment | undefined): Omit<Segment, "start"> {
  const first = text.charAt(start);
  const end = lineEnd(text, start);
  switch (first) {
    case ";":
      return { kind: "comment", end };
    case SENTINEL.result:
      return { kind: "value", end: hangingLinesEnd(text, start, resultEnd(text, start)) };
    case SENTINEL.equiv:
    case SENTINEL.expansion:
      return { kind: "expansion", end: resultEnd(text, start) };
    case SENTINEL.print:
    case SENTINEL.error: {
      const messageEnd = Math.min(find(text, TRAILING_COMMENT, start, end), find(text, GLYPH, start + 1, end));
      return { kind: "message", end: hangingLinesEnd(text, start, messageEnd) };
    }
  }
  if (text.startsWith(TYPED_RESULT, start)) return { kind: "value", end: resultEnd(text, start + 1) };
  if (ANNOTATIONS.includes(first) && first !== SENTINEL.point) return { kind: "remark", end: start + 1 };
  if (PICTURE_BORDER.test(text.slice(start, end))) return { kind: "picture", end: pictureEnd(text, start) };

  const followsCode = previous?.kind === "code" && previous.end >= lineStart(text, start);
  const glyph = find(text, GLYPH, start, end);
  // A word on the line after plain text continues that text, although by itself it would read as a symbol.
  const continuesText = previous?.kind === "text" && lineEnd(text, previous.end) + 1 === start && /\w/.test(first);
  if (followsCode || (!continuesText && isLisp(text, start, glyph)))
    return { kind: "code", end: datumEnd(text, start) };
  return { kind: "text", end: glyph };
}

/** Whether the line from `start` to `end` begins with Lisp, and is not a sentence, a command or part of a diagram. */
function isLisp(text: string, start: number, end: number): boolean {
  const { data } = readLisp(text, { start, end, dialect: EXAMPLE_DIALECT });
  const [first] = data;
  if (!first || text[start] === SENTINEL.point) return false;
  if (isKeyword(first)) return /^:[a-z]/.test(text.slice(start, end));
  if (first.type === "list" && /^[A-Z][a-z]+$/.test(nameOf(first.items[0]) ?? "")) return false;
  if (data.length === 1) return first.type !== "symbol" || /^[^|]*\w[^|]*(?<![.:,])$/.test(first.name);
  return (
    data.every((datum) => !isWord(datum) || nameOf(datum) === "nil" || nameOf(datum) === "t") && isForm(first, text)
  );
}

function isWord(datum: Datum): boolean {
  return datum.type === "symbol" && !isKeyword(datum);
}

function isForm(datum: Datum, text: string): boolean {
  if (datum.type === "constant") return text[datum.start] === "?";
  return datum.type !== "placeholder" && datum.type !== "invalid";
}

/** A form that lacks its closing parenthesis ends where something else clearly begins. */
function datumEnd(text: string, start: number): number {
  const datum = readDatum(text, start, EXAMPLE_DIALECT);
  if (isClosed(datum)) return datum.end;
  return Math.min(find(text, GLYPH, start), find(text, PICTURE_BORDER, start), find(text, /\n[ \t]*\n\(/, start));
}

/** A result is the datum after its glyph, even on a later line, and the rest of the line where that datum ends. */
function resultEnd(text: string, glyph: number): number {
  let at = nextNonSpace(text, glyph + 1);
  if (text[at] === ";") at = skipBlank(text, at, EXAMPLE_DIALECT);
  if (at >= text.length || GLYPH.test(text.slice(glyph + 1, at + 1))) return glyph + 1;
  if (PICTURE_BORDER.test(text.slice(at, lineEnd(text, at)))) return glyph + 1;
  for (;;) {
    const end = ANNOTATIONS.includes(text.charAt(at)) ? at + 1 : datumEnd(text, at);
    at = nextNonSpace(text, end);
    if (at >= lineEnd(text, end) || text[at] === ";" || GLYPH.test(text.charAt(at))) return end;
  }
}

/** Extends output over the following lines that are indented under its glyph. */
function hangingLinesEnd(text: string, glyph: number, outputEnd: number): number {
  const column = glyph - lineStart(text, glyph);
  const margin = indentation(text, glyph);
  let end = outputEnd;
  for (;;) {
    const next = nextNonSpace(text, end);
    if (next >= text.length || lineStart(text, next) !== lineEnd(text, end) + 1) return end;
    const line = text.slice(next, lineEnd(text, next));
    if (line.startsWith(";") || GLYPH.test(line) || PICTURE_BORDER.test(line)) return end;
    const indent = indentation(text, next);
    const hangs = indent > column || (margin > 0 && margin === column && indent >= margin && !line.startsWith("("));
    if (!hangs) return end;
    end = next + line.length;
  }
}

/** A picture of a buffer ends at the border that repeats its title. Without one, it ends where the Lisp resumes. */
function pictureEnd(text: string, start: number): number {
  const body = lineEnd(text, start);
  const title = PICTURE_BORDER.exec(text.slice(start, body))?.[1];
  const nextBorder = find(text, /^[ \t]*-{3,}.*-{3,}[ \t]*$/m, body);
  const nextTitle = PICTURE_BORDER.exec(text.slice(nextBorder, lineEnd(text, nextBorder)))?.[1];
  if (nextTitle === title) return lineEnd(text, nextBorder);
  const resumption = Math.min(find(text, LISP_AFTER_GAP, body), find(text, GLYPH, body));
  return resumption < nextBorder ? resumption : lineEnd(text, nextBorder);
}

/** The position of the next match, or else `limit`. */
function find(text: string, pattern: RegExp, from: number, limit = text.length): number {
  const offset = text.slice(from, limit).search(pattern);
  return offset < 0 ? limit : from + offset;
}

function nextNonSpace(text: string, from: number): number {
  NON_SPACE.lastIndex = from;
  return NON_SPACE.test(text) ? NON_SPACE.lastIndex - 1 : text.length;
}

function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
}

function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

function indentation(text: string, at: number): number {
  const start = lineStart(text, at);
  return nextNonSpace(text, start) - start;
}
