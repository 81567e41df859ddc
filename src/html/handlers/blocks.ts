import { headingOf } from "../../manual/nodes.ts";
import { lineText } from "../../texinfo/text.ts";
import type { Container, Example, Float, Heading, Line, Paragraph, Preformatted } from "../../texinfo/tree.ts";
import { renderCode } from "../code/example.ts";
import { type Content, classed, element, text } from "../hast.ts";
import type { Renderer } from "../renderer.ts";
import { translate } from "./translations.ts";

export function renderParagraph({ children }: Paragraph, page: Renderer, out: Content): void {
  out.push(element("p", {}, page.inline(children)));
}

export function renderLine({ command, children }: Line, page: Renderer, out: Content): void {
  out.push(classed("p", command, page.inline(children)));
}

export function renderHeading(heading: Heading, page: Renderer, out: Content): void {
  const id = page.takeId(heading);
  const content = page.inline(heading.children);
  if (heading.kind === "part") return void out.push(element("p", { id, className: ["part"] }, content));
  if (content.length === 0) content.push(text(page.node.title));
  const number = page.manual.numbers.get(heading);
  if (number) {
    const shown =
      heading.kind === "appendix" && heading.level === 1 ? `${translate("Appendix", page)} ${number}` : number;
    content.unshift(classed("span", "number", shown), text(" "));
  }
  if (heading === headingOf(page.node)) {
    // A node with only a `@heading` or the like has no number. Menus and Info call it by its name, so that is shown
    // too.
    if (heading.kind === "free" && page.node.parent) out.push(classed("p", "part", page.node.name));
    return void out.push(element("h1", { id }, content));
  }

  // The tag depends on the nesting within this page, not on the Texinfo level, so that no heading level is skipped.
  const levels = page.headingLevels;
  while ((levels.at(-1) ?? -1) >= heading.level) levels.pop();
  levels.push(heading.level);
  out.push(element(`h${levels.length + 1}`, { id }, content));
  if (id) page.landmarks.push({ id, text: lineText(heading.children) });
}

export function renderExample(example: Example, page: Renderer, out: Content): void {
  const isProse = example.command === "display" || example.command === "format";
  // A @format inside an example is still part of that example.
  const outer = isProse && page.mode.code ? page.mode.example : undefined;
  const code = !isProse || outer !== undefined;
  const content = page.inMode({ example: outer ?? example, code, preformatted: true }, () =>
    page.blocks(example.blocks),
  );
  if (content.length > 0) out.push(classed("div", code ? "example" : example.command, content));
}

export function renderPreformatted(block: Preformatted, page: Renderer, out: Content): void {
  const { example, code } = page.mode;
  if (block.children.every((inline) => inline.type === "text" && inline.value.trim() === "")) return;
  const pre =
    example && code
      ? renderCode(block, example, page, page.tools)
      : element("pre", {}, [element("span", {}, page.inline(block.children))]);
  // The block may scroll sideways, and has to be focusable for a keyboard to scroll it.
  pre.properties.tabIndex = 0;
  out.push(pre);
}

export function renderContainer({ command, title, authors, blocks }: Container, page: Renderer, out: Content): void {
  const label = title.length > 0 ? [element("b", {}, [...page.inline(title), text(": ")])] : [];
  const keepsLines = command === "flushleft" || command === "flushright";
  const content = page.inMode({ preformatted: keepsLines || page.mode.preformatted }, () => page.blocks(blocks));
  const first = content.find((part) => part.type === "element" && part.tagName !== "div");
  if (first?.type === "element" && first.tagName === "p") first.children.unshift(...label);
  else if (label.length > 0) content.unshift(element("p", {}, label));
  for (const author of authors) content.push(classed("p", "author", [text("— "), ...page.inline(author)]));
  out.push(command === "quotation" ? element("blockquote", {}, content) : classed("div", command, content));
}

/** "Figure 2.1", or "" for a float with neither category nor label. */
export function floatLabel(float: Float, page: Renderer): string {
  return `${lineText(float.category)} ${page.manual.numbers.get(float) ?? ""}`.trim();
}

export function renderFloat(float: Float, page: Renderer, out: Content): void {
  const id = page.takeId(float);
  const content = page.blocks(float.blocks);
  const caption = page.blocks(float.caption.length > 0 ? float.caption : float.shortCaption);
  const label = floatLabel(float, page);
  const [first] = caption;
  if (label && first?.type === "element" && first.tagName === "p")
    first.children.unshift(element("b", {}, `${label}: `));
  else if (label) caption.unshift(element("p", {}, [element("b", {}, label)]));
  if (caption.length > 0) content.push(element("figcaption", {}, caption));
  out.push(element("figure", { id }, content));
}
