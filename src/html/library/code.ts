import type { Element } from "hast";
import { findUses } from "../../analysis/uses.ts";
import { SENTINEL } from "../../manual/code/flatten.ts";
import { analyzeExample } from "../../manual/code/read-example.ts";
import { findTokens, type RenderRange, withMarks, withOutput } from "../code/example.ts";
import { classed, element, text } from "../hast.ts";
import { linkTo, withTargets } from "../links/target.ts";
import type { Rendering } from "./inlines.ts";

/** The glyphs that authors type for those of Texinfo. Each replacement keeps the text's length. */
const GLYPHS: [RegExp, string][] = [
  [/[⇒→]|(?<=\s)(?:->|-->|==>)(?=\s+\S+$)|(?<=[\s)])==>/gm, SENTINEL.result],
  [/≡|(?<=\)\s+)==(?=\s)/g, SENTINEL.equiv],
  [/↦/g, SENTINEL.expansion],
  [/⊣/g, SENTINEL.print],
];
/** Matches a string only to skip it. */
const CAPITALS = /"(?:[^"\\]|\\[\s\S])*"|(?<![\w?\\-])[A-Z][A-Z\d]*(?:[-_][A-Z\d]+)*(?![\w-])/g;

export function renderLisp(code: string, { page, metavariables, self }: Rendering): Element {
  const flat = GLYPHS.reduce(
    (done, [pattern, plain]) => done.replace(pattern, (glyph) => plain.padEnd(glyph.length)),
    code,
  );
  const analysis = analyzeExample(flat, { command: "lisp", language: "" });
  const { highlighter } = page.tools;
  const tokens = highlighter ? findTokens(flat, analysis, highlighter) : [];
  const found = findUses(analysis.forms, {
    isParameter: (name) => metavariables.has(name.toUpperCase()),
    findFunction: (name) => page.links.findInCode(name, "function")?.definition,
  });
  const resolved = withTargets(found, ({ symbol, namespace }) => page.links.findInCode(symbol.name, namespace));
  const links = resolved.uses.flatMap(({ symbol: { name, start, end }, target }) =>
    target && name !== self?.name ? { ...target, start, end } : [],
  );
  const placeholders = [...code.matchAll(CAPITALS)].flatMap(({ 0: name, index: start }) =>
    metavariables.has(name) ? { start, end: start + name.length } : [],
  );

  const written: RenderRange = ({ start, end }, out) => {
    out.push(text(code.slice(start, end)));
    return out;
  };
  const italic = withMarks(placeholders, written, ({ start, end }, [part]) =>
    element("var", {}, (part?.type === "text" ? part.value : code.slice(start, end)).toLowerCase()),
  );
  const coloured = withMarks(tokens, italic, ({ className }, children) => classed("span", className, children));
  const linked = withMarks(links, coloured, (target, children) => element("a", linkTo(target, page.path), children));
  const whole = withOutput(flat, analysis, linked);
  const content = element("code", {}, whole({ start: 0, end: code.length }, []));
  return element("pre", { dataLanguage: analysis.language, tabIndex: 0, ...page.tools.requirements?.(resolved) }, [
    content,
  ]);
}
