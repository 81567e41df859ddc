/** A node as a flat list of what a reader reads, without menus, index entries and the rest of its markup. */

import type { ManualNode } from "../../manual/model.ts";
import type { DefinitionOutline } from "../../manual/outline.ts";
import { glyphText, isCodeInside, lineText, plainText, REFERENCE_LEADS, typeset } from "../../texinfo/text.ts";
import type { Block, DefinitionBlock, Footnote, Inline, Reference, Signature } from "../../texinfo/tree.ts";
import { childrenOf } from "../../texinfo/walk.ts";
import { keyOf, type Span } from "./words.ts";

type PassageKind = "heading" | "paragraph" | "signature" | "example" | "term" | "item" | "row" | "footnote";

export interface DiffPassage {
  kind: PassageKind;
  spans: Span[];
  /** Equal for passages that differ only in markup. */
  key: string;
  /** For a signature, its definition. For the text below one or more signatures, the definition of the first. */
  definition: DefinitionOutline | undefined;
  /** The first of the definitions that share one description with `definition`. */
  lead: DefinitionOutline | undefined;
  /** The term of the table entry that holds it. */
  term: string | undefined;
}

/** What holds a passage. Definitions go by their index in the node. */
interface Place {
  kind: PassageKind;
  definition?: number;
  lead?: number;
  term?: string;
}

/** A span is stored as the first letter of its style, and then its text. */
type StoredPassage = [place: Place, ...spans: string[]];

const STYLES: Record<string, Span["style"]> = { p: "prose", c: "code", v: "variable" };

/** `stored` is from `writePassages`, and `definitions` are those of the same node. */
export function readPassages(stored: string, definitions: DefinitionOutline[]): DiffPassage[] {
  const passages: DiffPassage[] = [];
  for (const [{ kind, definition = -1, lead = -1, term }, ...texts] of JSON.parse(stored) as StoredPassage[]) {
    const spans = texts.map((text) => ({ text: text.slice(1), style: STYLES[text.charAt(0)] ?? "prose" }));
    const key = keyOf(spans);
    if (key) passages.push({ kind, spans, key, definition: definitions[definition], lead: definitions[lead], term });
  }
  return passages;
}

/** As JSON. */
export function writePassages(node: ManualNode): string {
  const passages: StoredPassage[] = [];

  const addSpans = (spans: Span[], place: Place) => {
    const texts = normalizeSpaces(spans, place.kind === "example").map(({ style, text }) => style.charAt(0) + text);
    if (texts.length > 0) passages.push([place, ...texts]);
  };

  const addText = (content: Inline[], place: Place, code = false) => {
    const footnotes: Footnote[] = [];
    addSpans(spansOf(content, code, footnotes), place);
    for (const { blocks } of footnotes) addBlocks(blocks, { ...place, kind: "footnote" });
  };

  const addDefinition = ({ signatures, blocks }: DefinitionBlock) => {
    const indices = signatures.map((signature) => node.definitions.findIndex((each) => each.signature === signature));
    const lead = indices.find((index) => index >= 0);
    for (const [index, signature] of signatures.entries()) {
      const definition = indices[index] ?? -1;
      addSpans(
        signatureSpans(signature),
        definition < 0 ? { kind: "signature" } : { kind: "signature", definition, lead },
      );
    }
    addBlocks(blocks, indices[0] === lead ? { kind: "paragraph", definition: lead, lead } : { kind: "paragraph" });
  };

  const addBlock = (block: Block, place: Place): void => {
    switch (block.type) {
      case "heading":
        addText(block.children, { kind: "heading" });
        break;
      case "paragraph":
      case "line":
        addText(block.children, place);
        break;
      case "preformatted":
      case "displayMath":
        addText(block.children, { ...place, kind: "example" }, true);
        break;
      case "definition":
        addDefinition(block);
        break;
      case "example":
        addBlocks(block.blocks, place);
        break;
      case "container":
        addText(block.title, place);
        addBlocks(block.blocks, place);
        break;
      case "float":
        addBlocks([...block.blocks, ...block.caption], place);
        break;
      case "list":
        addBlocks(block.preamble, place);
        addBlocks(block.items.flat(), { ...place, kind: "item" });
        break;
      case "table":
        addBlocks(block.preamble, place);
        for (const { terms, blocks } of block.entries) {
          const term = lineText(terms[0] ?? []);
          for (const each of terms) addText(each, { ...place, kind: "term", term });
          addBlocks(blocks, { ...place, kind: "item", term });
        }
        break;
      case "multitable":
        addBlocks(block.preamble, place);
        for (const { cells } of block.rows) addText(cells.flatMap(cellContent), { ...place, kind: "row" });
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

  const addBlocks = (blocks: Block[], place: Place) => {
    for (const block of blocks) addBlock(block, place);
  };

  addBlocks(node.blocks, { kind: "paragraph" });
  return JSON.stringify(passages);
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
