/** Shares the text out among files. A reader lays out a whole file before it shows a page of it. */

import type { Element, ElementContent } from "hast";
import { append, type Content, element } from "../../../html/hast.ts";
import { eachElement, hasClass } from "../common/rewrite.ts";
import type { BookDocument, BookSection } from "./model.ts";

/** In characters of markup, roughly. Old readers refuse a file of 300 kB, and a character can take three bytes. */
const FILE_SIZE = 80_000;
const TAG_SIZE = 25;
const ADDRESS_SIZE = 50;

const DIVISIBLE = new Set("div section blockquote ul ol li dl dd table tbody pre".split(" "));

function sizeOf(node: ElementContent): number {
  if (node.type !== "element") return node.value.length;
  const { id, href } = node.properties;
  let size = TAG_SIZE + (id ? String(id).length : 0) + (href ? ADDRESS_SIZE : 0);
  for (const child of node.children) size += sizeOf(child);
  return size;
}

const totalSizeOf = (content: Content) => content.reduce((sum, node) => sum + sizeOf(node), 0);

/** Whether a node belongs with what follows it. */
const leadsIn = (node: ElementContent | undefined) =>
  node?.type === "element" &&
  (/^(h\d|dt|thead|caption)$/.test(node.tagName) || ["anchors", "letters"].some((name) => hasClass(node, name)));

/** Copies of `node` that share its children. Only the first has its id. */
function divide(node: Element): Element[] {
  let start = Number(node.properties.start ?? 1);
  return runsOf(node.children).map((run, index) => {
    const properties = index === 0 ? { ...node.properties } : { ...node.properties, id: undefined };
    if (node.tagName === "ol") Object.assign(properties, { start });
    start += run.filter(({ type }) => type === "element").length;
    // A list of terms cannot start with a description.
    const [first] = run;
    if (first?.type === "element" && first.tagName === "dd") run.unshift(element("dt"));
    return element(node.tagName, properties, run);
  });
}

/** Cuts `content` into runs that each fit a file. */
function runsOf(content: Content): Content[] {
  const runs: Content[] = [];
  let run: Content = [];
  let size = 0;
  for (const node of content) {
    const isTooLarge = node.type === "element" && DIVISIBLE.has(node.tagName) && sizeOf(node) > FILE_SIZE;
    for (const [index, piece] of (isTooLarge ? divide(node) : [node]).entries()) {
      const added = sizeOf(piece);
      const end = index > 0 || size + added > FILE_SIZE ? run.findLastIndex((part) => !leadsIn(part)) + 1 : 0;
      if (end > 0) {
        runs.push(run.slice(0, end));
        run = run.slice(end);
        size = totalSizeOf(run);
      }
      run.push(piece);
      size += added;
    }
  }
  return [...runs, run];
}

function documentOf({ kind, title, content }: BookSection, index: number): BookDocument {
  const document: BookDocument = {
    file: `part${index + 1}.xhtml`,
    kind,
    title,
    content,
    ids: [],
    images: [],
    hasMath: false,
  };
  eachElement(content, (node) => {
    if (node.properties.id !== undefined) document.ids.push(String(node.properties.id));
    if (node.tagName === "img") document.images.push(node);
    else if (node.tagName === "math") document.hasMath = true;
  });
  return document;
}

/** A file ends between sections, unless one section is too large for it. */
export function intoDocuments(sections: BookSection[]): BookDocument[] {
  const files: BookSection[] = [];
  let room = 0;
  for (const section of sections) {
    const size = totalSizeOf(section.content);
    const last = files.at(-1);
    if (last && !section.startsPage && size <= room) {
      append(last.content, section.content);
      room -= size;
    } else if (size <= FILE_SIZE) {
      files.push(section);
      room = FILE_SIZE - size;
    } else {
      for (const content of runsOf(section.content)) {
        files.push({ ...section, content });
        room = FILE_SIZE - totalSizeOf(content);
      }
    }
  }
  return files.map(documentOf);
}
