import { findUses, readCode, type Use } from "../../analysis/uses.ts";
import type { TopicExample } from "../../examples/model.ts";
import type { SymbolNamespace } from "../../lisp/namespace.ts";
import { oncePer } from "../../manual/once.ts";
import type { Highlighter } from "../code/highlighter.ts";
import { LinkingPage } from "../library/page.ts";
import type { SymbolTable } from "../links/table.ts";
import type { SymbolTarget } from "../links/target.ts";

export interface ExampleTools {
  symbols: SymbolTable;
  /** Without one, examples have links but no colours. */
  highlighter: Highlighter | undefined;
}

/** An example stands on up to seven pages, and is analyzed once. */
const usesByCode = oncePer((_: SymbolTable) => new Map<string, Use[]>());

/** Any page, while Lispref's own examples are rendered on it. */
export class ExamplePage extends LinkingPage<ExampleTools> {
  usesOf({ code }: TopicExample): Use[] {
    const { symbols } = this.tools;
    const known = usesByCode(symbols);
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
  namespacesOf(name: string, example: TopicExample): SymbolNamespace[] {
    const used = this.usesOf(example).flatMap(({ symbol, namespace }) => (symbol.name === name ? namespace : []));
    if (used.length > 0) return used;
    return (["variable", "face", "function"] as const).filter((each) => this.links.find(name, each)).slice(0, 1);
  }

  /** The definition of one of an example's names. */
  targetOf(name: string, example: TopicExample): SymbolTarget | undefined {
    const [namespace] = this.namespacesOf(name, example);
    return namespace && this.links.find(name, namespace);
  }
}
