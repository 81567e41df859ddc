/** The site's pages as hast, for the formats that hold their text. The trees are shared, so no format may change them. */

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
import { type Batch, Trace } from "../../task.ts";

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

export interface FormatBatch extends Batch {
  /** The manual whose pages it holds, if it is of only one. */
  manual?: SiteManual;
}

/** Only the latest is kept, since the trees of all would take hundreds of megabytes. */
const latest = new WeakMap<Site, RenderedManual & { manual: SiteManual; trace: Trace }>();

/** The formats of one manual share its pages. A batch that calls this needs `nodeInputs` among its inputs. */
export async function renderedManual(site: Site, manual: SiteManual, { onLookup }: Trace): Promise<RenderedManual> {
  if (latest.get(site)?.manual !== manual) latest.delete(site);
  const rendered = latest.get(site) ?? (await renderManual(site, manual));
  latest.set(site, rendered);
  for (const file of rendered.trace.sources.keys()) onLookup(file);
  return rendered;
}

async function renderManual(site: Site, manual: SiteManual) {
  const trace = new Trace();
  const tools = await renderToolsOf(manual, site, trace);
  const { model } = manual;
  const pages = model.nodes.map(
    (node): NodePage => ({ path: pathOf(model, node), title: node.title, node, ...renderNode(model, node, tools) }),
  );
  return { manual, pages, images: tools.images.files, trace };
}

/** A batch that calls this needs `libraryInputs` among its inputs. */
export async function* renderedLibrary(site: Site, isWanted: (file: LibraryFile) => boolean): AsyncGenerator<FilePage> {
  if (!site.library) return;
  const tools = await libraryToolsOf(site);
  for (const file of tools.library.files.filter(isWanted)) {
    const path = pathOfFile(file);
    yield { path, title: file.name, file, content: renderFile(file, new LibraryPage(path, tools)).content };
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
