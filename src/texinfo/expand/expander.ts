import { unclosed } from "../diagnostics.ts";
import type { Location } from "../tree.ts";
import { conditionalDirectives } from "./conditionals.ts";
import { COMMENT, ExpandedText } from "./expanded-text.ts";
import { includeDirectives } from "./includes.ts";
import type { InputFrame } from "./input.ts";
import { callMacro, macroDirectives } from "./macros.ts";
import { type DirectiveHandler, ExpanderState } from "./state.ts";

const comment: DirectiveHandler = (expander, _, at) => {
  expander.input.takeLine();
  expander.output.dropLine(at, true);
};

/** The parser carries these out, but `@ifcommanddefined` has to know of the command that each makes. */
const definer =
  (suffix: string): DirectiveHandler =>
  (expander, name, at) => {
    const [written = "", defined] = expander.input.take(/[ \t]+([\w-]+)/y) ?? [];
    if (defined) expander.userCommands.add(defined + suffix);
    expander.output.write(`@${name}${written}`, at, false);
  };

const DIRECTIVES = new Map<string, DirectiveHandler>(
  Object.entries({
    ...conditionalDirectives,
    ...includeDirectives,
    ...macroDirectives,
    c: comment,
    comment,
    [COMMENT]: comment,
    defindex: definer("index"),
    defcodeindex: definer("index"),
    definfoenclose: definer(""),
    bye: (expander) => void expander.input.frames.splice(0),
  } satisfies Record<string, DirectiveHandler>),
);

export const DIRECTIVE_NAMES = [...DIRECTIVES.keys()];

const TOKEN = new RegExp(`@(?:[a-zA-Z0-9][\\w-]*|@)|${COMMENT}`, "g");

/** The first pass. It resolves all that works on text: comments, includes, conditionals, values and macros. */
export class Expander extends ExpanderState {
  /** Whether the token just found touches the name of the command before it. */
  #followsName = false;

  expandDocument(text: string, file: string, identity: string): ExpandedText {
    // The line for TeX is blanked, not removed, to keep the line numbers.
    this.input.pushFile(text.replace(/^[ \t]*\\input\s+texinfo.*/m, ""), file, identity, { file, line: 1 });
    this.#run(0);
    for (const { name, at } of this.open) this.report(unclosed(name, at));
    return this.output;
  }

  expandText(text: string): string {
    if (!text.includes("@")) return text;
    const outer = this.output;
    const depth = this.input.frames.length;
    this.output = new ExpandedText();
    this.input.pushExpansion(text, "an argument", this.input.location());
    this.#run(depth);
    const expanded = this.output.text;
    this.output = outer;
    return expanded;
  }

  isDefined(name: string): boolean {
    const tables = [this.macros, this.aliases, this.userCommands, DIRECTIVES];
    return tables.some((table) => table.has(name)) || this.options.isCommand(name);
  }

  #run(depth: number): void {
    const { input } = this;
    for (let frame = input.top; frame && input.frames.length > depth; frame = input.top) {
      const token = this.#nextToken(frame);
      const end = token?.index ?? frame.text.length;
      this.output.write(frame.text.slice(frame.position, end), input.location(), frame.kind === "file");
      if (!token) {
        input.frames.pop();
        continue;
      }
      // In `@item@value{x}`, the value is no part of the command's name.
      if (this.#followsName) this.output.write(" ", input.location(), false);
      frame.position = end + token[0].length;
      this.#carryOut(nameOf(token), input.location());
    }
  }

  /** The next command that this pass deals with. */
  #nextToken(frame: InputFrame): RegExpExecArray | null {
    let nameEnd = -1;
    TOKEN.lastIndex = frame.position;
    for (let token = TOKEN.exec(frame.text); token; token = TOKEN.exec(frame.text)) {
      const name = nameOf(token);
      if (DIRECTIVES.has(name) || this.macros.has(name) || this.aliases.has(name)) {
        this.#followsName = token.index === nameEnd;
        return token;
      }
      if (name !== "@") nameEnd = TOKEN.lastIndex;
    }
    return null;
  }

  #carryOut(written: string, at: Location): void {
    const name = this.aliases.get(written) ?? written;
    const macro = this.macros.get(name);
    const directive = DIRECTIVES.get(name);
    if (macro) callMacro(this, name, macro, at);
    else if (directive) directive(this, name, at);
    else this.output.write(`@${name}`, at, false);
  }
}

function nameOf(token: RegExpExecArray): string {
  return token[0] === COMMENT ? COMMENT : token[0].slice(1);
}
