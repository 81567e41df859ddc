import { createHighlighter } from "../html/code/highlighter.ts";
import { ImageStore } from "../html/images.ts";
import { renderNode, serialize } from "../html/page.ts";
import { renderRedirect } from "../html/redirect.ts";
import type { RenderTools } from "../html/renderer.ts";
import { SymbolTable } from "../html/symbols/table.ts";
import { pathOf } from "../manual/address.ts";
import { fileAccess } from "../manual/load.ts";
import type { Manual, ManualNode } from "../manual/model.ts";
import type { Library } from "../manual/references.ts";
import { BodyWriter } from "./bodies.ts";
import { describeManual, describeNode, sourceAddress } from "./describe.ts";
import type { Folder } from "./folder.ts";
import { isOldEdition, type SiteManual } from "./manuals.ts";
import type { NodeData } from "./schema.ts";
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

/** Renders every node into the content collections. Returns the pages that full-text search covers. */
export async function convertManuals(
  manuals: SiteManual[],
  library: Library,
  to: Destinations,
): Promise<ConvertedPage[]> {
  const symbols = new SymbolTable(manuals.map(({ manual }) => manual));
  const highlighter = await createHighlighter();
  const bodies = new BodyWriter(to.content.path);
  const nodes: NodeData[] = [];
  const searchable: ConvertedPage[] = [];

  for (const item of manuals) {
    const { entry, root, manual, report } = item;
    const tools: RenderTools = {
      library,
      symbols,
      highlighter,
      report,
      images: new ImageStore(fileAccess(entry, root)),
    };
    for (const node of manual.nodes) {
      const { content, landmarks } = renderNode(manual, node, tools);
      const html = serialize(content);
      const path = pathOf(manual, node);
      const body = bodies.write({
        html,
        landmarks,
        description: describeNode(item, node),
        name: node.name,
        anchor: node.id,
        source: sourceAddress(item, node.at),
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
      if (!isOldEdition(entry)) searchable.push({ manual, node, path, html });
    }
    for (const target of manual.targets.values()) {
      if (target.kind !== "node") to.files.write(`${manual.id}/${target.file}`, renderRedirect(manual, target));
    }
    for (const [address, bytes] of tools.images.files) to.files.write(`${manual.id}/${address}`, bytes);
    to.files.writeJson(`${manual.id}/symbols.json`, symbolsJson(manual));
  }

  bodies.close();
  to.content.writeJson("manuals.json", manuals.map(describeManual));
  to.content.writeJson("nodes.json", nodes);
  return searchable;
}
