/** A tree as the spec files write it: one block a line, with inline content as `[kind text|field=text]`. */

import type { Diagnostic } from "../../src/texinfo/diagnostics.ts";
import type { Document, Inline } from "../../src/texinfo/tree.ts";

function fields(named): string {
  return Object.entries(named)
    .map(([name, value]) => [name, Array.isArray(value) ? run(value) : value])
    .flatMap(([name, value]) => (value ? `|${name}=${value}` : []))
    .join("");
}

function inline(element: Inline): string {
  switch (element.type) {
    case "text":
      return element.value.replaceAll("\n", "⏎");
    case "glyph":
      return `[${element.command} ${element.value}]`;
    case "style":
      return `[${element.command} ${run(element.children)}]`;
    case "reference": {
      const { label, title, manual, book } = element;
      return `[${element.command} ${run(element.node)}${fields({ label, title, manual, book })}]`;
    }
    case "url":
    case "email":
      return `[${element.type} ${element.address}${fields({ text: element.children })}]`;
    case "abbreviation":
      return `[abbreviation ${run(element.children)}${fields({ meaning: element.meaning })}]`;
    case "footnote":
      return `[footnote ${blocks(element.blocks).join(" / ")}]`;
    case "image":
      return `[image ${element.name}${fields({ alt: element.alt, extension: element.extension })}]`;
    case "math":
    case "rawHtml":
      return `[${element.type} ${run(element.children)}]`;
    case "lineBreak":
      return "[break]";
    case "anchor":
      return `[anchor ${run(element.name)}]`;
    case "indexTerm": {
      const { term, subentries, sortAs, see } = element;
      const rest = fields({ sortAs, [see?.also ? "seeAlso" : "see"]: see?.term });
      return `[${element.index}index ${[term, ...subentries].map(run).join(" > ")}${rest}]`;
    }
  }
}

const run = (content: Inline[]) => content.map(inline).join("");
const under = (head: string, lines: string[]) => [head.trimEnd(), ...lines.map((line) => `  ${line}`)];
const part = (head: string, content) => (content.length > 0 ? under(head, blocks(content)) : []);
const blocks = (list): string[] => list.flatMap(block);

function block(element): string[] {
  const { type, command } = element;
  switch (type) {
    case "paragraph":
    case "displayMath":
      return [`${type} ${run(element.children)}`];
    case "preformatted":
      return [`preformatted "${run(element.children)}"`];
    case "line":
      return [`${command} ${run(element.children)}`];
    case "heading":
      return [`${element.kind} ${element.level} ${run(element.children)}`];
    case "node": {
      const [next, previous, up] = element.pointers;
      return [`node ${run(element.name)}${fields({ next, previous, up, description: element.description })}`];
    }
    case "example":
      return under(`${command} ${element.language}`, blocks(element.blocks));
    case "container": {
      const authors = element.authors.map((author) => `author ${run(author)}`);
      return under(`${command} ${run(element.title)}`, [...blocks(element.blocks), ...authors]);
    }
    case "menu":
      return under(element.detailed ? "detailmenu" : "menu", blocks(element.items));
    case "menuEntry": {
      const { label, manual, description } = element;
      return [`entry ${run(element.node)}${fields({ label, manual, description })}`];
    }
    case "definition":
      return under(type, blocks([...element.signatures, ...element.blocks]));
    case "signature": {
      const { category, className, dataType, term } = element;
      const rest = fields({ category, class: className, type: dataType, arguments: element.arguments });
      return [`${command} ${run(element.name)}${rest} ${term ? inline(term) : ""}`.trimEnd()];
    }
    case "list": {
      const head = element.start ? `enumerate ${element.start}` : `itemize ${run(element.mark)}`;
      return under(head, [
        ...blocks(element.preamble),
        ...element.items.flatMap((item) => under("item", blocks(item))),
      ]);
    }
    case "table": {
      const entry = ({ terms, blocks: body }) => under(`item ${terms.map(run).join(" / ")}`, blocks(body));
      return under(type, [...blocks(element.preamble), ...element.entries.flatMap(entry)]);
    }
    case "multitable": {
      const cell = (content) => blocks(content).join(" / ").replaceAll("paragraph ", "");
      const rows = element.rows.map(({ header, cells }) => `${header ? "head" : "row"} ${cells.map(cell).join(" | ")}`);
      return under(type, [...blocks(element.preamble), ...rows]);
    }
    case "float":
      return under(`float ${run(element.category)}${fields({ label: element.label?.name })}`, [
        ...blocks(element.blocks),
        ...part("caption", element.caption),
        ...part("shortCaption", element.shortCaption),
      ]);
    case "placeholder":
      return [`${command} ${element.argument}`.trimEnd()];
    default:
      return [inline(element)];
  }
}

export function outline(document: Document): string[] {
  const { title, infoName, language } = document;
  const settings = fields({ title, infoName, language });
  const merged = [...document.indices].filter(([, { mergedInto }]) => mergedInto);
  return [
    ...(settings ? [`document ${settings.slice(1)}`] : []),
    ...merged.map(([name, { code, mergedInto }]) => `index ${name} into ${mergedInto}${code ? " as code" : ""}`),
    ...["description", "copying", "titlePage"].flatMap((name) => part(name, document[name])),
    ...blocks(document.blocks),
  ];
}

export function diagnosticLine({ code, severity, message, hint, at }: Diagnostic, folder = ""): string {
  return `${severity} [${code}] ${at.file}:${at.line}: ${message}${hint ? `. ${hint}` : ""}`.replaceAll(
    folder && `${folder}/`,
    "",
  );
}
