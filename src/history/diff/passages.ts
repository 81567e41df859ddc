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
  /** A signature's own definition; otherwise the first of those whose description holds it. */
  definition?: Definition;
  /** The term of the table entry that holds it. */
  term?: string;
}

type Setting = Pick<Passage, "kind" | "definition" | "term">;

const flattened = new WeakMap<ManualNode, Passage[]>();

export function passagesOf(node: ManualNode): Passage[] {
  const passages = flattened.get(node) ?? flatten(node);
  flattened.set(node, passages);
  return passages;
}

function flatten(node: ManualNode): Passage[] {
  const passages: Passage[] = [];

  const addSpans = (spans: Span[], { kind, definition, term }: Setting) => {
    const key = keyOf(spans);
    if (key) passages.push({ kind, spans: tidied(spans, kind === "example"), key, definition, term });
  };

  const addText = (content: Inline[], setting: Setting, code = false) => {
    const footnotes: Footnote[] = [];
    addSpans(spansOf(content, code, footnotes), setting);
    for (const { blocks } of footnotes) addBlocks(blocks, { ...setting, kind: "footnote" });
  };

  const addDefinition = ({ signatures, blocks }: DefinitionBlock) => {
    const definitions = signatures.map((signature) => node.definitions.find((each) => each.signature === signature));
    for (const [index, signature] of signatures.entries()) {
      addSpans(signatureSpans(signature), { kind: "signature", definition: definitions[index] });
    }
    addBlocks(blocks, { kind: "paragraph", definition: definitions[0] });
  };

  const addBlock = (block: Block, setting: Setting): void => {
    switch (block.type) {
      case "heading":
        addText(block.children, { kind: "heading" });
        break;
      case "paragraph":
      case "line":
        addText(block.children, setting);
        break;
      case "preformatted":
      case "displayMath":
        addText(block.children, { ...setting, kind: "example" }, true);
        break;
      case "definition":
        addDefinition(block);
        break;
      case "example":
        addBlocks(block.blocks, setting);
        break;
      case "container":
        addText(block.title, setting);
        addBlocks(block.blocks, setting);
        break;
      case "float":
        addBlocks([...block.blocks, ...block.caption], setting);
        break;
      case "list":
        addBlocks(block.preamble, setting);
        addBlocks(block.items.flat(), { ...setting, kind: "item" });
        break;
      case "table":
        addBlocks(block.preamble, setting);
        for (const { terms, blocks } of block.entries) {
          const term = lineText(terms[0] ?? []);
          for (const each of terms) addText(each, { ...setting, kind: "term", term });
          addBlocks(blocks, { ...setting, kind: "item", term });
        }
        break;
      case "multitable":
        addBlocks(block.preamble, setting);
        for (const { cells } of block.rows) addText(cells.flatMap(cellContent), { ...setting, kind: "row" });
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

  const addBlocks = (blocks: Block[], setting: Setting) => {
    for (const block of blocks) addBlock(block, setting);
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

/** Named by its target, as in Info, since a new label or book title changes nothing. */
function referenceText({ command, manual, node }: Reference): string {
  return `${REFERENCE_LEADS[command]}${manual && `(${manual})`}${lineText(node)}`;
}

/** Without white space at the ends and, unless lines count, on one line. */
function tidied(spans: Span[], keepsLines: boolean): Span[] {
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
