import { type Report, Reporter } from "./diagnostics.ts";
import { COMMENT, type ExpandedText } from "./expand/expanded-text.ts";
import type { Location } from "./tree.ts";

const BLANK_LINE = /[ \t\f]*\n/y;
const WHITE_SPACE = new RegExp(`[ \\t\\n\\f${COMMENT}]*`, "y");
const LINE_END = new RegExp(`[ \\t]*${COMMENT}?\\n`, "y");
const END = /[ \t]*@end[ \t]+([\w-]+)/y;

const [HYPHEN, UNDERSCORE] = [45, 95];
const isAlphanumeric = (code: number) =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57);
const isInName = (code: number) => isAlphanumeric(code) || code === HYPHEN || code === UNDERSCORE;

/** A position in expanded text. */
export class Scanner extends Reporter {
  readonly text: string;
  readonly #source: ExpandedText;
  position = 0;

  constructor(source: ExpandedText, report: Report) {
    super(report);
    this.text = source.text;
    this.#source = source;
  }

  get next(): string | undefined {
    return this.text[this.position];
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  get atBlankLine(): boolean {
    if (this.text.charCodeAt(this.position - 1) !== 10) return false;
    BLANK_LINE.lastIndex = this.position;
    return BLANK_LINE.test(this.text);
  }

  location(offset = this.position): Location {
    return this.#source.locate(offset);
  }

  take(expected: string): boolean {
    const found = this.text.startsWith(expected, this.position);
    if (found) this.position += expected.length;
    return found;
  }

  /** Takes what a sticky `pattern` matches here. */
  takeMatch(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  /** Like `takeMatch`, without the cost of a match's array. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    const found = pattern.test(this.text);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  skipWhiteSpace(): void {
    this.skip(WHITE_SPACE);
  }

  skipSpaces(): void {
    this.position = this.#afterSpaces();
  }

  /** Moves to the next line, if this one has nothing more on it. */
  endLine(): boolean {
    return this.skip(LINE_END);
  }

  /** Takes the rest of the line without reading commands in it. */
  rawLine(): string {
    const newline = this.text.indexOf("\n", this.position);
    const end = newline < 0 ? this.text.length : newline + 1;
    const line = this.text.slice(this.position, end);
    this.position = end;
    return line.replace(COMMENT, "").trim();
  }

  /** The name after the `@` at `offset`: a word, or any one character. */
  commandName(offset: number): string {
    const { text } = this;
    let end = offset + 2;
    if (isAlphanumeric(text.charCodeAt(offset + 1))) {
      while (isInName(text.charCodeAt(end))) end++;
    }
    return text.slice(offset + 1, end);
  }

  /** The command that comes next on this line, or "". */
  commandAhead(): string {
    const offset = this.#afterSpaces();
    return this.text[offset] === "@" ? this.commandName(offset) : "";
  }

  /** Takes the command `name`, if it comes next. */
  takeCommand(name: string): boolean {
    if (this.commandAhead() !== name) return false;
    this.position = this.#afterSpaces() + 1 + name.length;
    return true;
  }

  /** The block that an `@end` coming next would close. */
  endAhead(): string | undefined {
    END.lastIndex = this.position;
    return END.exec(this.text)?.[1];
  }

  /** Takes `@end name`, if it comes next. Text after it on its line is left to be read. */
  takeEnd(name: string): boolean {
    if (this.endAhead() !== name) return false;
    this.skip(END);
    if (!this.endLine()) this.skipSpaces();
    return true;
  }

  #afterSpaces(): number {
    let offset = this.position;
    while (this.text[offset] === " " || this.text[offset] === "\t") offset++;
    return offset;
  }
}
