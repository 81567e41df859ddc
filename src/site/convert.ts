import { createHighlighter } from "../html/code/highlighter.ts";
import { element } from "../html/hast.ts";
import { ImageStore } from "../html/images.ts";
import { renderNode, serialize } from "../html/page.ts";
import { renderRedirect } from "../html/redirect.ts";
import type { RenderTools } from "../html/renderer.ts";
import { SymbolTable } from "../html/symbols/table.ts";
import { pathOf } from "../manual/address.ts";
import { fileAccess } from "../manual/load.ts";
import type { Manual, ManualNode } from "../manual/model.ts";
import type { Library } from "../manual/references.ts";
import { annotator } from "./annotate.ts";
import { type Article, hasSymbols, historyArticles, symbolsArticle } from "./articles.ts";
import { BodyWriter } from "./bodies.ts";
import { counterpartsOf, describeManual, describeNode, sourceAddress } from "./describe.ts";
import type { Folder } from "./folder.ts";
import { SiteHistory } from "./history.ts";
import { isOldEdition, type SiteManual } from "./manuals.ts";
import type { ArticleData, ManualData, NodeData } from "./schema.ts";
import { symbolsJson } from "./symbols-json.ts";

export interface Destinations {
  /** For the content collections. */
  content: Folder;
  /** For files that are served as they are. */
  files: Folder;
}

export interface ConvertedPage {
  manual: Manual;
  node: ManualNode;
  /** From the site's root. */
  path: string;
  html: string;
}

export interface ConvertedSite {
  /** `--site`, with a final slash. */
  url: string | undefined;
  /** Older editions included. */
  manuals: SiteManual[];
  descriptions: ManualData[];
  history: SiteHistory;
  /** The nodes of the current manuals. */
  pages: ConvertedPage[];
  /** The pages that the site adds to the current manuals. */
  articlePaths: string[];
}

/** Renders every node and article into the content collections. */
export async function convertManuals(
  manuals: SiteManual[],
  library: Library,
  url: string | undefined,
  to: Destinations,
): Promise<ConvertedSite> {
  const history = new SiteHistory(manuals);
  const descriptions = manuals.map((item, order) => describeManual(item, order, history));
  const site: ConvertedSite = { url, manuals, descriptions, history, pages: [], articlePaths: [] };
  const shared = {
    library,
    symbols: new SymbolTable(manuals.map(({ manual }) => manual)),
    highlighter: await createHighlighter(),
    annotate: annotator(history),
  };
  const bodies = new BodyWriter(to.content.path);
  const nodes: NodeData[] = [];
  const articles: ArticleData[] = [];

  function addNode(item: SiteManual, node: ManualNode, tools: RenderTools): void {
    const { entry, manual } = item;
    const { content, landmarks } = renderNode(manual, node, tools);
    const html = serialize(content);
    const path = pathOf(manual, node);
    const body = bodies.write({
      html,
      landmarks,
      description: describeNode(item, node),
      editions: counterpartsOf(manual, node, history),
      node: {
        name: node.name,
        id: node.id,
        source: sourceAddress(item, node.at),
        history: history.historyPageOf(node),
      },
    });
    const { file, title, number } = node;
    nodes.push({
      id: path,
      order: nodes.length,
      manual: manual.id,
      file,
      title,
      number,
      parent: node.parent?.file,
      body,
    });
    if (!isOldEdition(entry)) site.pages.push({ manual, node, path, html });
  }

  function addArticle({ path, kind, manual, node, title, description, content, landmarks }: Article): void {
    const html = serialize([element("h1", {}, title), ...content]);
    const body = bodies.write({ html, landmarks, description, editions: counterpartsOf(manual, node, history) });
    articles.push({ id: path, kind, manual: manual.id, under: pathOf(manual, node), title, body });
    if (!descriptions.find(({ id }) => id === manual.id)?.isOld) site.articlePaths.push(path);
  }

  for (const item of manuals) {
    const { entry, root, manual, report } = item;
    const tools = { ...shared, report, images: new ImageStore(fileAccess(entry, root)) };
    for (const node of manual.nodes) addNode(item, node, tools);
    if (hasSymbols(manual)) addArticle(symbolsArticle(manual, history));
    for (const target of manual.targets.values()) {
      if (target.kind !== "node") to.files.write(`${manual.id}/${target.file}`, renderRedirect(manual, target));
    }
    for (const [address, bytes] of tools.images.files) to.files.write(`${manual.id}/${address}`, bytes);
    to.files.writeJson(`${manual.id}/symbols.json`, symbolsJson(manual, history));
  }
  for (const article of historyArticles(history)) addArticle(article);

  bodies.close();
  to.content.writeJson("manuals.json", descriptions);
  to.content.writeJson("nodes.json", nodes);
  to.content.writeJson("articles.json", articles);
  return site;
}
