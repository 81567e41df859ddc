/** Code for a narrow screen, which cannot scroll sideways. */

import type { Element } from "hast";
import { type Content, element, text } from "../../../html/hast.ts";
import { textOf } from "../common/rewrite.ts";

/** styles/formats/epub.css has a class for each step of indentation, in columns. */
const INDENT_STEP = 4;
const DEEPEST_INDENT = 16;

/** Wrapping would ruin a diagram in characters, so one that is wider than this is set smaller. */
const WIDEST_DIAGRAM = 44;

function isWideDiagram(lines: string[]): boolean {
  const drawn = lines.filter((line) => /---|___|\| .* \||[─│]/.test(line));
  return drawn.length >= 3 && drawn.some((line) => line.trimEnd().length > WIDEST_DIAGRAM);
}

/** Each line ends with its line break. An element that spans several lines is repeated in each. */
function linesOf(content: Content): Content[] {
  let line: Content = [];
  const lines = [line];
  const startLine = () => {
    line = [];
    lines.push(line);
  };
  for (const node of content) {
    if (node.type === "text") {
      const parts = node.value.split("\n");
      for (const part of parts.slice(0, -1)) {
        line.push(text(`${part}\n`));
        startLine();
      }
      if (parts.at(-1)) line.push(text(parts.at(-1) as string));
    } else if (node.type === "element") {
      for (const [index, children] of linesOf(node.children).entries()) {
        if (index > 0) startLine();
        if (index === 0) line.push({ ...node, children });
        else if (children.length > 0) line.push(element(node.tagName, { ...node.properties, id: undefined }, children));
      }
    }
  }
  return lines;
}

/** Makes each line a block, so that where it wraps, the rest can hang below its indentation and not look like code. */
export function withHangingLines(pre: Element): Element {
  const [only] = pre.children;
  const isWrapped = pre.children.length === 1 && only?.type === "element" && only.tagName === "code";
  const lines = linesOf(isWrapped ? only.children : pre.children).filter((line) => line.length > 0);
  const texts = lines.map((line) => line.map(textOf).join(""));
  const blocks = lines.map((line, index) => {
    const columns = (texts[index] as string).search(/[^ ]|$/);
    const indent = Math.min(Math.ceil(columns / INDENT_STEP) * INDENT_STEP, DEEPEST_INDENT);
    return element(isWrapped ? "code" : "span", { className: [`line${indent}`] }, line);
  });
  return element("pre", isWideDiagram(texts) ? { ...pre.properties, className: ["diagram"] } : pre.properties, blocks);
}
