/** Finds what a Lisp example shows as the outcome of its code, so that it can be set apart from the code. */

import type { Range } from "../../lisp/range.ts";
import { OUTPUT_GLYPHS, SENTINEL } from "../../manual/code/flatten.ts";
import type { Segment } from "../../manual/code/segments.ts";

interface ResultLine extends Range {
  /** A value or an expansion, printed output, or an error's message. */
  className: "value" | "printed" | "signalled";
}

/** Docstrings often give a result in a comment. */
const RESULT_IN_COMMENT = new RegExp(`^;+\\s*(?:[${OUTPUT_GLYPHS}]|=>)`);
const TRIMMED_LINE = /\S(?:.*\S)?/g;

function classOf(kind: Segment["kind"], text: string): ResultLine["className"] | undefined {
  if (kind === "value" || kind === "expansion") return "value";
  if (kind === "message") return text.startsWith(SENTINEL.error) ? "signalled" : "printed";
  return kind === "comment" && RESULT_IN_COMMENT.test(text) ? "value" : undefined;
}

/** One range for each line, without its indentation, which would otherwise be coloured too. */
export function findResultLines(text: string, segments: Segment[]): ResultLine[] {
  return segments.flatMap(({ kind, start, end }) => {
    const written = text.slice(start, end);
    const className = classOf(kind, written);
    if (!className) return [];
    return [...written.matchAll(TRIMMED_LINE)].map(({ 0: line, index }) => ({
      className,
      start: start + index,
      end: start + index + line.length,
    }));
  });
}
