import { type Report, Reporter } from "../diagnostics.ts";
import type { FileAccess } from "../files.ts";
import type { TexMacros } from "../tex-macros.ts";
import type { Location } from "../tree.ts";
import { Decoder } from "./decode.ts";
import { COMMENT, ExpandedText } from "./expanded-text.ts";
import { Input } from "./input.ts";

export interface ExpandOptions extends FileAccess {
  /** As if by `@set`, like makeinfo's `-D`. */
  flags?: Record<string, string> | undefined;
  /** Also reads `@ifinfo` blocks, like makeinfo's `--ifinfo`. */
  ifinfo?: boolean | undefined;
  /** Reads the mathematics in `@tex` blocks: macros, and the displayed formulas that have no other form. */
  texMath?: boolean | undefined;
  /** Supplies an included file that upstream's build would have made. */
  generated?: ((name: string) => string | undefined) | undefined;
  /** Whether the parser knows a command. */
  isCommand(name: string): boolean;
  report: Report;
}

/** Carries out one command, whose name has been read. */
export type DirectiveHandler = (expander: ExpanderState, name: string, at: Location) => void;

export interface Macro {
  command: string;
  parameters: string[];
  body: string;
  /** Whether a call would never end. */
  namesItself: boolean;
}

const TRAILING_COMMENT = new RegExp(`(?:(?<!@)@(?:c|comment)(?![\\w-])|${COMMENT}).*`, "s");

/** What a directive may read and change. `Expander` adds the loop that finds the directives and calls them. */
export abstract class ExpanderState extends Reporter {
  readonly input = new Input();
  output = new ExpandedText();
  readonly options: ExpandOptions;
  readonly decoder: Decoder;
  /** The formats whose `@if…` blocks are read. */
  readonly formats: Set<string>;
  readonly flags: Map<string, string>;
  readonly macros = new Map<string, Macro>();
  readonly texMacros: TexMacros = new Map();
  readonly aliases = new Map<string, string>();
  readonly userCommands = new Set<string>();
  readonly files = new Set<string>();
  /** Conditionals whose `@end` is still to come. */
  readonly open: { name: string; at: Location }[] = [];
  /** How many files have been included. */
  includes = 0;

  constructor(options: ExpandOptions) {
    super(options.report);
    this.options = options;
    this.decoder = new Decoder(options.report);
    this.formats = new Set(options.ifinfo ? ["html", "info"] : ["html"]);
    this.flags = new Map(Object.entries({ txicommandconditionals: "1", ...options.flags }));
  }

  /** Expands a command's argument by itself. */
  abstract expandText(text: string): string;

  /** Whether `name` is a command: one of Texinfo's, or one that the manual has defined so far. */
  abstract isDefined(name: string): boolean;

  /** Takes the rest of a command's line, without any comment. */
  takeArgument(at: Location): string {
    const line = this.input.takeLine();
    this.output.dropLine(at);
    return line.replace(TRAILING_COMMENT, "").trim();
  }
}
