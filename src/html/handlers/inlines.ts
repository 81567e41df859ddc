import { glyphText, isCodeInside, lineText, plainText, typeset } from "../../texinfo/text.ts";
import type { Abbreviation, Footnote, Glyph, Inline, Marker, Style, StyleCommand, Text } from "../../texinfo/tree.ts";
import { append, type Content, classed, element, text } from "../hast.ts";
import { linkTo } from "../links/target.ts";
import type { Renderer } from "../renderer.ts";

/** Each style's tag and class. */
const STYLES: Record<Exclude<StyleCommand, "asis" | "dmn">, [string, string?]> = {
  b: ["b"],
  cite: ["cite"],
  code: ["code"],
  command: ["code"],
  dfn: ["dfn"],
  emph: ["em"],
  env: ["code"],
  file: ["code", "file"],
  headitemfont: ["b"],
  i: ["i"],
  indicateurl: ["code"],
  kbd: ["kbd"],
  key: ["kbd", "key"],
  option: ["samp"],
  r: ["span", "roman"],
  samp: ["samp"],
  sansserif: ["span", "sans"],
  sc: ["span", "caps"],
  slanted: ["i"],
  strong: ["strong"],
  sub: ["sub"],
  sup: ["sup"],
  t: ["span", "mono"],
  titlefont: ["span", "title-font"],
  var: ["var"],
  verb: ["code", "verb"],
  w: ["span", "unbroken"],
};

/** The glyphs that examples use, each with the tooltip that explains it. */
const GLYPH_MEANINGS: Record<string, string> = {
  result: "evaluates to",
  equiv: "is equivalent to",
  expansion: "expands to",
  print: "prints",
  error: "signals an error",
  point: "point",
};

function displayText(value: string, code: boolean, page: Renderer) {
  const filled = page.mode.preformatted ? value : value.replace(/\n/g, " ");
  return text(code ? filled : typeset(filled));
}

export function renderText({ value }: Text, page: Renderer, out: Content): void {
  out.push(displayText(value, page.mode.code, page));
}

export function renderGlyph(glyph: Glyph, page: Renderer, out: Content): void {
  const sign = glyphText(glyph, page.mode.code);
  const title = GLYPH_MEANINGS[glyph.command];
  out.push(title ? element("span", { className: ["glyph", glyph.command], title }, sign) : text(sign));
}

function toUpperCase(content: Content): void {
  for (const part of content) {
    if (part.type === "text") part.value = part.value.toUpperCase();
    else if (part.type === "element" && part.tagName !== "code") toUpperCase(part.children);
  }
}

/** As many characters of code as fit an indented line on the narrowest phone. */
const LONGEST_UNBROKEN = 24;

/**
 * Whether to keep `code` on one line. A browser would break a name at its hyphens, a key sequence at its spaces, and a
 * regexp at its backslashes.
 */
export function shouldNotWrap(code: string): boolean {
  return code.length <= LONGEST_UNBROKEN && /[-\s\\]/.test(code);
}

export function renderStyle(style: Style, page: Renderer, out: Content): void {
  const { command } = style;
  const target = page.mode.inLink ? undefined : page.symbolLinks.get(style);
  const code = isCodeInside(command, page.mode.code);
  const first = style.children[0];
  const isPlain = style.children.length === 1 && first?.type === "text";
  const children = isPlain ? [displayText(first.value, code, page)] : page.inline(style.children, { code });
  if (command === "asis" || command === "dmn" || children.length === 0) return void append(out, children);
  // The text itself is made upper case, as in Info, so that copied text and the search index have the capitals too.
  if (command === "sc") toUpperCase(children);
  const [tag, className] = STYLES[command];
  const styled = className ? classed(tag, className, children) : element(tag, {}, children);
  const isProse = !page.mode.preformatted;
  if (isProse && !className && (code || command === "var") && shouldNotWrap(plainText(style.children, true))) {
    styled.properties.className = ["whole"];
  }
  // On screen a background colour marks a `@samp`. Print and search excerpts lack that colour, so they show these
  // quotes.
  if (isProse && command === "samp")
    return void out.push(classed("span", "quote", "‘"), styled, classed("span", "quote", "’"));
  if (!target) return void out.push(styled);
  out.push(element("a", linkTo(target, page.path), [styled]));
}

export function renderAbbreviation({ children, meaning }: Abbreviation, page: Renderer, out: Content): void {
  out.push(element("abbr", { title: lineText(meaning) || undefined }, page.inline(children)));
  if (meaning.length > 0) append(out, [text(" ("), ...page.inline(meaning), text(")")]);
}

export function renderLineBreak(_: Inline, page: Renderer, out: Content): void {
  out.push(page.mode.preformatted ? text("\n") : element("br"));
}

export function renderMarker(marker: Marker, page: Renderer, out: Content): void {
  const id = page.takeId(marker);
  if (id) out.push(element("span", { id }));
}

const markIdOf = (noteId: string) => noteId.replace("FOOT", "DOCF");

export function renderFootnoteMark(footnote: Footnote, page: Renderer, out: Content): void {
  const id = page.takeId(footnote);
  if (!id) return;
  const number = String(page.footnotes.push(footnote));
  const properties = { id: markIdOf(id), href: `#${id}`, role: "doc-noteref", ariaLabel: `Footnote ${number}` };
  out.push(classed("sup", "footnote-mark", [element("a", properties, number)]));
}

export function renderFootnotes(page: Renderer): Content {
  const notes: Content = [];
  // A footnote may hold further footnotes, which are appended to the list during this loop.
  for (const footnote of page.footnotes) {
    const id = page.manual.ids.get(footnote) ?? "";
    const ariaLabel = `Back to the text of footnote ${notes.length + 1}`;
    const back = element("a", { href: `#${markIdOf(id)}`, role: "doc-backlink", ariaLabel }, "↩\ufe0e");
    const body = page.blocks(footnote.blocks);
    const last = body.at(-1);
    if (last?.type === "element" && last.tagName === "p") last.children.push(text(" "), back);
    else body.push(element("p", {}, [back]));
    notes.push(element("li", { id }, body));
  }
  if (notes.length === 0) return [];
  return [element("section", { className: ["footnotes"], ariaLabel: "Footnotes" }, [element("ol", {}, notes)])];
}
