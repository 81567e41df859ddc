/** A node as a flat list of what a reader reads, without menus, index entries and the rest of its markup. */

import type { Definition, ManualNode } from "../../manual/model.ts";
import { glyphText, isCodeInside, lineText, plainText, REFERENCE_LEADS, typeset } from "../../texinfo/text.ts";
import type { Block, DefinitionBlock, Footnote, Inline, Reference, Signature } from "../../texinfo/tree.ts";
import { childrenOf } from "../../texinfo/walk.ts";
import { keyOf, type Span } from "./words.ts";

export type PassageKind = "heading" | "paragraph" | "signature" | "example" | "term" | "item" | "row" | "footnote";

export interface Passage {
  kind: PassageKind;
  spans: Span[];
  /** Equal for passages that differ only in markup. */
  key: string;
  /** For a signature, its definition. For the text below one or more signatures, the definition of the first. */
  definition?: Definition;
  /** The term of the table entry that holds it. */
  term?: string;
}

type Context = Pick<Passage, "kind" | "definition" | "term">;

const passageCache = new WeakMap<ManualNode, Passage[]>();

export function passagesOf(node: ManualNode): Passage[] {
  const passages = passageCache.get(node) ?? flatten(node);
  passageCache.set(node, passages);
  return passages;
}

function flatten(node: ManualNode): Passage[] {
  const passages: Passage[] = [];

  const addSpans = (spans: Span[], { kind, definition, term }: Context) => {
    const key = keyOf(spans);
    if (key) passages.push({ kind, spans: normalizeSpaces(spans, kind === "example"), key, definition, term });
  };

  const addText = (content: Inline[], context: Context, code = false) => {
    const footnotes: Footnote[] = [];
    addSpans(spansOf(content, code, footnotes), context);
    for (const { blocks } of footnotes) addBlocks(blocks, { ...context, kind: "footnote" });
  };

  const addDefinition = ({ signatures, blocks }: DefinitionBlock) => {
    const definitions = signatures.map((signature) => node.definitions.find((each) => each.signature === signature));
    for (const [index, signature] of signatures.entries()) {
      addSpans(signatureSpans(signature), { kind: "signature", definition: definitions[index] });
    }
    addBlocks(blocks, { kind: "paragraph", definition: definitions[0] });
  };

  const addBlock = (block: Block, context: Context): void => {
    switch (block.type) {
      case "heading":
        addText(block.children, { kind: "heading" });
        break;
      case "paragraph":
      case "line":
        addText(block.children, context);
        break;
      case "preformatted":
      case "displayMath":
        addText(block.children, { ...context, kind: "example" }, true);
        break;
      case "definition":
        addDefinition(block);
        break;
      case "example":
        addBlocks(block.blocks, context);
        break;
      case "container":
        addText(block.title, context);
        addBlocks(block.blocks, context);
        break;
      case "float":
        addBlocks([...block.blocks, ...block.caption], context);
        break;
      case "list":
        addBlocks(block.preamble, context);
        addBlocks(block.items.flat(), { ...context, kind: "item" });
        break;
      case "table":
        addBlocks(block.preamble, context);
        for (const { terms, blocks } of block.entries) {
          const term = lineText(terms[0] ?? []);
          for (const each of terms) addText(each, { ...context, kind: "term", term });
          addBlocks(blocks, { ...context, kind: "item", term });
        }
        break;
      case "multitable":
        addBlocks(block.preamble, context);
        for (const { cells } of block.rows) addText(cells.flatMap(cellContent), { ...context, kind: "row" });
        break;
      case "node":
      case "menu":
      case "rawHtml":
      case "placeholder":
      case "anchor":
      case "indexTerm":
        break;
    }
  };

  const addBlocks = (blocks: Block[], context: Context) => {
    for (const block of blocks) addBlock(block, context);
  };

  addBlocks(node.blocks, { kind: "paragraph" });
  return passages;
}

function cellContent(cell: Block[], column: number): Inline[] {
  const contentOf = (block: Block): Inline[] =>
    "children" in block ? block.children : (childrenOf(block) as Block[]).flatMap(contentOf);
  return [{ type: "text", value: column > 0 ? " · " : "" }, ...cell.flatMap(contentOf)];
}

function signatureSpans({ category, dataType, name, arguments: parameters }: Signature): Span[] {
  // Editions differ in whether they mark parameters with @var, and group them with braces.
  return [
    { text: `${lineText(category)}: `, style: "prose" },
    { text: `${lineText(dataType, true)} ${lineText(name, true)} `, style: "code" },
    { text: lineText(parameters, true), style: "variable" },
  ];
}

function spansOf(content: Inline[], isCode: boolean, footnotes: Footnote[]): Span[] {
  const spans: Span[] = [];
  const visit = (inlines: Inline[], code: boolean, variable: boolean) => {
    const style = variable ? "variable" : code ? "code" : "prose";
    const add = (text: string) => {
      const last = spans.at(-1);
      if (last?.style === style) last.text += text;
      else spans.push({ text, style });
    };
    for (const inline of inlines) {
      if (inline.type === "text") add(code ? inline.value : typeset(inline.value));
      else if (inline.type === "glyph") add(glyphText(inline, code));
      else if (inline.type === "footnote") footnotes.push(inline);
      else if (inline.type === "reference") add(referenceText(inline));
      else if (inline.type !== "style" || inline.command === "sc") add(plainText([inline], code));
      else visit(inline.children, isCodeInside(inline.command, code), variable || inline.command === "var");
    }
  };
  visit(content, isCode, false);
  return spans;
}

/** A reference is compared by its target, so that a new label or book title does not count as a change. */
function referenceText({ command, manual, node }: Reference): string {
  return `${REFERENCE_LEADS[command]}${manual && `(${manual})`}${lineText(node)}`;
}

/** Trims the ends. Unless `keepsLines` is set, it also turns each run of white space into one space. */
function normalizeSpaces(spans: Span[], keepsLines: boolean): Span[] {
  let endsInSpace = true;
  for (const span of keepsLines ? [] : spans) {
    span.text = span.text.replace(/\s{2,}|[\n\t]/g, " ");
    if (endsInSpace) span.text = span.text.trimStart();
    if (span.text) endsInSpace = span.text.endsWith(" ");
  }
  const [first, last] = [spans[0], spans.at(-1)];
  if (first) first.text = first.text.replace(/^\n+/, "");
  if (last) last.text = last.text.trimEnd();
  return spans.filter(({ text }) => text);
}
