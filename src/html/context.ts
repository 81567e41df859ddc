import type { ElementContent } from "hast";
import type { Manual, ManualNode } from "../manual/model.ts";
import type { DefinitionBlock, Inline } from "../texinfo/tree.ts";

/** Where in the site a piece of text stands. */
export interface Place {
  manual: Manual;
  node: ManualNode;
  /** The definitions whose descriptions hold it, outermost first. */
  enclosing: DefinitionBlock[];
}

/** What the renderer of examples gets from the renderer of the page. */
export interface CodeContext extends Place {
  /** Renders inline content as it is rendered inside code: `@r`, `@var`, glyphs, references, anchors. */
  inline(content: Inline[]): ElementContent[];
  /** The address of an id on a page of any manual, relative to this page. */
  href(manual: Manual, node: ManualNode, id: string): string;
}
