import type { Location } from "../tree.ts";
import { countLines } from "./input.ts";

/** Stands before the newline of a line that ended in a comment: such a newline ends a command, but is no space. */
export const COMMENT = "\x7f";

interface Stretch extends Location {
  offset: number;
  countsLines: boolean;
}

/** Expanded text, which knows where each of its characters came from. */
export class Output {
  readonly #chunks: string[] = [];
  readonly #stretches: Stretch[] = [];
  #length = 0;
  #indent = "";
  #atLineStart = true;
  #text: string | undefined;
  #cursor = { stretch: 0, offset: 0, lines: 0 };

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
    this.#stretches.push({ offset: this.#length, file: at.file, line: at.line, countsLines });
    this.#chunks.push(chunk);
    this.#length += chunk.length;
  }

  /** Ends the line for a command that took the rest of it. A line with nothing else on it vanishes. */
  dropLine(at: Location): void {
    if (this.#atLineStart) this.#indent = "";
    else this.write(`${COMMENT}\n`, at, false);
  }

  /** The whole text. Nothing may be written after this. */
  get text(): string {
    this.#text ??= this.#chunks.join("");
    return this.#text;
  }

  /** Quickest when asked in ascending order, as a parser does. */
  locate(offset: number): Location {
    const cursor = this.#cursor;
    const stretches = this.#stretches;
    let index = cursor.stretch;
    while (index > 0 && (stretches[index]?.offset ?? 0) > offset) index--;
    while ((stretches[index + 1]?.offset ?? Number.POSITIVE_INFINITY) <= offset) index++;
    const stretch = stretches[index];
    if (!stretch) return { file: "", line: 1 };
    if (index !== cursor.stretch) Object.assign(cursor, { stretch: index, offset: stretch.offset, lines: 0 });
    if (stretch.countsLines) {
      cursor.lines += countLines(this.text, cursor.offset, offset) - countLines(this.text, offset, cursor.offset);
    }
    cursor.offset = offset;
    return { file: stretch.file, line: stretch.line + cursor.lines };
  }
}
