import type { Element, ElementContent } from "hast";
import type { Range } from "../../lisp/range.ts";
import { pathOf } from "../../manual/address.ts";
import { isDialect } from "../../manual/code/dialects.ts";
import { type FlatText, flatten, withoutSentinels } from "../../manual/code/flatten.ts";
import { analyzeExample, type ExampleAnalysis } from "../../manual/code/read-example.ts";
import type { Example, Inline, Preformatted } from "../../texinfo/tree.ts";
import type { CodeContext, Requirements } from "../context.ts";
import { append, classed, element } from "../hast.ts";
import { findCodeLinks } from "../links/code-links.ts";
import type { SymbolTable } from "../links/table.ts";
import { linkTo } from "../links/target.ts";
import type { Highlighter, Token } from "./highlighter.ts";
import { findResultLines } from "./results.ts";

export interface CodeTools {
  symbols: SymbolTable;
  /** Without one, examples have links but no colours. */
  highlighter: Highlighter | undefined;
  requirements?: Requirements | undefined;
}

/** Gives `<pre><code>`. In Lisp, what cannot be evaluated is in `span.output` children of the `<code>`. */
export function renderCode(text: Preformatted, example: Example, context: CodeContext, tools: CodeTools): Element {
  const flat = flatten(text.children);
  const { role, codeLanguage } = context.manual;
  const analysis = analyzeExample(flat.text, example, role === "own" ? codeLanguage : undefined);
  const tokens = tools.highlighter ? findTokens(flat.text, analysis, tools.highlighter) : [];
  const { links, uses } = findCodeLinks(flat.text, analysis, context, tools.symbols);
  const path = pathOf(context.manual, context.node);
  const contentUpTo = unflattener(flat);

  const plain: RenderRange = ({ end }, out) => {
    for (const inline of contentUpTo(end)) {
      if (inline.type === "text") out.push({ type: "text", value: inline.value });
      else append(out, context.inline([inline]));
    }
    return out;
  };
  const coloured = withMarks(tokens, plain, ({ className }, children) =>
    element("span", { className: [className] }, children),
  );
  const linked = withMarks(links, coloured, ({ target }, children) => element("a", linkTo(target, path), children));
  const whole = withOutput(flat.text, analysis, linked);

  // The `<code>` also keeps a first blank line, which HTML drops directly after `<pre>`.
  const code = element("code", {}, whole({ start: 0, end: flat.text.length }, []));
  const requirements = uses && analysis.language === "elisp" ? tools.requirements?.(uses) : undefined;
  return element("pre", { dataLanguage: analysis.language || undefined, ...requirements }, [code]);
}

/** Appends a range to `out`, and returns that. */
export type RenderRange = (range: Range, out: ElementContent[]) => ElementContent[];

/** Renders a range with `inner`, wrapping the parts that `marks` cover. They are in order and do not overlap. */
export function withMarks<Mark extends Range>(
  marks: Mark[],
  inner: RenderRange,
  wrap: (mark: Mark, children: ElementContent[]) => Element,
): RenderRange {
  if (marks.length === 0) return inner;
  return (range, out) => {
    let at = range.start;
    for (let index = firstEndingAfter(marks, at); at < range.end; index++) {
      const mark = marks[index];
      if (!mark || mark.start >= range.end) break;
      if (mark.start > at) inner({ start: at, end: mark.start }, out);
      const covered = { start: Math.max(at, mark.start), end: Math.min(mark.end, range.end) };
      out.push(wrap(mark, inner(covered, [])));
      at = covered.end;
    }
    if (at < range.end || range.start === range.end) inner({ start: at, end: range.end }, out);
    return out;
  };
}

function firstEndingAfter(marks: Range[], position: number): number {
  let [low, high] = [0, marks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((marks[middle] as Range).end > position) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Returns a function that undoes flattening: each call gives the content from the previous call's `end` to its own. */
function unflattener({ text, markup }: FlatText): (end: number) => Inline[] {
  let at = 0;
  let next = 0;
  return (end) => {
    const content: Inline[] = [];
    const addText = (until: number) => {
      if (until > at) content.push({ type: "text", value: text.slice(at, until) });
      at = until;
    };
    for (let piece = markup[next]; piece && piece.end <= end; piece = markup[++next]) {
      addText(piece.start);
      content.push(piece.inline);
      at = piece.end;
    }
    addText(end);
    return content;
  };
}

/** Wraps what cannot be evaluated, for the copy button, and within that each line of a result, for the eye. */
export function withOutput(text: string, { segments, output }: ExampleAnalysis, inner: RenderRange): RenderRange {
  const results = findResultLines(text, segments);
  const setApart = withMarks(results, inner, ({ className }, children) => classed("span", className, children));
  return withMarks(output, setApart, (_, children) => classed("span", "output", children));
}

/** Only code is coloured, so that a value never looks like something to type. */
export function findTokens(text: string, { language, segments }: ExampleAnalysis, highlighter: Highlighter): Token[] {
  if (!language) return [];
  if (!isDialect(language)) return highlighter.tokenize(withoutSentinels(text), language);
  // Each segment is tokenized by itself, so that an unmatched quote in one does not colour the next.
  return segments.flatMap(({ kind, start, end }) => {
    if (kind !== "code" && kind !== "comment" && kind !== "expansion") return [];
    return highlighter
      .tokenize(withoutSentinels(text.slice(start, end)), language)
      .map((token) => ({ className: token.className, start: start + token.start, end: start + token.end }));
  });
}
