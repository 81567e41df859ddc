/** Formulas that a manual gives only to TeX, and that its pages would otherwise lack. */

import type { InputFrame } from "./input.ts";

const DISPLAY = /\$\$([\s\S]+?)\$\$/g;
/** Commands for spacing, such as `\vskip 2pt`, and the lines that open and close a `@tex` inside an `@iftex`. */
const LAYOUT = /\\[a-z]+|-?\d[\d.]* ?(?:pt|em|ex|in|cm|mm)|%.*|^@(?:end )?tex\b/gim;
/** Authors also use a display to centre a table or a picture. */
const NO_FORMULA = /\\(?:halign|vbox|vtop|epsf\w*|special|input|image)\b/;
/** How far to look for the same formula in another form. */
const REACH = 4000;

/** The formulas of a block that holds nothing else. */
export function displaysIn(block: string): string[] {
  if (!block.includes("$$") || NO_FORMULA.test(block)) return [];
  if (/\S/.test(block.replace(DISPLAY, "").replace(LAYOUT, ""))) return [];
  // TeX takes `@var{x}` for `\var{x}`.
  return Array.from(block.matchAll(DISPLAY), ([, formula = ""]) => formula.trim().replace(/@(?=[a-z]+\{)/g, "\\"));
}

/** Whether a block that a page shows stands next to the one that runs from `start` to the frame's position. */
export function hasOtherForm({ text, position }: InputFrame, start: number, formats: Set<string>): boolean {
  const shown = ["ifnottex", "html", ...[...formats].map((format) => `if${format}`)].join("|");
  // Blocks for Info alone are passed over, since a third block may be for HTML.
  const between = formats.has("info")
    ? /^@(?:c|comment|noindent)\b.*/gm
    : /^@(?:c|comment|noindent)\b.*|^@ifinfo\n[\s\S]*?^@end ifinfo/gm;
  const before = text.slice(Math.max(0, start - REACH), start).replace(between, "");
  const after = text.slice(position, position + REACH).replace(between, "");
  return (
    new RegExp(`@end (?:${shown})\\s+@(?:if)?tex$`).test(before) || new RegExp(`^\\s*@(?:${shown})\\b`).test(after)
  );
}
