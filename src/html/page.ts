import type { Manual, ManualNode } from "../manual/model.ts";
import { headingOf } from "../manual/nodes.ts";
import type { Block, Inline } from "../texinfo/tree.ts";
import * as blocks from "./handlers/blocks.ts";
import { renderDefinition } from "./handlers/definitions.ts";
import * as inlines from "./handlers/inlines.ts";
import * as lists from "./handlers/lists.ts";
import * as media from "./handlers/media.ts";
import { renderMenu, renderWithContents } from "./handlers/menus.ts";
import { renderPlaceholder } from "./handlers/placeholders.ts";
import { renderAddress, renderReference } from "./handlers/references.ts";
import { type Content, classed, element } from "./hast.ts";
import { type Handlers, type Landmark, Renderer, type RenderTools } from "./renderer.ts";

/** The id of the copyright and licence on a manual's first page. */
export const NOTICE_ID = "manual.licence";

const HANDLERS: Handlers<Block | Inline> = {
  abbreviation: inlines.renderAbbreviation,
  anchor: inlines.renderMarker,
  container: blocks.renderContainer,
  definition: renderDefinition,
  displayMath: media.renderDisplayMath,
  email: renderAddress,
  example: blocks.renderExample,
  float: blocks.renderFloat,
  footnote: inlines.renderFootnoteMark,
  glyph: inlines.renderGlyph,
  heading: blocks.renderHeading,
  image: media.renderImage,
  indexTerm: inlines.renderMarker,
  line: blocks.renderLine,
  lineBreak: inlines.renderLineBreak,
  list: lists.renderList,
  math: media.renderFormula,
  menu: renderMenu,
  multitable: lists.renderMultitable,
  // A `@node` line starts a new page, so no page contains one.
  node: () => {},
  paragraph: blocks.renderParagraph,
  placeholder: renderPlaceholder,
  preformatted: blocks.renderPreformatted,
  rawHtml: media.renderRawHtml,
  reference: renderReference,
  style: inlines.renderStyle,
  table: lists.renderTable,
  text: inlines.renderText,
  url: renderAddress,
};

export interface RenderedNode {
  content: Content;
  landmarks: Landmark[];
}

export function renderNode(manual: Manual, node: ManualNode, tools: RenderTools): RenderedNode {
  const page = new Renderer(manual, node, tools, HANDLERS);
  const content = [
    ...(headingOf(node) ? [] : [element("h1", {}, node.title)]),
    ...renderWithContents(page),
    ...(node.parent ? [] : renderNotice(page)),
    ...inlines.renderFootnotes(page),
  ];
  return { content, landmarks: page.landmarks };
}

export function hasNotice(manual: Manual): boolean {
  return manual.copying.length > 0 || manual.titlePage.length > 0;
}

function renderNotice(page: Renderer): Content {
  const { copying, titlePage } = page.manual;
  if (!hasNotice(page.manual)) return [];
  const title = "Copyright and licence";
  page.landmarks.push({ id: NOTICE_ID, text: title });
  const content = [element("h2", { id: NOTICE_ID }, title), ...page.blocks(copying)];
  if (titlePage.length > 0) {
    const summary = element("summary", {}, "Title page of the printed book");
    content.push(element("details", { open: copying.length === 0 }, [summary, ...page.blocks(titlePage)]));
  }
  return [classed("section", "notice", content)];
}
