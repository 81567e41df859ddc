/** Texinfo text to a model and to pages, for the tests of the converter. */

import { ImageStore } from "../../src/html/images.ts";
import { SymbolTable } from "../../src/html/links/table.ts";
import { renderNode } from "../../src/html/page.ts";
import { serialize } from "../../src/html/serialize.ts";
import { buildManual } from "../../src/manual/build.ts";
import { ReferenceResolver } from "../../src/manual/references.ts";
import { parseText } from "../../src/texinfo/parse.ts";
import { diagnosticLine } from "../texinfo/outline.ts";

export function refuse(diagnostic) {
  throw new Error(diagnosticLine(diagnostic));
}

/** Gathers diagnostics as lines. */
export function collector(folder = "") {
  const faults: string[] = [];
  return { faults, report: (diagnostic) => void faults.push(diagnosticLine(diagnostic, folder)) };
}

export function manualFrom(text, { id = "sample", infoName = id, report = refuse, ...rules } = {}) {
  return buildManual(parseText(text, { report }), { id, infoName, report, ...rules });
}

/** The HTML of each node, by its file's name. */
export function pagesOf(
  manual,
  { others = [], folders = [], report = refuse, ...moreTools } = {},
): Map<string, string> {
  const references = new ReferenceResolver([manual, ...others]);
  references.check(manual, report);
  const symbols = new SymbolTable([manual, ...others]);
  const tools = {
    references,
    symbols,
    highlighter: undefined,
    images: new ImageStore({ folders }),
    report,
    ...moreTools,
  };
  return new Map(manual.nodes.map((node) => [node.file, serialize(renderNode(manual, node, tools).content)]));
}

/** The HTML of `text`, as the body of the only chapter. */
export function htmlOf(text, options = {}): string {
  const manual = manualFrom(`@node Top\n@top Sample\n@node Page\n@chapter The Page\n${text}\n`, options);
  const page = pagesOf(manual, options).get("Page.html");
  return page.slice(page.indexOf("</h1>") + "</h1>".length);
}
