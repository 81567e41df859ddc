import { shrunk, takeLeadingMarkers, takeTrailingMarkers, trim } from "../inline-list.ts";
import type { CommandTable, Parser } from "../parser.ts";
import { plainText } from "../text.ts";
import type { Block, Inline, List, Location, Multitable, Table, TableEntry } from "../tree.ts";
import { isStyle } from "./markup.ts";
import { checkTitle } from "./structure.ts";
import { block, each, from } from "./table.ts";

/** A command that is an argument, written without its braces: `@table @code`, `@itemize @bullet`. */
const BARE_COMMAND = /[ \t]*@([a-zA-Z][\w-]*|[~^='`",])(?:\{\})?[ \t]*(?=\x7f?\n)/y;
const MARKS = new Map(Object.entries({ minus: "−", arrow: "→", result: "⇒", asis: " ", w: " ", tie: " " }));

/** Reads what follows `@item` or `@tab`, which may start on the same line. */
function itemBlocks(parser: Parser): Block[] {
  if (!parser.endLine()) parser.skipSpaces();
  return parser.blocks();
}

function readList(parser: Parser, name: string): List {
  const at = parser.location();
  const list: List = { type: "list", mark: [], preamble: [], items: [] };
  if (name === "enumerate") {
    const start = parser.rawLine() || "1";
    list.start = /^(\d{1,9}|[a-zA-Z])$/.test(start) ? start : "1";
    if (list.start !== start)
      parser.error("invalid-argument", at, `@enumerate cannot start at “${start}”`, "Give a number or a letter.");
  } else {
    const command = parser.takeMatch(BARE_COMMAND)?.[1];
    list.mark = parser.line();
    if (command) list.mark = [{ type: "text", value: MARKS.get(command) ?? "•" }];
  }
  checkTitle(list.mark, at);
  parser.environment({ name, parts: ["item"] }, at, () => {
    list.preamble = parser.blocks();
    while (parser.takeCommand("item")) list.items.push(itemBlocks(parser));
  });
  return list;
}

/** A table's term, as the table's command shows it. */
function formatted(command: string, children: Inline[], at: Location): Inline[] {
  if (isStyle(command) && command !== "asis") return [{ type: "style", command, children }];
  if (command === "math") return [{ type: "math", children }];
  if (command !== "url" && command !== "uref" && command !== "email") return children;
  return [{ type: command === "email" ? "email" : "url", address: plainText(children, true), children, at }];
}

function readTable(parser: Parser, name: string, index: string): Table {
  const at = parser.location();
  const command = parser.takeMatch(BARE_COMMAND)?.[1] ?? "";
  const extra = parser.rawLine();
  if (!command || extra || !parser.commands.has(command)) {
    parser.error(
      "missing-argument",
      at,
      `@${name} needs a command to format its items`,
      `Such as “@${name} @code” or “@${name} @asis”.`,
    );
  }
  const table: Table = { type: "table", preamble: [], entries: [] };

  const readTerm = (): Inline[] => {
    const termAt = parser.location();
    const children = parser.line();
    const term = formatted(command, children, termAt);
    if (!index || children.length === 0) return term;
    // A copy, so that no element stands twice in the tree.
    const entry = structuredClone(children.filter((inline) => inline.type !== "anchor" && inline.type !== "footnote"));
    return [{ type: "indexTerm", index, term: entry, subentries: [], at: termAt }, ...term];
  };

  parser.environment({ name, parts: ["item", "itemx"] }, at, () => {
    table.preamble = parser.blocks();
    let entry: TableEntry | undefined;
    for (let part = parser.commandAhead(); part === "item" || part === "itemx"; part = parser.commandAhead()) {
      parser.takeCommand(part);
      const continues = part === "itemx" && entry?.blocks.length === 0;
      if (part === "itemx" && !continues) {
        parser.warn(
          "stray-itemx",
          parser.location(),
          "@itemx does not follow an @item",
          "Use @item for an entry's first term.",
        );
      }
      // Index entries around an @item lead to its term, not to the text above or below it.
      const before = takeTrailingMarkers(entry?.blocks ?? table.preamble);
      const term = readTerm();
      const blocks = parser.blocks();
      if (!entry || !continues) {
        entry = { terms: [], blocks };
        table.entries.push(entry);
      }
      entry.terms.push(shrunk([...before, ...term, ...takeLeadingMarkers(blocks)]));
      entry.blocks = blocks;
    }
  });
  for (const entry of table.entries) entry.terms = shrunk(entry.terms);
  return table;
}

/** Columns are given as fractions, or by a sample of their text. The browser decides on their widths. */
function countColumns(parser: Parser): number {
  if (parser.takeCommand("columnfractions")) return parser.rawLine().split(/\s+/).length;
  let count = 0;
  parser.inFlow("line", () => {
    for (parser.skipSpaces(); !parser.endLine() && !parser.atEnd; parser.skipSpaces()) {
      const start = parser.position;
      if (parser.next === "{") parser.braced("");
      else parser.inline(" \\t");
      if (parser.position === start) break;
      count++;
    }
  });
  return count;
}

function readMultitable(parser: Parser, name: string): Multitable {
  const at = parser.location();
  const columns = countColumns(parser);
  const table: Multitable = { type: "multitable", preamble: [], rows: [] };
  const parts = ["item", "headitem", "tab"];
  parser.environment({ name, parts }, at, () => {
    table.preamble = parser.blocks();
    for (let part = parser.commandAhead(); parts.includes(part); part = parser.commandAhead()) {
      parser.takeCommand(part);
      let row = table.rows.at(-1);
      if (part !== "tab" || !row) {
        row = { header: part === "headitem", cells: [] };
        table.rows.push(row);
      }
      if (row.cells.length === columns && row.cells.length > 0) {
        const message = `this row has more than the table's ${columns} columns`;
        parser.error(
          "too-many-columns",
          parser.location(),
          message,
          "Remove a @tab, or add a column to the @multitable line.",
        );
      }
      const cell = itemBlocks(parser);
      for (const part of cell) if (part.type === "preformatted") trim(part.children);
      row.cells.push(cell);
    }
  });
  return table;
}

export const listCommands: CommandTable = {
  ...each(
    "itemize enumerate",
    block((parser, name, blocks) => blocks.push(readList(parser, name))),
  ),
  ...from({ table: "", ftable: "fn", vtable: "vr" }, (index) =>
    block((parser, name, blocks) => blocks.push(readTable(parser, name, index))),
  ),
  multitable: block((parser, name, blocks) => blocks.push(readMultitable(parser, name))),
  item: { kind: "part", within: "a list or table" },
  itemx: { kind: "part", within: "a @table" },
  ...each("headitem tab columnfractions", { kind: "part", within: "a @multitable" }),
};
