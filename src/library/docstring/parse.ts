/** Finds the blocks of a docstring or a Commentary. What is not understood keeps its layout. */

import { Directives, type Keymaps, SENTINELS } from "./directives.ts";
import { readExample, readFenced } from "./examples.ts";
import { metavariablesOf } from "./forms.ts";
import { InlineParser } from "./inlines.ts";
import {
  type BlockRead,
  type DocLine,
  endOfIndented,
  endsSentence,
  isFilled,
  isLaidOut,
  isRule,
  isWordy,
  linesOf,
  marginOf,
  type Region,
  skipBlankLines,
  skipWhile,
  textOfLines,
} from "./lines.ts";
import { endOfParagraph, isProse, isStatement, unfill } from "./paragraphs.ts";
import { readCommentHeading, readList, readStructure, readUnderlinedHeading } from "./structure.ts";
import type { DocBlock, DocInline } from "./tree.ts";

export interface Documentation {
  blocks: DocBlock[];
  /** In capitals. */
  metavariables: ReadonlySet<string>;
}

/** `parameters` is the definition's parameter list. */
export function parseDocstring(docstring: string, parameters: string, keymaps: Keymaps): Documentation {
  if (!docstring) return { blocks: [], metavariables: metavariablesOf("", parameters) };
  // A leading star once marked a user option.
  const text = docstring.replace(/^\*(?=\p{Lu}[^*]*$)/u, "");
  return new BlockParser(new Directives(text, keymaps), parameters, false).parse();
}

/** A rule of semicolons, and the marks of Folding mode. */
const DECORATION = /^[ \t]*;{8,}[ \t]*$|^(?:\{{3} ?|\}{3}$)/gm;

export function parseCommentary(commentary: string): Documentation {
  const text = commentary.replace(DECORATION, "").replace(/<URL: ?(?=http|ftp)/g, "<");
  return new BlockParser(new Directives(text, undefined), "", true).parse();
}

/** A line of a comment, such as a file's summary. */
export function parseCommentLine(line: string): DocInline[] {
  const directives = new Directives(line, undefined);
  return new InlineParser(directives, new Set()).prose(directives.text.replaceAll("\n", " "));
}

const DEEPEST_NESTING = 8;
/** Past these limits a text is shown as it stands, since some rules take quadratic time. */
const MOST_LINES = 4000;
const LONGEST_LINE = 2000;
const SENTINEL = new RegExp(`[${SENTINELS}]`, "g");

class BlockParser {
  readonly #directives: Directives;
  readonly #metavariables: Set<string>;
  readonly #inlines: InlineParser;
  readonly #lines: DocLine[];
  readonly #isComment: boolean;
  readonly #isTooLarge: boolean;
  /** The lines of each preformatted block, so that neighbours can be joined with their indentation intact. */
  readonly #sources = new Map<DocBlock, DocLine[]>();

  constructor(directives: Directives, parameters: string, isComment: boolean) {
    this.#directives = directives;
    const lines = linesOf(directives);
    this.#isTooLarge = lines.length > MOST_LINES || lines.some(({ text }) => text.length > LONGEST_LINE);
    this.#metavariables = metavariablesOf(this.#isTooLarge ? "" : directives.text, parameters);
    this.#inlines = new InlineParser(directives, this.#metavariables);
    this.#lines = directives.listsKeymap ? lines.flatMap((line) => this.#splitAtKeymaps(line)) : lines;
    this.#isComment = isComment;
  }

  parse(): Documentation {
    const [first] = this.#lines;
    if (this.#isTooLarge) {
      const value = this.#directives.expand(this.#directives.text);
      return { blocks: [{ type: "preformatted", children: [{ type: "text", value }] }], metavariables: new Set() };
    }
    if (first && !this.#isComment) first.indent = 0;
    const blocks = this.#blocks(this.#lines, 0, false);
    for (const [block, lines] of this.#sources) {
      if (block.type === "preformatted") block.children = this.#inlines.preformatted(textOfLines(lines));
    }
    return { blocks, metavariables: this.#metavariables };
  }

  /** Gives each `\{map}` a line of its own, between blank ones. */
  #splitAtKeymaps(line: DocLine): DocLine[] {
    const blank = { indent: 0, text: "", end: 0 };
    const found = line.text.matchAll(SENTINEL).find(([sentinel]) => this.#directives.at(sentinel)?.type === "keymap");
    if (!found) return [line];
    const [before, after] = [line.text.slice(0, found.index).trim(), line.text.slice(found.index + 1).trim()];
    return [
      { ...line, text: before },
      blank,
      { ...blank, text: found[0] },
      blank,
      { ...line, text: after.replace(/^\.$/, "") },
    ];
  }

  #blocks(lines: DocLine[], depth: number, isSetOff: boolean): DocBlock[] {
    if (depth > DEEPEST_NESTING) return [this.#preformatted(lines)];
    const region: Region = {
      lines,
      margin: marginOf(lines),
      isSetOff,
      expand: (text) => this.#directives.expand(text),
      inlines: (text) => this.#inlines.prose(text),
      code: (text) => this.#inlines.code(text, false),
      blocks: (inner) => this.#blocks(inner, depth + 1, false),
    };
    const blocks: DocBlock[] = [];
    let previousEnd = 0;
    for (let at = skipBlankLines(lines, 0); at < lines.length; at = skipBlankLines(lines, previousEnd)) {
      const { block, next } = this.#readBlock(region, at, depth);
      const last = blocks.at(-1);
      const [above, below] = [last && this.#sources.get(last), this.#sources.get(block)];
      if (above && below) for (const line of lines.slice(previousEnd, next)) above.push(line);
      else if (depth > 0 && !isSetOff && block.type === "indented" && at === previousEnd && block.blocks.length === 1)
        // Within an item, a sentence that hangs a little deeper still belongs to its text.
        blocks.push(...block.blocks.map((inner) => ({ ...inner, isTight: true })));
      else if (!(below && below.length === 1 && depth === 0 && isRule(below[0]?.text ?? ""))) blocks.push(block);
      if (block.type === "paragraph") block.isTight = last?.type === "paragraph" && at === previousEnd;
      previousEnd = next;
    }
    return blocks;
  }

  #preformatted(lines: DocLine[]): DocBlock {
    const block: DocBlock = { type: "preformatted", children: [] };
    this.#sources.set(block, lines);
    return block;
  }

  #readBlock(region: Region, at: number, depth: number): NonNullable<BlockRead> {
    const { lines, margin } = region;
    const line = lines[at] as DocLine;
    const directive = line.text.length === 1 ? this.#directives.at(line.text) : undefined;
    if (directive?.type === "keymap") return { block: directive, next: at + 1 };
    // A docstring's first line is its summary, whatever it looks like.
    if (line === this.#lines[0] && !this.#isComment) return readParagraph(region, at, true);
    if (line.indent > margin) return this.#readIndented(region, at, depth);
    // An item's first words come after its mark or term, so they start no other structure.
    const isOpening = at === 0 && depth > 0 && !region.isSetOff;
    if (isOpening && !/^[-*] |^\(.*\)$/.test(line.text) && isWordy(line.text, 1)) return readParagraph(region, at);
    return (
      (depth === 0 ? this.#readHeading(region, at) : undefined) ??
      (this.#isComment ? readFenced(region, at) : undefined) ??
      readStructure(region, at) ??
      this.#readLaidOut(region, at) ??
      readParagraph(region, at)
    );
  }

  #readHeading(region: Region, at: number): BlockRead {
    return readUnderlinedHeading(region, at) ?? (this.#isComment ? readCommentHeading(region, at) : undefined);
  }

  #readIndented(region: Region, at: number, depth: number): NonNullable<BlockRead> {
    const { lines, margin } = region;
    const [line, following] = [lines[at] as DocLine, lines[at + 1]];
    // An older style indents the first line of each paragraph.
    const isFirstLine = following?.text && following.indent === margin && line.indent - margin <= 5;
    if (isFirstLine && isFilled(line, following) && !endsSentence(line.text) && isWordy(line.text) && !isLaidOut(line))
      return readList(region, at) ?? readParagraph(region, at);

    const next = endOfIndented(lines, at, margin);
    // The last lines of an example may be at the margin, as those of a string are.
    const example = readExample(region, at);
    if (example && example.next > next) return example;
    const inner = lines.slice(at, next);
    const blocks = this.#blocks(inner, depth + 1, true);
    const laidOut = blocks.reduce((sum, block) => sum + (this.#sources.get(block)?.length ?? 0), 0);
    const hasProse = blocks.some(({ type }) => type === "paragraph" || type === "lisp");
    if (laidOut > inner.length * (hasProse ? 0.6 : 0.25)) return { block: this.#preformatted(inner), next };
    const [only] = blocks;
    return {
      block: only && blocks.length === 1 && only.type !== "paragraph" ? only : { type: "indented", blocks },
      next,
    };
  }

  /** Lines that reflowing would spoil. */
  #readLaidOut(region: Region, at: number): BlockRead {
    const { lines, margin, isSetOff } = region;
    const line = lines[at] as DocLine;
    const keep = (next: number) => ({ block: this.#preformatted(lines.slice(at, next)), next });
    if (isSetOff)
      return isProse(lines.slice(at, endOfParagraph(region, at)))
        ? undefined
        : keep(skipWhile(lines, at, ({ text }) => text));
    if (!isLaidOut(line) && !isStatement(line)) return undefined;
    const isKept = (each: DocLine) =>
      isLaidOut(each) || isStatement(each) || each.indent > margin || !isWordy(each.text, 6);
    const next = skipWhile(lines, at, (each) => each.text && isKept(each));
    const isStrayGap = next === at + 1 && isWordy(line.text, 7) && !isStatement(line);
    return isStrayGap ? undefined : keep(next);
  }
}

function readParagraph(region: Region, start: number, isSummary = false): NonNullable<BlockRead> {
  const next = endOfParagraph(region, start, isSummary);
  const children = region.inlines(unfill(region.lines.slice(start, next), region.isSetOff));
  return { block: { type: "paragraph", children, isTight: false }, next };
}
