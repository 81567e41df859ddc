import { lineFinder } from "../../lines.ts";
import { TexinfoFailure } from "../diagnostics.ts";
import { LIMITS, tooLarge } from "../limits.ts";
import type { Location } from "../tree.ts";

export interface InputFrame {
  /** A file counts its lines. All of an expansion stands at the line of its call. */
  kind: "file" | "expansion";
  /** The file's real name, or the command that was expanded. */
  name: string;
  text: string;
  position: number;
  file: string;
  lineAt(position: number): number;
}

/** The texts being read: files and expansions, the innermost last. */
export class Input {
  readonly frames: InputFrame[] = [];
  #expansions = 0;
  #characters = 0;
  #generated = 0;

  get top(): InputFrame | undefined {
    return this.frames[this.frames.length - 1];
  }

  pushFile(text: string, file: string, name: string, at: Location): void {
    this.#push({ kind: "file", name, text, position: 0, file, lineAt: lineFinder(text) }, at);
  }

  pushExpansion(text: string, name: string, at: Location): void {
    this.#generated += text.length;
    this.#push({ kind: "expansion", name, text, position: 0, file: at.file, lineAt: () => at.line }, at);
  }

  #push(frame: InputFrame, at: Location): void {
    if (this.frames.length >= LIMITS.expansionDepth) {
      const problem = `${frame.name} is nested more than ${LIMITS.expansionDepth} expansions deep`;
      throw new TexinfoFailure("expansion-too-deep", at, problem, "Does it call itself without end?");
    }
    this.spend(frame.text.length, frame.name, at);
    this.frames.push(frame);
  }

  /** Counts one expansion against the limits. */
  spend(characters: number, name: string, at: Location): void {
    this.#characters += characters;
    if (++this.#expansions > LIMITS.expansions || this.#generated > LIMITS.generatedCharacters)
      throw explosion(name, at);
    if (this.#characters > LIMITS.manualCharacters) throw tooLarge(LIMITS.manualCharacters, "characters", at);
  }

  isOpen(name: string): boolean {
    return this.frames.some((frame) => frame.name === name);
  }

  /** The place of the next character. */
  location(): Location {
    const frame = this.top;
    if (!frame) return { file: "", line: 0 };
    return { file: frame.file, line: frame.lineAt(frame.position) };
  }

  /** Takes what a sticky `pattern` matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    const frame = this.top;
    if (!frame) return null;
    pattern.lastIndex = frame.position;
    const match = pattern.exec(frame.text);
    if (match) frame.position = pattern.lastIndex;
    return match;
  }

  /** Takes text up to and including a match of the global `pattern`. It reads on after an expansion, not a file. */
  takeThrough(pattern: RegExp): { text: string; delimiter: string | undefined } {
    let text = "";
    for (let frame = this.top; frame; frame = this.top) {
      const start = frame.position;
      const match = this.take(pattern);
      if (match) return { text: text + frame.text.slice(start, match.index), delimiter: match[0] };
      text += frame.text.slice(start);
      frame.position = frame.text.length;
      if (frame.kind === "file") break;
      this.frames.pop();
    }
    return { text, delimiter: undefined };
  }

  /** The rest of the line, without its newline. */
  takeLine(): string {
    return this.takeThrough(/\n/g).text;
  }

  /** The lines before `@end name`, as they are. Blocks that `opener` matches nest. */
  takeBlock(name: string, at: Location, opener?: RegExp): string {
    const end = new RegExp(`^[ \\t]*@end[ \\t]+${name}(?![\\w-])`);
    let body = "";
    for (let depth = 1; ; ) {
      const { text, delimiter } = this.takeThrough(/\n/g);
      if (end.test(text) && --depth === 0) return body;
      if (!delimiter) throw new TexinfoFailure("unclosed-block", at, `@${name} is never closed`, `Add “@end ${name}”.`);
      if (opener?.test(text)) depth++;
      body += `${text}\n`;
    }
  }
}

export function explosion(name: string, at: Location): TexinfoFailure {
  const hint = "Look for macros, values or includes that multiply one another.";
  return new TexinfoFailure("expansion-too-large", at, `${name} expands to more text than any manual holds`, hint);
}
