import { appendAll, appendText, shrunk, trim } from "../inline-list.ts";
import type { CommandTable, Parser } from "../parser.ts";
import { plainText } from "../text.ts";
import type { Block, Container, Example, Float, Inline, RawHtml } from "../tree.ts";
import { checkTitle } from "./structure.ts";
import { block, each, from } from "./table.ts";

// biome-ignore format: a table
const EXAMPLES: Record<string, Example["command"]> = {
  example: "example", smallexample: "example", lisp: "lisp", smalllisp: "lisp", display: "display",
  smalldisplay: "display", format: "format", smallformat: "format", verbatim: "verbatim",
};

// biome-ignore format: a table
const CONTAINERS: Record<string, Container["command"]> = {
  quotation: "quotation", smallquotation: "quotation", indentedblock: "indentedblock",
  smallindentedblock: "indentedblock", cartouche: "cartouche", flushleft: "flushleft", flushright: "flushright",
  raggedright: "raggedright",
};

/** Reads a block of another language, in which braces are text. */
function foreignText(parser: Parser, name: string): Inline[] {
  const at = parser.location();
  parser.endLine();
  const read = () => parser.inFlow("preformatted", () => parser.withBareBraces("literal", () => parser.inline()));
  return trim(parser.environment({ name }, at, read));
}

function readHtml(parser: Parser, name: string, content: { push(html: RawHtml): unknown }): void {
  const at = parser.location();
  content.push({ type: "rawHtml", children: foreignText(parser, name), at });
}

/** `@exdent` in an example is one more line of it, in the text's font. */
function joinExdented(blocks: Block[]): Block[] {
  const joined: Block[] = [];
  for (const part of blocks) {
    const isExdented = part.type === "line" && part.command === "exdent";
    if (!isExdented && part.type !== "preformatted") {
      joined.push(part);
      continue;
    }
    const children: Inline[] = isExdented ? [{ type: "style", command: "r", children: part.children }] : part.children;
    const last = joined.at(-1);
    if (last?.type === "preformatted") {
      appendText(last.children, "\n");
      appendAll(last.children, children);
    } else {
      joined.push({ type: "preformatted", children });
    }
  }
  return shrunk(joined);
}

export const environmentCommands: CommandTable = {
  end: { kind: "part", within: "a block" },
  ...from(EXAMPLES, (command) =>
    block((parser, name, blocks) => {
      const at = parser.location();
      const language = plainText(parser.lineArguments(2)[0] ?? [], true);
      const inside = parser.environment({ name }, at, () => parser.inFlow("preformatted", () => parser.blocks()));
      blocks.push({ type: "example", command, language, blocks: joinExdented(inside) });
    }),
  ),
  ...from(CONTAINERS, (command) =>
    block((parser, name, blocks) => {
      const at = parser.location();
      const element: Container = { type: "container", command, title: parser.line(), authors: [], blocks: [] };
      element.blocks = parser.environment({ name, element }, at, () => parser.blocks());
      blocks.push(element);
    }),
  ),
  ...each(
    "center exdent",
    block((parser, name, blocks) => {
      blocks.push({ type: "line", command: name === "center" ? "center" : "exdent", children: parser.line() });
    }),
  ),
  ...each(
    "title subtitle author",
    block((parser, name, blocks) => {
      const children = parser.line();
      const owner = parser.open.at(-1)?.element;
      if (name === "author" && owner?.type === "container") owner.authors.push(children);
      else if (name !== "title")
        blocks.push({ type: "paragraph", children, role: name === "author" ? "author" : "subtitle" });
      else blocks.push({ type: "paragraph", children: [{ type: "style", command: "titlefont", children }] });
    }),
  ),
  float: block((parser, name, blocks) => {
    const at = parser.location();
    const [category = [], label = []] = parser.lineArguments(2);
    checkTitle(category, at);
    const element: Float = { type: "float", category, caption: [], shortCaption: [], blocks: [] };
    if (label.length > 0) element.label = { type: "anchor", name: label, at };
    element.blocks = parser.environment({ name, element }, at, () => parser.blocks());
    blocks.push(element);
  }),
  ...from({ caption: "caption", shortcaption: "shortCaption" } as const, (field) =>
    block((parser, name, blocks) => {
      const at = parser.location();
      const owner = parser.open.findLast((environment) => environment.name === "float")?.element;
      const caption = parser.bracedBlocks(name);
      if (owner?.type === "float") {
        for (const part of caption) owner[field].push(part);
      } else {
        parser.error("misplaced-command", at, `@${name} is out of place`, "It belongs in a @float.");
        for (const part of caption) blocks.push(part);
      }
    }),
  ),
  displaymath: block((parser, name, blocks) =>
    blocks.push({ type: "displayMath", children: foreignText(parser, name) }),
  ),
  html: { kind: "block", parse: readHtml, astray: readHtml },
};
