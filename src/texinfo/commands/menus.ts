import { appendAll, appendText, shrunk, trim } from "../inline-list.ts";
import type { CommandTable, Parser } from "../parser.ts";
import type { Block, Inline, Menu, MenuEntry } from "../tree.ts";
import { splitManual } from "./markup.ts";
import { block, each } from "./table.ts";

const ENTRY = /\*[ \t\u00a0]+(?=[^\n]*:)/y;

function continuesText(parser: Parser): boolean {
  ENTRY.lastIndex = parser.position;
  if (parser.atEnd || parser.atBlankLine || ENTRY.test(parser.text)) return false;
  return (parser.commands.get(parser.commandAhead())?.kind ?? "inline") === "inline";
}

/** Reads lines up to a blank one, an entry or a block. */
function readLines(parser: Parser): Inline[] {
  const content: Inline[] = [];
  do {
    parser.skipSpaces();
    appendAll(
      content,
      parser.inFlow("paragraph", () => parser.inline("\\n")),
    );
    appendText(content, "\n");
  } while (parser.endLine() && continuesText(parser));
  return shrunk(trim(content));
}

/** A node's name ends at a comma, a tab, or a full stop that a space follows. */
function readNodeName(parser: Parser): Inline[] {
  const name: Inline[] = [];
  parser.skipSpaces();
  for (;;) {
    appendAll(name, parser.inline(",.\\t"));
    if (!parser.skip(/\.(?=\S)/y)) break;
    appendText(name, ".");
  }
  parser.skip(/[,.\t]/y);
  return shrunk(trim(name));
}

function readEntry(parser: Parser): MenuEntry {
  const at = parser.location();
  const [label, target] = parser.inFlow("line", () => {
    const first = trim(parser.inline(":"));
    if (parser.take("::")) return [[], first];
    parser.take(":");
    return [first, readNodeName(parser)];
  });
  parser.skip(/[.,](?=\s)/y);
  const { manual, node } = splitManual(target);
  return { type: "menuEntry", label, manual, node, description: readLines(parser), at };
}

function readMenu(parser: Parser, name: string): Menu {
  const at = parser.location();
  const menu: Menu = { type: "menu", items: [], detailed: name === "detailmenu" };
  parser.endLine();
  parser.environment({ name }, at, () => {
    for (parser.skipWhiteSpace(); !parser.atEnd; parser.skipWhiteSpace()) {
      const start = parser.position;
      const command = parser.commandAhead();
      if (parser.skip(ENTRY)) {
        menu.items.push(readEntry(parser));
      } else if (continuesText(parser)) {
        const children = readLines(parser);
        if (children.length > 0) menu.items.push({ type: "paragraph", children });
      } else {
        const nested = parser.commands.get(command);
        if (nested?.kind !== "block") return;
        parser.takeCommand(command);
        const blocks: Block[] = [];
        nested.parse(parser, command, blocks);
        for (const item of blocks) menu.items.push(item);
      }
      if (parser.position === start) return;
    }
  });
  return menu;
}

export const menuCommands: CommandTable = each(
  "menu detailmenu",
  block((parser, name, blocks) => blocks.push(readMenu(parser, name))),
);
