/** The pages of a docset, at the paths that they have on the site, which lets Dash open each one's copy on the web. */

import { EXAMPLES_INDEX } from "../../../examples/model.ts";
import { loadHighlighter } from "../../../html/code/load-highlighter.ts";
import { ExamplePage } from "../../../html/examples/page.ts";
import { renderIndex as renderExampleIndex } from "../../../html/examples/topic.ts";
import { renderIndex as renderLibraryIndex } from "../../../html/library/index-page.ts";
import { LIBRARY_INDEX, LibraryPage, pathOfFile } from "../../../html/library/page.ts";
import { titleOfLibrary } from "../../../library/model.ts";
import { pathOf } from "../../../manual/address.ts";
import { libraryToolsOf } from "../../pages/library.ts";
import type { Site } from "../../site.ts";
import type { SiteManual } from "../../site-manual.ts";
import { type NodePage, type RenderedPage, renderedExamples, renderedLibrary } from "../common/rendered.ts";
import type { Docset } from "./docset.ts";
import { type Listing, listFile, listTopic, nodeLister } from "./entries.ts";
import { FRONT_PAGE, type Frame, type Neighbour } from "./frame.ts";

export interface DocsetPage extends Listing {
  page: RenderedPage;
  frame: Frame;
}

export const unlisted = (page: RenderedPage, frame: Frame): DocsetPage => ({ page, frame, entries: [], contents: [] });

const frontOf = ({ title }: Docset): Neighbour => ({ title, path: FRONT_PAGE });

/** The paths of all its pages, which are known before any is rendered. */
export function pathsIn(docset: Docset, { current, library, examples }: Site): Set<string> {
  const paths = [FRONT_PAGE];
  const files = library ? [LIBRARY_INDEX, ...library.model.files.filter(docset.holds).map(pathOfFile)] : [];
  if (!docset.isMain) return new Set(paths.concat(files));
  const nodes = current.flatMap(({ outline }) => outline.nodes.map((node) => pathOf(outline, node)));
  const topics = examples ? [EXAMPLES_INDEX, ...examples.topics.map(({ path }) => path)] : [];
  return new Set(paths.concat(files, nodes, topics));
}

export function* manualPages(manual: SiteManual, pages: NodePage[], docset: Docset, site: Site): Generator<DocsetPage> {
  const list = nodeLister(manual, site.current.length > 1 ? manual.id : "");
  const book = pages[0] && { title: manual.description.label, path: pages[0].path };
  for (const [index, page] of pages.entries()) {
    const { parent, id } = page.node;
    const up = parent ? { title: parent.title, path: pathOf(manual.model, parent) } : frontOf(docset);
    yield { page, frame: { book, previous: pages[index - 1], up, next: pages[index + 1], manual, id }, ...list(page) };
  }
}

export async function* libraryPages(docset: Docset, site: Site): AsyncGenerator<DocsetPage> {
  if (!site.library) return;
  const tools = await libraryToolsOf(site);
  const library = { ...tools.library, files: tools.library.files.filter(docset.holds) };
  const book = { title: `Library of ${titleOfLibrary(library)}`, path: LIBRARY_INDEX };
  const { content } = renderLibraryIndex(new LibraryPage(LIBRARY_INDEX, { ...tools, library }));
  yield unlisted({ ...book, content }, { book, up: frontOf(docset) });

  const files = library.files.map((file) => ({ title: file.name, path: pathOfFile(file) }));
  let index = 0;
  for await (const page of renderedLibrary(site, docset.holds)) {
    yield { page, frame: { book, previous: files[index - 1], up: book, next: files[index + 1] }, ...listFile(page) };
    index++;
  }
}

export async function* examplePages(docset: Docset, site: Site): AsyncGenerator<DocsetPage> {
  if (!site.examples) return;
  const book = { title: "Examples", path: EXAMPLES_INDEX };
  const tools = { symbols: site.symbols, highlighter: await loadHighlighter() };
  const content = renderExampleIndex(site.examples.topics, new ExamplePage(EXAMPLES_INDEX, tools));
  yield unlisted({ ...book, content }, { book, up: frontOf(docset) });

  const pages = await renderedExamples(site);
  for (const [index, page] of pages.entries()) {
    yield { page, frame: { book, previous: pages[index - 1], up: book, next: pages[index + 1] }, ...listTopic(page) };
  }
}
