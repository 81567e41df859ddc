import { findUses, readCode, type Use } from "../../analysis/uses.ts";
import type { Example } from "../../examples/model.ts";
import type { LibrarySymbol } from "../../library/model.ts";
import { relativeAddress } from "../../manual/address.ts";
import type { Highlighter } from "../code/highlighter.ts";
import { shouldNotWrap } from "../handlers/inlines.ts";
import { type Child, element } from "../hast.ts";
import { DocstringLinks } from "../links/docstring-links.ts";
import type { SymbolTable } from "../links/table.ts";
import { linkTo, type SymbolTarget } from "../links/target.ts";

export type Namespace = LibrarySymbol["namespace"];

export interface ExampleTools {
  symbols: SymbolTable;
  /** Without one, examples have links but no colours. */
  highlighter: Highlighter | undefined;
}

/** An example stands on up to seven pages, and is analyzed once. */
const usesBySite = new WeakMap<SymbolTable, Map<string, Use[]>>();

/** Any page, while Lispref's own examples are rendered on it. */
export class ExamplePage {
  /** From the site's root. */
  readonly path: string;
  readonly tools: ExampleTools;
  readonly links: DocstringLinks;

  constructor(path: string, tools: ExampleTools) {
    this.path = path;
    this.tools = tools;
    this.links = new DocstringLinks(tools.symbols, path, false);
  }

  /** `url` is from the site's root, and may have an anchor. */
  href(url: string): string {
    const [path = "", anchor] = url.split("#");
    return relativeAddress(this.path, path) + (anchor ? `#${anchor}` : "");
  }

  usesOf({ code }: Example): Use[] {
    const { symbols } = this.tools;
    const known = usesBySite.get(symbols) ?? new Map<string, Use[]>();
    usesBySite.set(symbols, known);
    const find = (name: string, namespace: "function" | "variable") =>
      symbols.findInManuals(name, namespace) ?? symbols.findInLibrary(name, namespace);
    const uses =
      known.get(code) ??
      findUses(readCode(code), {
        findFunction: (name) => find(name, "function")?.definition,
        isVariable: (name) => find(name, "variable") !== undefined,
      }).uses;
    known.set(code, uses);
    return uses;
  }

  /** What `name` is in an example. One that the code only quotes is more likely a variable or a face than a function. */
  namespacesOf(name: string, example: Example): Namespace[] {
    const used = this.usesOf(example).flatMap(({ symbol, namespace }) => (symbol.name === name ? namespace : []));
    if (used.length > 0) return used;
    return (["variable", "face", "function"] as const).filter((each) => this.links.find(name, each)).slice(0, 1);
  }

  /** The definition of one of an example's names. */
  targetOf(name: string, example: Example): SymbolTarget | undefined {
    const [namespace] = this.namespacesOf(name, example);
    return namespace && this.links.find(name, namespace);
  }

  /** `text` as code, which links to `target` if there is one. */
  code(text: string, target?: SymbolTarget): Child {
    const code = element("code", shouldNotWrap(text) ? { className: ["whole"] } : {}, text);
    return target ? element("a", linkTo(target, this.path), [code]) : code;
  }
}
