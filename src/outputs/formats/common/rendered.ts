/** The site's pages as hast, for the formats that hold their text. The trees are shared, so no format may change them. */

import { setImmediate } from "node:timers/promises";
import type { DatedExample, Topic } from "../../../examples/model.ts";
import { loadHighlighter } from "../../../html/code/load-highlighter.ts";
import { ExamplePage } from "../../../html/examples/page.ts";
import { renderTopic } from "../../../html/examples/topic.ts";
import type { Content } from "../../../html/hast.ts";
import { renderFile } from "../../../html/library/file.ts";
import { LibraryPage, pathOfFile } from "../../../html/library/page.ts";
import { type RenderedNode, renderNode } from "../../../html/page.ts";
import type { LibraryFile } from "../../../library/model.ts";
import { pathOf } from "../../../manual/address.ts";
import type { ManualNode } from "../../../manual/model.ts";
import { libraryToolsOf } from "../../pages/library.ts";
import { renderToolsOf } from "../../pages/nodes.ts";
import type { Site } from "../../site.ts";
import type { SiteManual } from "../../site-manual.ts";
import { Trace } from "../../task.ts";

export interface RenderedPage {
  /** From the site's root. The addresses in `content` are relative to it. */
  path: string;
  title: string;
  content: Content;
}

export type NodePage = RenderedPage & RenderedNode & { node: ManualNode };
export type FilePage = RenderedPage & { file: LibraryFile };
export type TopicPage = RenderedPage & { topic: Topic<DatedExample> };

export interface RenderedManual {
  /** In reading order. */
  pages: NodePage[];
  /** By address from the manual's folder. */
  images: Map<string, Buffer>;
}

const SLICE_MILLISECONDS = 20;
let sliceEnd = 0;

/** A loop over many pages awaits this for each, so that the process notices when its parent has ended. */
export async function takeTurns(): Promise<void> {
  if (performance.now() < sliceEnd) return;
  await setImmediate();
  sliceEnd = performance.now() + SLICE_MILLISECONDS;
}

const manuals = new WeakMap<SiteManual, RenderedManual & { trace: Trace }>();

/** Each manual is rendered once for all the formats. A batch that calls this needs `nodeInputs` among its inputs. */
export async function renderedManual(site: Site, manual: SiteManual, { onLookup }: Trace): Promise<RenderedManual> {
  let rendered = manuals.get(manual);
  if (!rendered) {
    const trace = new Trace();
    const tools = await renderToolsOf(manual, site, trace);
    const pages: NodePage[] = [];
    for (const node of manual.model.nodes) {
      pages.push({
        path: pathOf(manual.model, node),
        title: node.title,
        node,
        ...renderNode(manual.model, node, tools),
      });
      await takeTurns();
    }
    rendered = { pages, images: tools.images.files, trace };
    manuals.set(manual, rendered);
  }
  for (const file of rendered.trace.sources.keys()) onLookup(file);
  return rendered;
}

const files = new WeakMap<Site, Map<LibraryFile, FilePage>>();

/**
 * Only the programmer's part is kept for the next format, since the applications would take too much memory.
 * A batch that calls this needs `libraryInputs` among its inputs.
 */
export async function* renderedLibrary(site: Site, isWanted: (file: LibraryFile) => boolean): AsyncGenerator<FilePage> {
  if (!site.library) return;
  const tools = await libraryToolsOf(site.library, site);
  const kept = files.get(site) ?? new Map<LibraryFile, FilePage>();
  files.set(site, kept);
  for (const file of tools.library.files.filter(isWanted)) {
    const path = pathOfFile(file);
    const page = kept.get(file) ?? {
      path,
      title: file.name,
      file,
      content: renderFile(file, new LibraryPage(path, tools)).content,
    };
    if (file.isForProgrammers) kept.set(file, page);
    yield page;
    await takeTurns();
  }
}

/** A batch that calls this needs `exampleInputs` among its inputs. */
export async function renderedExamples(site: Site): Promise<TopicPage[]> {
  if (!site.examples) return [];
  const tools = { symbols: site.symbols, highlighter: await loadHighlighter() };
  return site.examples.topics.map((topic) => {
    const { path, title } = topic;
    return { path, title, topic, content: renderTopic(topic, new ExamplePage(path, tools)) };
  });
}
