/** A manual's files: one for each chapter, and `index.md` for its top node. */

import type { Element } from "hast";
import type { PhrasingContent } from "mdast";
import type { Content } from "../../../html/hast.ts";
import { type ContentsItem, contentsOf } from "../../../manual/contents.ts";
import { trailOf } from "../../../manual/outline.ts";
import { colophonOf } from "../../colophon.ts";
import type { SiteFile } from "../../content.ts";
import type { Site } from "../../site.ts";
import type { SiteManual } from "../../site-manual.ts";
import type { Trace } from "../../task.ts";
import { type NodePage, renderedManual } from "../common/rendered.ts";
import { hasClass } from "../common/rewrite.ts";
import { levelOnPage, MarkdownFile } from "./file.ts";
import { joined, link, text } from "./mdast.ts";
import { fileOfNode, nodelessSectionsOf, type Places } from "./places.ts";

function renderColophon({ id, description }: SiteManual, file: MarkdownFile): PhrasingContent[] {
  const { title, statement, notice, licence } = colophonOf(description);
  const linkTo = (href: string, label: string) => link(file.addressOf(href, `${id}/index.html`), [text(label)]);
  const terms = [notice, licence].map((term) => (term ? [linkTo(term.file, term.label)] : []));
  return joined([[linkTo("index.html", title), text(statement.trim())], joined(terms, text(" · "))], text(" "));
}

/** A page may show its node's name above its title. Here that would seem to end the section before. */
function withoutNodeName(content: Content): Content {
  const title = content.findIndex((node) => node.type === "element" && node.tagName === "h1");
  const above = content[title - 1];
  return above?.type === "element" && hasClass(above, "part") && !above.properties.id
    ? content.toSpliced(title - 1, 1)
    : content;
}

const depthOf = (item: ContentsItem) => trailOf(item).length;

export async function* manualFiles(
  site: Site,
  manual: SiteManual,
  places: Places,
  trace: Trace,
): AsyncGenerator<SiteFile> {
  const { model } = manual;
  const { pages } = await renderedManual(site, manual, trace);
  const nodeless = Map.groupBy(nodelessSectionsOf(model), ({ item }) => item.node);
  const files: { path: string; content: string }[] = [];
  for (const [path, chapter] of Map.groupBy(pages, ({ node }) => fileOfNode(model, node))) {
    const file = new MarkdownFile(path, places);
    const outermost = depthOf(contentsOf(model, (chapter[0] as NodePage).node));
    for (const page of chapter) {
      const depth = depthOf(contentsOf(model, page.node));
      const sections = new Map(nodeless.get(page.node)?.map(({ id, item }) => [id, depthOf(item)]));
      const levelOf = (heading: Element) =>
        Math.max(1, (sections.get(String(heading.properties.id)) ?? depth + levelOnPage(heading) - 1) - outermost + 1);
      file.add({ ...page, content: withoutNodeName(page.content) }, levelOf);
    }
    files.push({ path, content: file.write(renderColophon(manual, file)) });
  }
  const bytes = files.reduce((sum, { content }) => sum + Buffer.byteLength(content), 0);
  const link = { label: "Markdown", manual: manual.id, bytes };
  yield* files.map((file) => (file.path === `${manual.id}/index.md` ? { ...file, link } : file));
}
