/** Feeds mutated manuals to the parser, the model and the renderer, then Lisp to the library: `npm run fuzz -- [RUNS [SEED]]`. */

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import type { Nodes } from "hast";
import { ImageStore } from "../src/html/images.ts";
import { SymbolTable } from "../src/html/links/table.ts";
import { renderNode } from "../src/html/page.ts";
import { serialize } from "../src/html/serialize.ts";
import { buildManual } from "../src/manual/build.ts";
import { ReferenceResolver } from "../src/manual/references.ts";
import { type Diagnostic, TexinfoFailure } from "../src/texinfo/diagnostics.ts";
import { parseText } from "../src/texinfo/parse.ts";
import { fuzzLisp } from "./fuzz-lisp.ts";

const SAMPLES = ["texinfo/spec", "texinfo/manuals", "html/render-spec"];
const FRAGMENTS = [
  ..."@{},\\\n\t*:.()\x7f\ue000é😀",
  ...["@end ", "\n\n", "@\n", "::", "<script>", "javascript:", "constructor", "@anchor{FOOT1}", "@anchor{DOCF1}"],
];

/** The inputs of the spec cases, and the sample manuals. */
function readSamples(): string[] {
  return SAMPLES.flatMap((name) => {
    const folder = path.join(import.meta.dirname, "../tests", name);
    const texts = readdirSync(folder).map((file) => readFileSync(path.join(folder, file), "utf8"));
    return texts.flatMap((text) => text.split(/^=== .*\n/m)).flatMap((part) => part.split(/^---.*\n/m)[0] || []);
  });
}

function mutatedManuals(): fc.Arbitrary<string> {
  const samples = readSamples();
  const all = samples.join("");
  const insertion = fc.oneof(
    fc.constantFrom(...FRAGMENTS),
    fc.constantFrom(...new Set(all.match(/@[a-zA-Z]+[ {\n]/g))),
    fc.constantFrom(...all.split(/(?<=\n)/)),
    fc.constantFrom(...samples),
  );
  const edit = fc.record({ place: fc.nat(), atLine: fc.boolean(), removed: fc.constantFrom(0, 0, 1, 9), insertion });
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 8 })).map(([sample, edits]) =>
    edits.reduce((text, { place, atLine, removed, insertion }) => {
      const anywhere = place % (text.length + 1);
      const at = atLine ? text.lastIndexOf("\n", anywhere) + 1 : anywhere;
      return text.slice(0, at) + insertion + text.slice(at + removed);
    }, sample),
  );
}

const ACTIVE_TAGS = /^(script|style|iframe|object|embed|form|base|meta|link|svg)$/;

/** What could run, or load, or be refused by a strict Content-Security-Policy. */
export function hazardsIn(node: Nodes): string[] {
  const inside = "children" in node ? node.children.flatMap(hazardsIn) : [];
  if (node.type !== "element") return inside;
  const attributes = Object.entries(node.properties).filter(([name, value]) => {
    if (name !== "href") return /^(on|style$)/.test(name);
    return /^(javascript|data|vbscript):/.test(URL.parse(String(value))?.protocol ?? "");
  });
  return [
    ...(ACTIVE_TAGS.test(node.tagName) ? [`<${node.tagName}>`] : []),
    ...attributes.map(([name]) => name),
    ...inside,
  ];
}

function checkPlace({ at, message }: Diagnostic): void {
  if (!(at.line >= 1) || (!at.file && at.line > 1)) throw new Error(`No place is given for: ${message}`);
}

/** Returns the number of pages. */
function convert(source: string): number {
  const report = checkPlace;
  const manual = buildManual(parseText(source, { report }), { id: "fuzz", infoName: "fuzz", report });
  const references = new ReferenceResolver([manual]);
  references.check(manual, report);
  const images = new ImageStore({ folders: [] });
  const tools = { references, symbols: new SymbolTable([manual]), highlighter: undefined, images, report };
  for (const node of manual.nodes) {
    const { content } = renderNode(manual, node, tools);
    const hazards = hazardsIn({ type: "root", children: content });
    if (hazards.length > 0) throw new Error(`${node.file} holds ${hazards.join(", ")}`);
    const ids = serialize(content).match(/(?<=<\w+ id=")[^"]+/g) ?? [];
    if (new Set(ids).size < ids.length) throw new Error(`${node.file} repeats an id`);
  }
  return manual.nodes.length;
}

/** Throws, with a shrunk input, at anything but safe pages or a `TexinfoFailure`. */
export function fuzz({ seed, runs }: { seed: number; runs: number }): { pages: number; failures: number } {
  const totals = { pages: 0, failures: 0 };
  const property = fc.property(mutatedManuals(), (source) => {
    try {
      totals.pages += convert(source);
    } catch (error) {
      if (!(error instanceof TexinfoFailure)) throw error;
      checkPlace(error.diagnostic);
      totals.failures++;
    }
  });
  fc.assert(property, { seed, numRuns: runs });
  return totals;
}

if (import.meta.main) {
  const [runs = 100_000, seed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
  console.log(`Fuzzing with ${runs} inputs from seed ${seed}`);
  const { pages, failures } = fuzz({ seed, runs });
  console.log(`No fault: ${pages} pages were made, and ${failures} inputs were refused with a message.`);
  const { definitions, faults } = fuzzLisp({ seed, runs });
  console.log(`No fault in Lisp: ${definitions} definitions were found, and ${faults} faults were reported.`);
}
