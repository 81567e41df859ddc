/** The book's text in reading order: its title page, its licence, and then the manual's nodes. */

import type { Element, ElementContent } from "hast";
import { type Content, classed, element } from "../../../html/hast.ts";
import { type ContentsItem, contentsOf } from "../../../manual/contents.ts";
import type { Manual } from "../../../manual/model.ts";
import type { NodePage } from "../common/rendered.ts";
import { hasClass, textOf } from "../common/rewrite.ts";
import { conform } from "./conform.ts";
import type { Links } from "./links.ts";
import { asBookMarkup } from "./markup.ts";
import type { Metadata } from "./metadata.ts";
import type { BookSection } from "./model.ts";

const DEEPEST_HEADING = 6;

const levelOf = (node: ElementContent) => (node.type === "element" && Number(/^h(\d)$/.exec(node.tagName)?.[1])) || 0;

function titlePage({ title, subtitles, authorLines, version, source }: Metadata): BookSection {
  const lines = [
    element("h1", {}, title),
    ...(subtitles.length === 0 && version ? [version] : subtitles).map((line) => classed("p", "subtitle", line)),
    classed(
      "div",
      "authors",
      authorLines.map((line) => element("p", {}, line)),
    ),
    ...(source ? [element("p", {}, [element("a", { href: source.url }, `${source.name} on the web`)])] : []),
  ];
  const page = element("section", { className: ["title-page"], "epub:type": "titlepage" }, lines);
  return { kind: "title", title, startsPage: true, content: [page] };
}

/** How deep in the contents each node is, and each section without a node, by its file. A chapter is at 1. */
function depthsOf(item: ContentsItem, depth = 0, depths = new Map<string, number>()): Map<string, number> {
  depths.set(item.file, depth);
  for (const child of item.children) depthsOf(child, depth + 1, depths);
  return depths;
}

/** On the site each node has a first-level heading. In the book only a chapter has, even one without a node. */
function nodeSections({ node, title }: NodePage, content: Content, depths: Map<string, number>): BookSection[] {
  const depth = Math.max(depths.get(node.file) ?? 1, 1);
  let section: BookSection = { kind: "text", title, startsPage: depth === 1, content: [] };
  const sections = [section];
  let shift = depth - 1;
  for (const block of content) {
    const level = levelOf(block);
    if (level === 0 || block.type !== "element") {
      section.content.push(block);
      continue;
    }
    const listed = depths.get(`${node.file}#${block.properties.id}`);
    if (listed) shift = listed - level;
    if (listed === 1) {
      section = { kind: "text", title: textOf(block), startsPage: true, content: [] };
      sections.push(section);
    }
    section.content.push({ ...block, tagName: `h${Math.min(Math.max(level + shift, 1), DEEPEST_HEADING)}` });
  }
  return sections;
}

function licencePage({ children: [heading, ...rest] }: Element): BookSection {
  const title = { ...(heading as Element), tagName: "h1" };
  const page = element("section", { className: ["notice"], epubType: "copyright-page" }, [title, ...rest]);
  return { kind: "licence", title: textOf(title), startsPage: true, content: [page] };
}

export function sectionsOf(manual: Manual, pages: NodePage[], metadata: Metadata, links: Links) {
  const sections = [titlePage(metadata)];
  const depths = depthsOf(contentsOf(manual));
  for (const page of pages) {
    const notice = page.content.find((block): block is Element => hasClass(block, "notice"));
    const text = page.content.filter((block) => block !== notice);
    const own = nodeSections(page, text, depths);
    const all = notice ? [licencePage(notice), ...own] : own;
    for (const section of all) {
      section.content = conform(asBookMarkup(section.content));
      links.gather(page.path, section.content);
      sections.push(section);
    }
    links.markStart(page, (own[0] as BookSection).content);
  }
  return sections;
}
