/** The table of contents and the landmarks: as EPUB 3 has them, and as the NCX of older readers. */

import type { Element } from "hast";
import { element } from "../../../html/hast.ts";
import { type ContentsItem, contentsOf } from "../../../manual/contents.ts";
import type { Manual } from "../../../manual/model.ts";
import { printsIndex } from "../../describe.ts";
import type { NodePage } from "../common/rendered.ts";
import type { Links } from "./links.ts";
import type { Metadata } from "./metadata.ts";
import type { BookDocument } from "./model.ts";
import { xhtmlDocument, xmlDocument } from "./xml.ts";

export const NAVIGATION_FILE = "contents.xhtml";
export const NCX_FILE = "contents.ncx";

interface TocEntry {
  label: string;
  href: string;
  children: TocEntry[];
}

export interface BookContents {
  entries: TocEntry[];
  landmarks: { type: string; label: string; href: string }[];
}

export function contentsOfBook(manual: Manual, pages: NodePage[], documents: BookDocument[], links: Links) {
  const pagesByNode = new Map(pages.map((page) => [page.node, page]));
  function entryOf({ node, heading, number, title, children }: ContentsItem): TocEntry {
    const { path, landmarks } = pagesByNode.get(node) as NodePage;
    const leaf = (label: string, id = "") => ({ label, href: links.addressOf({ path, id }) as string, children: [] });
    // An index runs to many screens, so its letters are listed.
    const letters = heading || children.length > 0 ? [] : landmarks.filter(({ id }) => id.startsWith("index."));
    return {
      ...leaf(`${number} ${title}`.trim() || node.name || manual.id, heading && manual.ids.get(heading)),
      children: [...children.map(entryOf), ...letters.map(({ text, id }) => leaf(text, id))],
    };
  }
  const top = entryOf(contentsOf(manual));
  const [title] = documents as [BookDocument];
  const licence = documents.find(({ kind }) => kind === "licence");
  const front = [
    { type: "titlepage", label: "Title page", href: title.file },
    ...(licence ? [{ type: "copyright-page", label: licence.title, href: licence.file }] : []),
  ];
  const indices = manual.nodes.filter(printsIndex).map((node) => entryOf(contentsOf(manual, node)));
  return {
    entries: [...[...front, top].map(({ label, href }) => ({ label, href, children: [] })), ...top.children],
    landmarks: [
      ...front,
      { type: "toc", label: "Contents", href: `${NAVIGATION_FILE}#toc` },
      { type: "bodymatter", label: "Start", href: top.href },
      ...indices.map(({ label, href }) => ({ type: "index", label, href })),
    ],
  } satisfies BookContents;
}

function listOf(entries: TocEntry[]): Element {
  const items = entries.map(({ label, href, children }) =>
    element("li", {}, [element("a", { href }, label), ...(children.length > 0 ? [listOf(children)] : [])]),
  );
  return element("ol", {}, items);
}

export function navigationDocument({ language }: Metadata, { entries, landmarks }: BookContents): string {
  const marks = landmarks.map(({ type, label, href }) =>
    element("li", {}, [element("a", { "epub:type": type, href }, label)]),
  );
  return xhtmlDocument("Contents", language, "frontmatter", [
    element("nav", { id: "toc", "epub:type": "toc", role: "doc-toc" }, [
      element("h1", {}, "Contents"),
      listOf(entries),
    ]),
    element("nav", { className: ["landmarks"], "epub:type": "landmarks", hidden: "hidden" }, [
      element("ol", {}, marks),
    ]),
  ]);
}

const depthOf = (entries: TocEntry[]): number =>
  entries.reduce((deepest, { children }) => Math.max(deepest, 1 + depthOf(children)), 0);

export function ncxDocument({ identifier, title, language }: Metadata, { entries }: BookContents): string {
  const labelled = (tag: string, label: string) => element(tag, {}, [element("text", {}, label)]);
  let count = 0;
  function pointOf({ label, href, children }: TocEntry): Element {
    count++;
    return element("navPoint", { id: `point${count}`, playOrder: count }, [
      labelled("navLabel", label),
      element("content", { src: href }),
      ...children.map(pointOf),
    ]);
  }
  const facts = { uid: identifier, depth: depthOf(entries), totalPageCount: 0, maxPageNumber: 0 };
  const head = Object.entries(facts).map(([name, value]) =>
    element("meta", { name: `dtb:${name}`, content: String(value) }),
  );
  return xmlDocument(
    element("ncx", { xmlns: "http://www.daisy.org/z3986/2005/ncx/", version: "2005-1", "xml:lang": language }, [
      element("head", {}, head),
      labelled("docTitle", title),
      element("navMap", {}, entries.map(pointOf)),
    ]),
  );
}
