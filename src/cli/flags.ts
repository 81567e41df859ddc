import { parseArgs } from "node:util";
import { Failure } from "../failure.ts";
import { suggest } from "../suggest.ts";

export interface Flag {
  /** What its value is called in the help. A flag without one is a switch. */
  value?: string;
  short?: string;
  help: string;
}

/** One table for parsing, for the help and for suggestions. */
export const FLAGS = {
  out: { value: "DIR", help: "Where the site goes (default: dist)" },
  only: { value: "NAMES", help: "Only these manuals, such as elisp,cl,library,examples" },
  editions: { value: "WHICH", help: "Editions of the reference: all (default), newest, or 28,29" },
  emacs: { value: "DIR", help: "A checkout or unpacked release of Emacs, as the newest edition" },
  library: { value: "DIR", help: "Take the docstrings from this source tree or installed Emacs, or “none”" },
  from: { value: "PATH", help: "Build this .texi manual, .el file or package folder instead of Emacs's (repeatable)" },
  include: { value: "DIR", short: "I", help: "Also look here for its includes and images (repeatable)" },
  define: { value: "'NAME VALUE'", short: "D", help: "Set one of its flags, as @set does (repeatable)" },
  formats: { value: "NAMES", help: "Also make these of page, markdown, epub and docset, or all" },
  site: {
    value: "URL",
    help: "The site's address, for canonical links, the sitemap, OpenSearch, 404.html and --formats",
  },
  title: { value: "TEXT", help: "The site's name (default: your manual's title, or your package's name)" },
  logo: { value: "FILE", help: "An SVG, PNG, JPEG, GIF or WebP picture, for the header and the app's icon" },
  accent: { value: "COLOUR", help: "The site's colour, as CSS writes it" },
  home: { value: "URL", help: "Your project's home page, which every page links to" },
  "source-url": { value: "URL", help: "Your repository, for links to the source of each page and definition" },
  strict: { help: "Fail on any warning or error in the source" },
  port: { value: "N", help: "The port to serve on (default: 4321; 0 takes any free one)" },
  watch: { help: "Follow edits to the source, and reload the open page" },
  help: { short: "h", help: "Show this help" },
  version: { help: "Show Lispref's version" },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

/** The flags of one command line. */
export class Flags {
  readonly operands: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(args: string[], allowed: readonly FlagName[], command: string) {
    const options = Object.fromEntries(
      Object.entries<Flag>(FLAGS).map(([name, { value, short }]) => [
        name,
        { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
      ]),
    );
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.operands.push(token.value);
      if (token.kind !== "option") continue;
      const name = allowed.find((known) => known === token.name);
      if (!name) {
        const near = suggest(token.name, allowed);
        const hint = `${near ? `Did you mean --${near}? ` : ""}“lispref ${command} --help” lists the flags.`;
        throw new Failure(`${command} has no flag ${token.rawName}`, hint);
      }
      const flag: Flag = FLAGS[name];
      const isMissing = !token.value || (!token.inlineValue && /^-./.test(token.value));
      if (flag.value && isMissing)
        throw new Failure(`${token.rawName} needs a value`, `Write “${token.rawName} ${flag.value}”.`);
      if (!flag.value && token.value !== undefined) throw new Failure(`${token.rawName} takes no value`);
      this.#values.set(name, [...this.all(name), token.value ?? ""]);
    }
  }

  has(name: FlagName): boolean {
    return this.#values.has(name);
  }

  all(name: FlagName): string[] {
    return this.#values.get(name) ?? [];
  }

  last(name: FlagName): string | undefined {
    return this.all(name).at(-1);
  }

  /** The comma-separated items of all its uses. */
  list(name: FlagName): string[] | undefined {
    return this.has(name) ? this.all(name).flatMap((value) => value.split(/[,\s]+/).filter(Boolean)) : undefined;
  }
}
