/** The terms of a page's tables: their anchors, and the names by which a reader looks them up. */

import { inlineText, isCodeInside, lineText, plainText, singleSpaced } from "../texinfo/text.ts";
import type { Block, Element, Inline, Multitable, Table } from "../texinfo/tree.ts";
import { walk } from "../texinfo/walk.ts";
import type { Definition, ManualNode } from "./model.ts";
import { termIdOf } from "./term-id.ts";

interface TermReading {
  /** What a reader would type to find it. There may be several, as in "`line-start`, `bol`", or none. */
  names: string[];
  /** The words that identify it, without its arguments. */
  literal: string;
  /** Whether `names` are code, and not the words of a glossary. */
  isCode: boolean;
  /** Whether it is marked up as keyboard input. */
  isKey: boolean;
}

/** While a term is read, these enclose each metavariable, and stand for each word of prose between pieces of code. */
const [OPEN, CLOSE, PROSE] = ["\uE000", "\uE001", "\uE002"];
const METAVARIABLE = /\uE000[^\uE001]*\uE001/g;
/** With more words of prose than this, a term is a sentence, and the code in it is only mentioned. */
const MOST_WORDS = 4;
/** "a list" and "anything else" describe a value, and name nothing. */
const DESCRIPTION = /^(?:an?|the|any\w*|every\w*|other\w*)\b/i;
/** The `Font)` of "`font` (class `Font`)". */
const END_OF_REMARK = /^[^(]*\w\)$/;

const written = (text: string) => text.replace(/[\uE000\uE001]/g, "");

/** The words of a phrase or a pattern, without its punctuation. */
const wordsIn = (text: string) => text.match(/[\p{L}\p{N}][\p{L}\p{N}-]*/gu)?.join(" ") ?? text;

function codeOf(content: Inline[], isCode: boolean): string {
  const pieces = content.map((inline) => {
    if (inline.type === "style" && inline.command === "var") return OPEN + plainText(inline.children, true) + CLOSE;
    if (inline.type === "style") return codeOf(inline.children, isCodeInside(inline.command, isCode));
    const text = inlineText(inline, true);
    // The parentheses of a pattern are often outside its markup.
    return isCode || /^[\s().…]*$/.test(text) ? text : text.replace(/\S+/g, PROSE);
  });
  return pieces.join("");
}

function hasKeyMarkup(content: Inline[]): boolean {
  const first = content.find((inline) => inlineText(inline, false).trim());
  if (first?.type !== "style") return false;
  return first.command === "kbd" || first.command === "key" || hasKeyMarkup(first.children);
}

/** Splits "a, b, …" into its alternatives, but not the arguments of "f(a, b)". */
const alternativesOf = (code: string) =>
  /\(.*, .*\)/.test(code) ? [code] : code.replace(/, (?:\.\.\.|…)(?=,|$)/g, "").split(/(?<=\S), (?:or |and )?/);

function nameOfKey(code: string): string {
  return /^M-x ([^\s\uE000]+)/.exec(code)?.[1] ?? code.split(OPEN)[0]?.trim() ?? "";
}

function nameOfCode(code: string): string {
  const form = /^\(+([^\s()]+)(?= |\)$)/.exec(code)?.[1];
  const [first = "", ...rest] = (form ?? code).split(" ");
  const [stem = ""] = first.split(OPEN);
  // A bare metavariable is a name only if no word of prose could be mistaken for it.
  if (stem === "") return !form && /\w-[\w-]/.test(written(first)) ? written(first) : "";
  // Signs that enclose an argument, as in `\<MAP>`, are not a name by themselves.
  if (stem !== first && !/\w/.test(stem) && !first.endsWith(CLOSE)) return written(first);
  if (stem !== first) return stem.length > 1 ? stem.replace(/(?<=\w)[=([]+$/, "") : written(first);
  const isPhrase = rest.length > 0 && !code.includes(OPEN) && /^(?:\w+|;+)$/.test(first);
  return (isPhrase ? code : first).replace(/(?<=\w)(?:\(.*|[.,])$/, "");
}

/** Tells a term's own words from its arguments and remarks: `:type` in "`:type` TYPE (optional)". */
function readTerm(content: Inline[]): TermReading {
  const code = singleSpaced(codeOf(content, false)).trim();
  const isKey = hasKeyMarkup(content);
  const pieces = code.split(PROSE).map((piece) => piece.trim());
  const hasCode = pieces.some((piece) => /[^\s().…]/.test(piece)) || pieces.length === 1;
  const text = lineText(content);
  if (!hasCode || (pieces.length - 1 > MOST_WORDS && !pieces[0])) {
    const isName = text.split(" ").length <= MOST_WORDS && /\p{L}/u.test(text) && !DESCRIPTION.test(text);
    return { names: isName ? [text.replace(/[.:]$/, "")] : [], literal: wordsIn(text), isCode: false, isKey: false };
  }
  // A key may be followed by its command, in parentheses.
  const [key = "", command] = isKey ? (/^(.+) \(([\w-]+)\)$/.exec(code)?.slice(1) ?? []) : [];
  const names = command
    ? [nameOfKey(key), command]
    : pieces
        .filter((piece) => !END_OF_REMARK.test(piece))
        .flatMap(alternativesOf)
        .map(isKey ? nameOfKey : nameOfCode);
  const words = (key || (pieces.find(Boolean) ?? ""))
    .replace(METAVARIABLE, " ")
    .replace(/^\(+(?=.)|(?<=[\w ])[() ]+$|(?<=\w)\(.*/g, "");
  const literal = words.split(" ").filter((word) => !/^(?:[().…]*|&optional|&rest)$/.test(word));
  return {
    names: [...new Set(names)].filter(Boolean),
    literal: literal.join(" ").replace(/(?<=\w)=$/, "") || wordsIn(text),
    isCode: true,
    isKey,
  };
}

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
