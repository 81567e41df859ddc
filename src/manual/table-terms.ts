/** The terms of a page's tables: their anchors, and the names by which a reader looks them up. */

import { lineText } from "../texinfo/text.ts";
import type { Block, Element, Inline, Multitable, Table } from "../texinfo/tree.ts";
import { walk } from "../texinfo/walk.ts";
import type { Definition, ManualNode } from "./model.ts";
import { termIdOf } from "./term-id.ts";
import { readTerm, type TermReading } from "./term-names.ts";

/** An `@item` of a two-column table, or the first cell of a multitable's row if that is code. */
export interface TableTerm extends TermReading {
  /** Unique on its page. */
  id: string;
  content: Inline[];
  description: Block[];
  table: Table | Multitable;
  /** The definition, and the other term, in whose description the table stands. */
  definition: Definition | undefined;
  outer: TableTerm | undefined;
}

type Scope = Pick<TableTerm, "definition" | "outer">;

function firstCellOf({ header, cells }: Multitable["rows"][number]): Inline[] | undefined {
  const [only, ...others] = cells[0]?.filter(({ type }) => type !== "indexTerm" && type !== "anchor") ?? [];
  const isTerm = !header && cells.length > 1 && only?.type === "paragraph" && others.length === 0;
  return isTerm && readTerm(only.children).isCode ? only.children : undefined;
}

/** In reading order. */
export function tableTermsOf(node: ManualNode): TableTerm[] {
  const terms: TableTerm[] = [];
  const repeats = new Map<string, number>();
  const definitions = Map.groupBy(node.definitions, ({ block }) => block);

  function add(content: Inline[], description: Block[], table: Table | Multitable, scope: Scope): TableTerm[] {
    if (!lineText(content)) return [];
    const { names, literal, isCode, isKey } = readTerm(content);
    const { definition, outer } = scope;
    // The id names its scope even where no other term is spelled alike, so that adding one changes no id.
    const base = termIdOf(literal, outer?.literal, definition?.name);
    const count = (repeats.get(base) ?? 0) + 1;
    repeats.set(base, count);
    const id = count > 1 ? `${base}~${count}` : base;
    const term = { names, literal, isCode, isKey, definition, outer, id, content, description, table };
    terms.push(term);
    return [term];
  }

  function search(elements: readonly Element[], scope: Scope): void {
    walk(elements, (element) => {
      if (element.type === "definition") {
        const definition = definitions.get(element)?.[0];
        search(element.blocks, { definition, outer: undefined });
      } else if (element.type === "table") {
        search(element.preamble, scope);
        for (const { terms: contents, blocks } of element.entries) {
          const [outer = scope.outer] = contents.flatMap((content) => add(content, blocks, element, scope));
          search(blocks, { ...scope, outer });
        }
      } else if (element.type === "multitable") {
        for (const row of element.rows) {
          const content = firstCellOf(row);
          if (content) add(content, row.cells.slice(1).flat(), element, scope);
        }
      } else return element.type !== "paragraph" && element.type !== "preformatted" && element.type !== "menu";
      return false;
    });
  }

  search(node.blocks, { definition: undefined, outer: undefined });
  return terms;
}
