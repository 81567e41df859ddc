/** Which pages of the site have Markdown, in which file, and where their links lead from there. */

import { digestOfData } from "../../../digest.ts";
import { pathOfFile } from "../../../html/library/page.ts";
import { hasNotice, NOTICE_ID } from "../../../html/page.ts";
import type { Library, LibraryFile } from "../../../library/model.ts";
import { pathOf, relativeAddress } from "../../../manual/address.ts";
import { type ContentsItem, contentsOf } from "../../../manual/contents.ts";
import type { Manual } from "../../../manual/model.ts";
import { type ManualOutline, type NodeOutline, trailOf } from "../../../manual/outline.ts";
import type { Site } from "../../site.ts";
import { targetOf } from "../common/links.ts";

/** Where the text of one page is. */
interface Place {
  /** From the site's root. */
  file: string;
  /** The anchor at its start, or "" if it starts the file. */
  start: string;
  /** The ids that have an anchor. Index entries have none, since there are several to a paragraph. */
  anchors: Set<string>;
}

export const markdownPathOf = (page: string) => page.replace(/\.html$/, ".md");

/** The file of the node's chapter. The top node has its own. */
export function fileOfNode(manual: ManualOutline, node: NodeOutline): string {
  return markdownPathOf(pathOf(manual, trailOf(node)[1] ?? node));
}

export function hasMarkdown(file: LibraryFile, { packageName }: Library): boolean {
  return file.isForProgrammers || packageName !== undefined;
}

/** The headings of the sections that have no node. */
export function nodelessSectionsOf(manual: Manual): { id: string; item: ContentsItem }[] {
  const below = (item: ContentsItem): ContentsItem[] => [item, ...item.children.flatMap(below)];
  return below(contentsOf(manual)).flatMap((item) => {
    const id = item.heading && manual.ids.get(item.heading);
    return id ? { id, item } : [];
  });
}

function placesOfManual(manual: Manual): [string, Place][] {
  const anchors = new Map(
    manual.nodes.map((node) => [node, new Set(node.parent || !hasNotice(manual) ? [] : [NOTICE_ID])]),
  );
  for (const { id, node } of manual.definitions) anchors.get(node)?.add(id);
  for (const { id, node, kind } of manual.targets.values()) if (kind !== "node") anchors.get(node)?.add(id);
  for (const { id, item } of nodelessSectionsOf(manual)) anchors.get(item.node)?.add(id);
  return [...anchors].map(([node, ids]) => [
    pathOf(manual, node),
    { file: fileOfNode(manual, node), start: node.parent?.parent ? node.id : "", anchors: ids },
  ]);
}

function placesOfLibrary(library: Library): [string, Place][] {
  return library.files
    .filter((file) => hasMarkdown(file, library))
    .map((file) => [
      pathOfFile(file),
      {
        file: markdownPathOf(pathOfFile(file)),
        start: "",
        anchors: new Set(file.definitions.flatMap(({ id, typeId = id }) => [id, typeId])),
      },
    ]);
}

export class Places {
  /** What the addresses depend on, beyond what those of the site's own pages do. */
  readonly digest: string;
  readonly #site: Site;
  #byPage: Map<string, Place> | undefined;

  constructor(site: Site) {
    this.#site = site;
    const library = site.library?.model;
    this.digest = digestOfData([
      site.current.map(({ outline }) => outline.nodes.map((node) => fileOfNode(outline, node)).join("\n")),
      library?.files.filter((file) => hasMarkdown(file, library)).map(pathOfFile),
    ]);
  }

  /** This parses the manuals, so only a batch that has to run should ask. */
  of(page: string): Place | undefined {
    const { current, library } = this.#site;
    this.#byPage ??= new Map([
      ...current.flatMap(({ model }) => placesOfManual(model)),
      ...(library ? placesOfLibrary(library.model) : []),
    ]);
    return this.#byPage.get(page);
  }

  /** What has no Markdown keeps its address, since a page's Markdown is in the page's own folder. */
  addressOf(href: string, page: string, file: string): string {
    const target = targetOf(href, page);
    const place = target && this.of(target.path);
    if (!place) return href.startsWith("#") ? relativeAddress(file, page) + href : href;
    const id = place.anchors.has(target.id) ? target.id : place.start;
    if (!id) return relativeAddress(file, place.file);
    return `${place.file === file ? "" : relativeAddress(file, place.file)}#${id}`;
  }
}
