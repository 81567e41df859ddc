import type { Element } from "hast";
import type { BlockContent, FootnoteDefinition, PhrasingContent, RootContent } from "mdast";
import type { RenderedPage } from "../common/rendered.ts";
import { flow } from "./blocks.ts";
import type { MarkdownContext } from "./context.ts";
import { anchor, isAnchor, paragraph } from "./mdast.ts";
import type { Places } from "./places.ts";
import { serialize } from "./serialize.ts";

export const levelOnPage = ({ tagName }: Element) => Number(tagName.slice(1));

/** One Markdown file, which holds one page of the site or several. */
export class MarkdownFile {
  /** From the site's root. */
  readonly path: string;
  readonly #places: Places;
  readonly #pages: BlockContent[][] = [];
  readonly #footnotes = new Map<string, FootnoteDefinition>();

  constructor(path: string, places: Places) {
    this.path = path;
    this.#places = places;
  }

  addressOf(href: string, page: string): string {
    return this.#places.addressOf(href, page, this.path);
  }

  add(page: RenderedPage, levelOf: MarkdownContext["levelOf"] = levelOnPage): void {
    const place = this.#places.of(page.path);
    const wanted = new Set(place?.anchors);
    const blocks = flow(page.content, {
      addressOf: (href) => this.addressOf(href, page.path),
      takeAnchor: (id) => wanted.delete(id),
      levelOf,
      footnotes: this.#footnotes,
      level: 1,
    });
    // A link to an id that the page does not show leads to the page's start.
    const anchors = [...(place?.start ? [place.start] : []), ...wanted].map(anchor);
    const [first] = blocks;
    if (first?.type === "paragraph" && first.children.every(isAnchor)) first.children.unshift(...anchors);
    else if (anchors.length > 0) blocks.unshift(paragraph(anchors));
    this.#pages.push(blocks);
  }

  /** The file's text, with `colophon` as its last line. */
  write(colophon: PhrasingContent[] = []): string {
    const end: RootContent[] = colophon.length > 0 ? [{ type: "thematicBreak" }, paragraph(colophon)] : [];
    return serialize([...this.#pages.flat(), ...this.#footnotes.values(), ...end]);
  }
}
