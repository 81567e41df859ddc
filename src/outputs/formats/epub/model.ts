import type { Element } from "hast";
import type { Content } from "../../../html/hast.ts";

/** A piece of the text: the title page, the licence, or a node. */
export interface BookSection {
  kind: "title" | "licence" | "text";
  title: string;
  /** Whether it starts on a new page, as a chapter does. */
  startsPage: boolean;
  content: Content;
}

/** A file of the text. */
export interface BookDocument extends Omit<BookSection, "startsPage"> {
  file: string;
  ids: string[];
  images: Element[];
  hasMath: boolean;
}
