import type { Element } from "hast";
import type { BlockContent, FootnoteDefinition } from "mdast";
import type { Content } from "../../../html/hast.ts";

/** What the handlers know while the hast of one page becomes part of a Markdown file. */
export interface MarkdownContext {
  /** What the Markdown file writes for an address of the page. */
  addressOf(href: string): string;
  /** Whether the id still needs an anchor. It is true at most once for each. */
  takeAnchor(id: string): boolean;
  /** The level that one of the page's headings has in the file. */
  levelOf(heading: Element): number;
  /** The file's footnotes, by their ids on the site. */
  footnotes: Map<string, FootnoteDefinition>;
  /** The level of the heading that the text is under. */
  level: number;
}

export type Flow = (content: Content, context: MarkdownContext) => BlockContent[];
