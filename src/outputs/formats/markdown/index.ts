/** The manuals, the examples and the programmer's part of the library as Markdown, and `llms.txt`, which lists them. */

import type { Library } from "../../../library/model.ts";
import type { SiteFile } from "../../content.ts";
import { exampleInputs } from "../../pages/examples.ts";
import { libraryInputs } from "../../pages/library.ts";
import { nodeInputs } from "../../pages/nodes.ts";
import type { Site } from "../../site.ts";
import { type FormatBatch, type RenderedPage, renderedExamples, renderedLibrary } from "../common/rendered.ts";
import { MarkdownFile } from "./file.ts";
import { llmsTxt } from "./llms-txt.ts";
import { manualFiles } from "./manual.ts";
import { hasMarkdown, markdownPathOf, Places } from "./places.ts";

function fileOfPage(page: RenderedPage, places: Places): SiteFile {
  const file = new MarkdownFile(markdownPathOf(page.path), places);
  file.add(page);
  return { path: file.path, content: file.write() };
}

async function* libraryFiles(site: Site, library: Library, places: Places): AsyncGenerator<SiteFile> {
  for await (const page of renderedLibrary(site, (file) => hasMarkdown(file, library))) yield fileOfPage(page, places);
}

async function* exampleFiles(site: Site, places: Places): AsyncGenerator<SiteFile> {
  for (const page of await renderedExamples(site)) yield fileOfPage(page, places);
}

function* listOfFiles(site: Site): Generator<SiteFile> {
  const content = llmsTxt(site);
  yield { path: "llms.txt", content, link: { label: "llms.txt", bytes: Buffer.byteLength(content) } };
}

export const markdown = (site: Site): FormatBatch[] => {
  const { current, library, examples, plan } = site;
  const places = new Places(site);
  const batches = current.map(
    (manual): FormatBatch => ({
      manual,
      name: `Markdown of ${manual.id}`,
      inputs: [nodeInputs(site, manual), manual.description, places.digest],
      run: (trace) => manualFiles(site, manual, places, trace),
    }),
  );
  if (library) {
    const inputs = [libraryInputs(site), places.digest];
    batches.push({ name: "Markdown of the library", inputs, run: () => libraryFiles(site, library.model, places) });
  }
  if (examples) {
    const inputs = [exampleInputs(site), places.digest];
    batches.push({ name: "Markdown of the examples", inputs, run: () => exampleFiles(site, places) });
  }
  const sources = [...current, library, examples].map((source) => source?.digest);
  const inputs = [plan.brand, sources, current.map(({ description }) => description)];
  return [...batches, { name: "list of Markdown files", inputs, run: () => listOfFiles(site) }];
};
