import type { Element } from "hast";
import { FORMULA_SOURCES } from "../../../html/handlers/media.ts";
import { toLatex } from "../../../html/math/plain-tex.ts";

/** The source of a typeset formula, in TeX that MathJax reads. */
export function texOf({ children: [math] }: Element): string | undefined {
  const tex = math && FORMULA_SOURCES.get(math);
  if (tex === undefined) return undefined;
  // MathJax lacks `\relax`, which `toLatex` puts before each row lest a bracket there be read as an argument.
  return toLatex(tex)
    .replace(/\\relax\b\s*(?=([[*])?)/g, (_, bracket) => (bracket ? "{}" : " "))
    .trim();
}
