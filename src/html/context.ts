import type { Element, ElementContent, Properties } from "hast";
import type { CodeUses } from "../analysis/uses.ts";
import type { PlaceInManual } from "../manual/model.ts";
import type { Inline } from "../texinfo/tree.ts";
import type { ResolvedUse } from "./links/target.ts";

/** What the renderer of examples gets from the renderer of the page. */
export interface CodeContext extends PlaceInManual {
  /** Renders inline content as it is rendered inside code: `@r`, `@var`, glyphs, references, anchors. */
  inline(content: Inline[]): ElementContent[];
}

/** Gives Lispref's own examples of the names that one description defines, for the page at `path`. */
export type RenderLessons = (defined: { name: string; namespace: string }[], path: string) => Element | undefined;

/** Gives the attributes that tell the copy button what a Lisp example must `require`. */
export type Requirements = (code: CodeUses<ResolvedUse>) => Properties;
