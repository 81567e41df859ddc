import { lineFinder } from "../../lines.ts";
import type { Location } from "../tree.ts";

/** Stands before the newline of a line that ended in a comment: such a newline ends a command, but is no space. */
export const COMMENT = "\x7f";

/** A part of the output that came from one place in the source, as in a source map. */
interface Segment extends Location {
  offset: number;
  countsLines: boolean;
  /** The line of the output on which it starts, once that has been asked. */
  outputLine: number;
}

/** Expanded text, which knows where each of its characters came from. */
export class ExpandedText {
  readonly #chunks: string[] = [];
  readonly #segments: Segment[] = [];
  #length = 0;
  #indent = "";
  #atLineStart = true;
  #text: string | undefined;
  #lineAt: ((offset: number) => number) | undefined;
  /** The segment that was last asked for. */
  #cursor = 0;

  write(text: string, at: Location, countsLines: boolean): void {
    if (text === "") return;
    // A line's indentation is held back, since it goes away with a command that takes the whole line.
    let end = text.length;
    while (end > 0 && (text[end - 1] === " " || text[end - 1] === "\t")) end--;
    if (end === 0 && this.#atLineStart) {
      this.#indent += text;
      return;
    }
    this.#atLineStart = text[end - 1] === "\n";
    const chunk = this.#indent + (this.#atLineStart ? text.slice(0, end) : text);
    this.#indent = this.#atLineStart ? text.slice(end) : "";
    this.#segments.push({ offset: this.#length, file: at.file, line: at.line, countsLines, outputLine: -1 });
    this.#chunks.push(chunk);
    this.#length += chunk.length;
  }

  /** Ends the line for a command that took the rest of it. A line with nothing else on it vanishes. */
  dropLine(at: Location, keepsSpace = false): void {
    // After a line that a comment has joined to this one, the indentation is the space between two words.
    const isSpace = this.#indent !== "" && this.#chunks.at(-1)?.endsWith(`${COMMENT}\n`);
    if (this.#atLineStart && !(isSpace && keepsSpace)) this.#indent = "";
    else this.write(`${COMMENT}\n`, at, false);
  }

  /** The whole text. Nothing may be written after this. */
  get text(): string {
    this.#text ??= this.#chunks.join("");
    return this.#text;
  }

  /** Quickest when asked in ascending order, as a parser does. */
  locate(offset: number): Location {
    const segments = this.#segments;
    let index = this.#cursor;
    while (index > 0 && (segments[index]?.offset ?? 0) > offset) index--;
    while ((segments[index + 1]?.offset ?? Number.POSITIVE_INFINITY) <= offset) index++;
    const segment = segments[index];
    if (!segment) return { file: "", line: 1 };
    this.#cursor = index;
    if (!segment.countsLines) return { file: segment.file, line: segment.line };
    this.#lineAt ??= lineFinder(this.text);
    if (segment.outputLine < 0) segment.outputLine = this.#lineAt(segment.offset);
    return { file: segment.file, line: segment.line + this.#lineAt(offset) - segment.outputLine };
  }
}
