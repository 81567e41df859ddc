import { hasCjk } from "./cjk.ts";
import { type Report, TexinfoFailure, unclosed } from "./diagnostics.ts";
import { COMMENT, type ExpandedText } from "./expand/expanded-text.ts";
import { DIRECTIVE_NAMES } from "./expand/expander.ts";
import { appendAll, appendText, isMarker, shrunk, trim } from "./inline-list.ts";
import { LIMITS } from "./limits.ts";
import { Scanner } from "./scanner.ts";
import type { Block, Container, Document, Float, Inline, Location, NodeStart } from "./tree.ts";

type InlineParser = (parser: Parser, name: string, content: Inline[]) => void;

export type CommandSyntax =
  /** Stands inside text. */
  | { kind: "inline"; parse: InlineParser }
  /** Ends a paragraph. A `root` also ends every open block. `astray` reads it in a place where it cannot do its job. */
  | { kind: "block" | "root"; parse(parser: Parser, name: string, blocks: Block[]): void; astray?: InlineParser }
  /** Divides or ends what another command began, and is read by that command: `@item`, `@end`. */
  | { kind: "part"; within: string; astray?: InlineParser };

export type CommandTable = Record<string, CommandSyntax>;

/** What ends a run of text: a blank line, the line's end, or only another block. */
type TextFlow = "paragraph" | "line" | "preformatted";

export interface Environment {
  /** The command that `@end` names, or "{" for blocks in braces. */
  name: string;
  /** The parts that it reads itself. */
  parts?: readonly string[];
  element?: Container | Float;
}

const PLAIN_GROUP = new RegExp(`\\{[^@{}\\n${COMMENT}]+\\}`, "y");
const WORD_GROUP = new RegExp(`\\{[^@{}\\s${COMMENT}]+\\}`, "y");
const FLOW_ENDS: Record<TextFlow, string> = { paragraph: "|\\n(?=[ \\t\\f]*\\n)", line: "|\\n", preformatted: "" };
const patterns: Record<TextFlow, Map<string, RegExp>> = {
  paragraph: new Map(),
  line: new Map(),
  preformatted: new Map(),
};

/** Matches the next character that is more than text. */
function specialCharacters(flow: TextFlow, delimiters: string): RegExp {
  let pattern = patterns[flow].get(delimiters);
  if (!pattern) {
    pattern = new RegExp(`[@{}${COMMENT}${delimiters}]${FLOW_ENDS[flow]}`, "g");
    patterns[flow].set(delimiters, pattern);
  }
  return pattern;
}

/** The second pass: recursive descent over expanded text. Each command's own syntax is in `commands/`. */
export class Parser extends Scanner {
  readonly document: Document;
  readonly commands: Map<string, CommandSyntax>;
  readonly open: Environment[] = [];
  flow: TextFlow = "paragraph";
  /** What braces that follow no command mean here. */
  bareBraces: "misplaced" | "literal" | "grouping" = "misplaced";
  /** Set by `@raisesections` and `@lowersections`. */
  levelShift = 0;
  /** Set by `@clickstyle`. */
  clickGlyph = "arrow";
  /** The node being read. */
  node: NodeStart | undefined;
  /** How often each placeholder has occurred. */
  readonly printings = new Map<string, number>();
  readonly hasCjk = hasCjk(this.text);
  readonly #words = new Map<string, Inline[]>();
  #depth = 0;
  #openBraces = 0;
  /** Whether the innermost braces hold text, and not blocks. */
  #inTextBraces = false;

  constructor(source: ExpandedText, document: Document, commands: CommandTable, report: Report) {
    super(source, report);
    this.document = document;
    this.commands = new Map(Object.entries(commands));
  }

  /** Reads blocks, up to the end of the text or something that an open environment has to read. */
  blocks(): Block[] {
    const blocks: Block[] = [];
    for (;;) {
      if (this.flow !== "preformatted") this.skipWhiteSpace();
      if (this.atEnd || (this.next === "}" && this.#openBraces > 0)) return shrunk(blocks);
      const name = this.commandAhead();
      const command = this.commands.get(name);
      if (!command || command.kind === "inline") {
        this.#paragraph(blocks);
      } else if (command.kind === "part") {
        if (this.#isAwaited(name)) return shrunk(blocks);
        if (command.astray && this.takeCommand(name)) command.astray(this, name, []);
        else this.#skipStray(name, command.within);
      } else {
        if (command.kind === "root" && this.open.length > 0) return shrunk(blocks);
        this.takeCommand(name);
        command.parse(this, name, blocks);
      }
    }
  }

  /** Reads the inside of `@name … @end name`, after its first line. */
  environment<T>(environment: Environment, at: Location, read: () => T): T {
    this.open.push(environment);
    const result = this.nested(read);
    this.open.pop();
    const { name } = environment;
    if (!this.takeEnd(name)) this.report(unclosed(name, at));
    return result;
  }

  inFlow<T>(flow: TextFlow, read: () => T): T {
    const outer = this.flow;
    this.flow = flow;
    const result = read();
    this.flow = outer;
    return result;
  }

  withBareBraces<T>(meaning: Parser["bareBraces"], read: () => T): T {
    const outer = this.bareBraces;
    this.bareBraces = meaning;
    const result = read();
    this.bareBraces = outer;
    return result;
  }

  /** Reads text up to the end of its flow, a block, a closing brace or one of `delimiters`, and stops before that. */
  inline(delimiters = ""): Inline[] {
    const content: Inline[] = [];
    this.#readInline(content, delimiters);
    return shrunk(content);
  }

  #readInline(content: Inline[], delimiters: string): void {
    const { text, flow } = this;
    const special = specialCharacters(flow, delimiters);
    for (;;) {
      if (flow === "paragraph" && this.atBlankLine) return;
      special.lastIndex = this.position;
      const end = special.test(text) ? special.lastIndex - 1 : text.length;
      appendText(content, text.slice(this.position, end));
      this.position = end;
      const character = text[end];
      if (character === "@") {
        const name = this.commandName(end);
        const command = this.commands.get(name);
        const parse = command?.kind === "inline" ? command.parse : this.#inTextBraces ? command?.astray : undefined;
        if (command && !parse) return;
        this.position += 1 + name.length;
        if (parse) parse(this, name, content);
        else this.#unknown(name, content);
      } else if (character === "{") {
        this.#bareGroup(content);
      } else if (character === "}" && this.#openBraces === 0) {
        if (this.bareBraces !== "literal")
          this.error("stray-brace", this.location(), "misplaced }", "Write a literal brace as @}.");
        appendText(content, "}");
        this.position++;
      } else if (character === COMMENT && flow !== "line") {
        this.position += 2;
        // The space beside a comment stands for a line break, which Chinese and Japanese leave out.
        if (this.hasCjk && flow === "paragraph" && /^[ \t]|[ \t]$/.test(text.slice(end - 1, end + 3)))
          appendText(content, "\n");
      } else {
        return;
      }
    }
  }

  /** Reads the rest of the line as text. */
  line(): Inline[] {
    return this.lineArguments(1)[0] ?? [];
  }

  /** Reads the rest of the line as at most `most` arguments. */
  lineArguments(most: number): Inline[][] {
    const values = this.inFlow("line", () => this.#commaSeparated(most));
    this.endLine();
    return values;
  }

  /** Reads `{…}` after the command `name`, with `read` for its inside. */
  inBraces<T>(name: string, read: () => T, holdsBlocks = false): T | undefined {
    const start = this.position;
    if (!this.take("{") && !this.takeMatch(/[ \t\n]+\{/y)) {
      this.error("missing-braces", this.location(), `@${name} needs braces`, `Write “@${name}{…}”.`);
      return undefined;
    }
    const outer = this.#inTextBraces;
    this.#inTextBraces = !holdsBlocks;
    this.#openBraces++;
    const result = this.nested(read);
    this.#openBraces--;
    this.#inTextBraces = outer;
    if (!this.take("}")) {
      const message = `${name ? `the brace of @${name}` : "this {"} is never closed`;
      const hint = "Add “}”, or write a literal brace as @{.";
      this.report({ code: "unclosed-brace", severity: "fatal", message, hint, at: this.location(start) });
    }
    return result;
  }

  braced(name: string): Inline[] {
    // Most braces hold only text, and this spares them the general way's garbage.
    const start = this.position + 1;
    if (this.skip(PLAIN_GROUP)) return [{ type: "text", value: this.text.slice(start, this.position - 1) }];
    return this.inBraces(name, () => this.inline()) ?? [];
  }

  /** As `braced`, for content that is never changed. A manual marks up the same words often, so they share theirs. */
  bracedShared(name: string): Inline[] {
    const start = this.position + 1;
    if (!this.skip(WORD_GROUP)) return this.braced(name);
    const value = this.text.slice(start, this.position - 1);
    let content = this.#words.get(value);
    if (!content) {
      content = [{ type: "text", value }];
      this.#words.set(value, content);
    }
    return content;
  }

  /** Reads at most `most` arguments in braces. The last keeps any further commas. */
  bracedArguments(name: string, most: number): Inline[][] {
    return this.inBraces(name, () => this.#commaSeparated(most)) ?? [];
  }

  /** Reads another language in braces, in which braces and blank lines are text. */
  bracedForeign(name: string): Inline[] {
    const flow = this.flow === "line" ? "line" : "preformatted";
    return this.inFlow(flow, () => this.withBareBraces("literal", () => this.braced(name)));
  }

  /** Reads whole paragraphs in braces, as a footnote has them. */
  bracedBlocks(name: string): Block[] {
    this.open.push({ name: "{" });
    const blocks = this.inBraces(name, () => this.inFlow("paragraph", () => this.blocks()), true);
    this.open.pop();
    return blocks ?? [];
  }

  #commaSeparated(most: number): Inline[][] {
    const values: Inline[][] = [];
    do values.push(trim(this.inline(values.length < most - 1 ? "," : "")));
    while (this.take(","));
    return values;
  }

  /** Counts one more level of nesting while `read` runs. */
  nested<T>(read: () => T): T {
    if (++this.#depth > LIMITS.nesting) {
      const problem = `blocks and braces are nested more than ${LIMITS.nesting} deep`;
      throw new TexinfoFailure(
        "nesting-too-deep",
        this.location(),
        problem,
        "Look for a missing “}” or @end before this line.",
      );
    }
    const result = read();
    this.#depth--;
    return result;
  }

  #paragraph(blocks: Block[]): void {
    const children = this.inline();
    if (this.flow === "preformatted") {
      // The last newline belongs to the command on the next line.
      const last = children.findLast((inline) => !isMarker(inline));
      if (last?.type === "text") last.value = last.value.replace(/\n[ \t]*$/, "");
      if (last) blocks.push({ type: "preformatted", children });
      else for (const marker of children.filter(isMarker)) blocks.push(marker);
      return;
    }
    let start = 0;
    for (const inline of children) {
      if (isMarker(inline)) blocks.push(inline);
      else if (inline.type !== "text" || /[^ \t\n\f]/.test(inline.value)) break;
      start++;
    }
    if (start < children.length)
      blocks.push({ type: "paragraph", children: trim(start > 0 ? children.slice(start) : children) });
  }

  #isAwaited(part: string): boolean {
    if (part !== "end") return this.open.at(-1)?.parts?.includes(part) ?? false;
    const name = this.endAhead();
    return this.open.some((environment) => environment.name === name);
  }

  #skipStray(name: string, within: string): void {
    this.takeCommand(name);
    const at = this.location();
    if (name === "end") {
      const block = this.rawLine();
      const innermost = this.open.at(-1)?.name;
      const hint = innermost ? `The open block is @${innermost}.` : "Remove it, or add the opening line.";
      this.error("stray-end", at, `“@end ${block}” has no @${block} to close`, hint);
    } else {
      this.error("misplaced-command", at, `@${name} is out of place`, `It belongs directly in ${within}.`);
    }
  }

  #bareGroup(content: Inline[]): void {
    if (this.bareBraces === "misplaced")
      this.error("stray-brace", this.location(), "misplaced {", "Write a literal brace as @{.");
    const shown = this.bareBraces !== "grouping";
    if (shown) appendText(content, "{");
    // Outside all braces a literal one need not be paired.
    if (shown && this.#openBraces === 0) return void this.position++;
    appendAll(content, this.braced(""));
    if (shown) appendText(content, "}");
  }

  /** Two swapped letters count as two edits, by which a short name is near to many others. So those come first. */
  *#lookalikes(name: string): Iterable<string> {
    const known = [...this.commands.keys(), ...DIRECTIVE_NAMES].filter((other) => other.length > 1);
    const lettersOf = (word: string) => [...word].sort().join("");
    const swapped = known.filter((other) => other.length === name.length && lettersOf(other) === lettersOf(name));
    yield* swapped.length > 0 ? swapped : known;
  }

  /** Reports the command, and keeps it as it was typed. */
  #unknown(name: string, content: Inline[]): void {
    const near = this.suggest(name, this.#lookalikes(name));
    const hint = `${near ? `Did you mean @${near}? ` : ""}Write a literal @ as @@.`;
    this.error("unknown-command", this.location(), `unknown command @${name}`, hint);
    appendText(content, `@${name}`);
    if (this.next !== "{") return;
    appendText(content, "{");
    appendAll(content, this.braced(name));
    appendText(content, "}");
  }
}
