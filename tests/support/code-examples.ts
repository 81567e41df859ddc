/** Small manuals for the tests of examples and symbol links. */

import { renderCode } from "../../src/html/code/example.ts";
import { SymbolTable } from "../../src/html/links/table.ts";
import { buildManual } from "../../src/manual/build.ts";
import { parseText } from "../../src/texinfo/parse.ts";
import { plainText } from "../../src/texinfo/text.ts";
import { childrenOf } from "../../src/texinfo/walk.ts";

function report(diagnostic) {
  throw new Error(JSON.stringify(diagnostic));
}

/** A manual with one chapter for each entry of `chapters`. */
export function manualOf(id, chapters, options = {}) {
  const nodes = Object.entries(chapters).map(([name, text]) => `@node ${name}\n@chapter ${name}\n\n${text}\n`);
  const document = parseText(`@node Top\n@top Test\n\n${nodes.join("\n")}`, { report });
  return buildManual(document, { id, infoName: id, report, ...options });
}

/** One definition for each line of `signatures`. */
export function definitions(command, signatures) {
  const lines = signatures.trim().split(/\s*[\n;]\s*/);
  return lines.map((line) => `@${command} ${line}\nIt does its job.\n@end ${command}\n`).join("\n");
}

const LIBRARY = [
  definitions(
    "defun",
    `car cell; cdr cell; list &rest objects; string &rest characters; length sequence; not object; equal a b
     append &rest lists; eval form; message format &rest args; error format &rest args; point; + &rest numbers
     mapcar function sequence; funcall function &rest args; add-hook hook function; symbol-value symbol
     put symbol property value; seq-filter predicate sequence; syntax-table; buffer-file-name &optional buffer
     forward-line &optional count; delete-window &optional window; stringp object; fset symbol definition`,
  ),
  definitions("defspec", "let bindings body; setq symbol form; or conditions; and conditions; if condition then-form"),
  definitions("defmac", "rx &rest forms; pcase value clauses; with-each-line (var buffer) body"),
  definitions("defvar", "buffer-file-name; fill-column; text-mode-hook; features"),
].join("\n");

/** A reference whose chapter "Trial" holds `text`. */
export function trial(text, title = "Trial") {
  const manual = manualOf("elisp", { Library: LIBRARY, [title]: text }, { role: "reference" });
  return { manual, node: manual.nodes.at(-1), symbols: new SymbolTable([manual]) };
}

export function example(code, opening = "example") {
  return `@${opening}\n${code}\n@end ${opening.split(" ")[0]}`;
}

/** The first example among `elements`, and the definitions around it. */
export function firstExample(elements, enclosing = []) {
  for (const element of elements) {
    if (element.type === "example") return { block: element, text: element.blocks[0], enclosing };
    const found = firstExample(
      childrenOf(element),
      element.type === "definition" ? [...enclosing, element] : enclosing,
    );
    if (found) return found;
  }
}

/** Renders the first example of `texinfo`. Markup becomes an element named after its command. */
export function render(texinfo, highlighter = undefined) {
  const { manual, node, symbols } = trial(texinfo);
  const { block, text, enclosing } = firstExample(node.blocks);
  const inline = (content) =>
    content.map((piece) => ({
      type: "element",
      tagName: piece.command ?? piece.type,
      properties: {},
      children: [{ type: "text", value: plainText([piece], true) }],
    }));
  return renderCode(text, block, { manual, node, enclosing, inline }, { symbols, highlighter });
}

export function textOf(element) {
  return element.value ?? element.children.map(textOf).join("");
}

export function withClass(element, name) {
  if (element.type === "text") return [];
  if (element.properties.className?.includes(name)) return [element];
  return element.children.flatMap((child) => withClass(child, name));
}
