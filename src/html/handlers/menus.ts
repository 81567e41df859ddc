import { type ContentsItem, contentsOf, hasNodelessSection } from "../../manual/contents.ts";
import type { ManualNode } from "../../manual/model.ts";
import { siblingIndexOf } from "../../manual/outline.ts";
import { isMarker } from "../../texinfo/inline-list.ts";
import type { Menu, MenuEntry } from "../../texinfo/tree.ts";
import { append, type Content, classed, element, joined, text } from "../hast.ts";
import type { Renderer } from "../renderer.ts";
import { hrefOf, link, titleOf } from "./references.ts";

function nodeLink(node: ManualNode, page: Renderer): Content {
  return link(page, page.href(page.manual, node), () => titleOf({ kind: "node", name: node.name, node }, page));
}

const numbered = (number: string, label: Content) => [classed("span", "number", number), text(" "), ...label];

function itemLink({ node, heading }: ContentsItem, page: Renderer): Content {
  if (!heading) return nodeLink(node, page);
  const href = page.href(page.manual, node, page.manual.ids.get(heading));
  return link(page, href, () => page.inline(heading.children, { isCopy: true }));
}

/** A chapter's sections. No other menu leads to one without a node, so those are listed at any depth. */
function renderSections({ children }: ContentsItem, page: Renderer): Content {
  if (children.length === 0) return [];
  // In Emacs's manuals they are a few minor headings, for which one chapter should not look unlike the rest.
  if (page.manual.role !== "own" || !children.some(hasNodelessSection)) {
    const links = children.map((child) => itemLink(child, page));
    return [classed("span", "sections", joined(links, " · "))];
  }
  const items = children.map((child) => {
    const below = child.children.some(hasNodelessSection) ? renderSections(child, page) : [];
    return element("li", {}, [...numbered(child.number, itemLink(child, page)), ...below]);
  });
  return [text(" "), element("ul", { className: ["sections"], dataAdded: "" }, items)];
}

/** Entries for those of the chapters without a node that the page has not listed yet. */
function renderNodeless(chapters: ContentsItem[], page: Renderer): Content {
  return chapters.flatMap((chapter) => {
    if (!chapter.heading || page.chaptersListed.has(chapter)) return [];
    page.chaptersListed.add(chapter);
    const label = numbered(chapter.number, itemLink(chapter, page));
    return element("li", { dataAdded: "" }, [...label, ...renderSections(chapter, page)]);
  });
}

function renderItem(
  node: ManualNode | undefined,
  label: Content,
  description: Content,
  page: Renderer,
  sections = false,
) {
  const content = numbered(node?.number ?? "", label);
  if (description.length > 0) content.push(text(" "), classed("span", "description", description));
  if (sections && node) append(content, renderSections(contentsOf(page.manual, node), page));
  return element("li", {}, content);
}

function renderEntry(entry: MenuEntry, page: Renderer, sections: boolean): Content {
  const resolution = page.tools.references.resolve(entry, page.manual);
  const target = resolution.kind === "site" && !resolution.gone ? resolution.target : undefined;
  const label = link(page, hrefOf(resolution, page), () => {
    // A node is shown by its heading, which says more than a menu's short label. Other targets have only the label.
    if (target?.kind === "node" && !entry.manual) return titleOf(target, page);
    if (entry.label.length > 0) return page.inline(entry.label);
    return [text(entry.manual ? `(${entry.manual}) ` : ""), ...page.inline(entry.node)];
  });
  const node = target?.kind === "node" && !entry.manual ? page.manual.targets.get(target.node.id)?.node : undefined;
  const isFirst = sections && node !== undefined && !page.nodesWithSectionsListed.has(node);
  if (isFirst) page.nodesWithSectionsListed.add(node);
  const item = renderItem(node, label, page.inline(entry.description), page, isFirst);
  if (!isFirst) return [item];
  // Chapters without a node take their places around this one.
  const chapters = contentsOf(page.manual).children;
  const place = siblingIndexOf(contentsOf(page.manual, node));
  if (chapters[place] !== contentsOf(page.manual, node)) return [item];
  let next = place + 1;
  while (chapters[next]?.heading) next++;
  const passed = page.chaptersPassed;
  page.chaptersPassed = Math.max(passed, next);
  const [preceding, following] = [chapters.slice(passed, place), chapters.slice(place, next)];
  return [...renderNodeless(preceding, page), item, ...renderNodeless(following, page)];
}

function renderItems(menu: Menu, page: Renderer): Content {
  const sections = !page.node.parent && !menu.detailed;
  const content: Content = [];
  let entries: Content | undefined;
  for (const item of menu.items) {
    if (item.type !== "menuEntry") {
      entries = undefined;
      append(content, page.blocks([item]));
      continue;
    }
    if (!entries) {
      entries = [];
      content.push(classed("ul", "entries", entries));
    }
    append(entries, renderEntry(item, page, sections));
  }
  return content;
}

export function renderMenu(menu: Menu, page: Renderer, out: Content): void {
  const content = renderItems(menu, page);
  if (menu.detailed) out.push(element("details", {}, [element("summary", {}, "Every section, described"), ...content]));
  else if (content.length > 0) out.push(classed("div", "menu", content));
}

/**
 * Lists what no menu of the node has: its sections without a node if it is the top, and its children if it has no menu,
 * since Texinfo 7 lets a manual leave its menus out.
 */
function renderMissingMenu(page: Renderer, hasMenu: boolean): Content {
  const { children, parent } = page.node;
  const listed = parent ? children.map((child) => contentsOf(page.manual, child)) : contentsOf(page.manual).children;
  const items = listed.flatMap((item) => {
    const { node } = item;
    if (item.heading) return renderNodeless([item], page);
    if (hasMenu && (parent || page.nodesWithSectionsListed.has(node) || !hasNodelessSection(item))) return [];
    return renderItem(node, nodeLink(node, page), node.description ? [text(node.description)] : [], page, !parent);
  });
  return items.length > 0 ? [classed("div", "menu", [classed("ul", "entries", items)])] : [];
}

/** The node's text. Where whole chapters are in the top node, its contents come before them. */
export function renderWithContents(page: Renderer): Content {
  const { blocks, parent } = page.node;
  const hasMenu = blocks.some((block) => block.type === "menu");
  const first = parent ? undefined : contentsOf(page.manual).children[0];
  const start = first?.heading && first.node === page.node ? blocks.indexOf(first.heading) : blocks.length;
  // A link to the marker before a heading leads to that heading.
  const cut = blocks.slice(0, start).findLastIndex((block) => !isMarker(block)) + 1;
  if (start === blocks.length || blocks.slice(cut).some((block) => block.type === "menu"))
    return [...page.blocks(blocks), ...renderMissingMenu(page, hasMenu)];
  return [...page.blocks(blocks.slice(0, cut)), ...renderMissingMenu(page, hasMenu), ...page.blocks(blocks.slice(cut))];
}
