import type { Block, Glyph, Inline, MenuEntry, Reference, StyleCommand } from "./tree.ts";
import { CODE_STYLES } from "./tree.ts";

const CODE = new Set<StyleCommand>(CODE_STYLES);

/** Authors write remarks in these. `@b` is not among them: in an example it marks what the user types. */
const TEXT_FONTS = new Set<StyleCommand>(["r", "i", "slanted", "sansserif"]);

/** Whether the text inside a style is code, given whether the text around it is. */
export function isCodeInside(command: StyleCommand, outside: boolean): boolean {
  return outside ? !TEXT_FONTS.has(command) : CODE.has(command);
}

const TYPOGRAPHY: Record<string, string> = { "---": "—", "--": "–", "``": "“", "''": "”", "`": "‘", "'": "’" };

/** Prose with its dashes and curved quotes. */
export function typeset(text: string): string {
  return /--|[`']/.test(text) ? text.replace(/---?|``?|''?/g, (typed) => TYPOGRAPHY[typed] ?? typed) : text;
}

/** In code, signs that have an ASCII form keep it, so that columns align and the text can be evaluated. */
const ASCII_GLYPHS: Record<string, string> = { dots: "...", minus: "-", tie: " " };

export function glyphText(glyph: Glyph, code: boolean): string {
  return (code && ASCII_GLYPHS[glyph.command]) || glyph.value;
}

/** The words that lead in to a reference. */
export const REFERENCE_LEADS: Record<Reference["command"], string> = {
  xref: "See ",
  inforef: "See ",
  pxref: "see ",
  ref: "",
  link: "",
};

/** What the author called the target, if anything. */
export function referenceLabel(reference: Reference): Inline[] | undefined {
  return [reference.title, reference.label].find((content) => content.length > 0);
}

/** What a reader sees of `content`, without footnotes. White space is kept. */
export function plainText(content: Inline[], code = false): string {
  let text = "";
  for (const inline of content) text += inlineText(inline, code);
  return text;
}

export function inlineText(inline: Inline, code: boolean): string {
  switch (inline.type) {
    case "text":
      return code ? inline.value : typeset(inline.value);
    case "glyph":
      return glyphText(inline, code);
    case "style": {
      const text = plainText(inline.children, isCodeInside(inline.command, code));
      return inline.command === "sc" ? text.toUpperCase() : text;
    }
    case "reference": {
      const name = plainText(referenceLabel(inline) ?? inline.node, code) || plainText(inline.book) || inline.manual;
      return REFERENCE_LEADS[inline.command] + name;
    }
    case "url":
    case "email":
      return plainText(inline.children, code) || inline.address;
    case "abbreviation":
      return plainText(inline.children, code) + (inline.meaning.length > 0 ? ` (${plainText(inline.meaning)})` : "");
    case "math":
      return plainText(inline.children, true);
    case "image":
      return inline.alt;
    case "lineBreak":
      return "\n";
    case "footnote":
    case "rawHtml":
    case "anchor":
    case "indexTerm":
      return "";
  }
}

/** `plainText` on one line. */
export function lineText(content: Inline[], code = false): string {
  return singleSpaced(plainText(content, code)).trim();
}

/** Makes each run of white space one space. */
export function singleSpaced(text: string): string {
  // Matching no lone space spares most texts a copy.
  return text.replace(/[ \t\n\f]{2,}|[\t\n\f]/g, " ");
}

/** The paragraphs among `blocks`, on one line. */
export function paragraphsText(blocks: (Block | MenuEntry)[]): string {
  return blocks.flatMap((block) => (block.type === "paragraph" ? lineText(block.children) : [])).join(" ");
}
