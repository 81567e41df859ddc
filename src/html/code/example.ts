import type { Element, ElementContent, Properties } from "hast";
import type { Example, Preformatted } from "../../texinfo/tree.ts";
import type { CodeContext } from "../context.ts";
import { findCodeLinks } from "../symbols/code-links.ts";
import type { SymbolTable } from "../symbols/table.ts";
import { type Anatomy, anatomyOf } from "./anatomy.ts";
import { flatten, type Range, withoutStandIns } from "./flatten.ts";
import type { Highlighter, Token } from "./highlighter.ts";
import { divide, slicer } from "./slices.ts";

export interface CodeTools {
  symbols: SymbolTable;
  /** Without one, examples have links but no colours. */
  highlighter: Highlighter | undefined;
}

/** Gives `<pre><code>`. In Lisp, what cannot be evaluated is in `span.output` children of the `<code>`. */
export function renderCode(text: Preformatted, example: Example, context: CodeContext, tools: CodeTools): Element {
  const flat = flatten(text.children);
  const anatomy = anatomyOf(flat.text, example);
  const tokens = tools.highlighter ? findTokens(flat.text, anatomy, tools.highlighter) : [];
  const links = findCodeLinks(flat.text, anatomy, context, tools.symbols);
  const contentUpTo = slicer(flat);

  const plain = ({ end }: Range) =>
    contentUpTo(end).flatMap((inline): ElementContent[] =>
      inline.type === "text" ? [{ type: "text", value: inline.value }] : context.inline([inline]),
    );
  const coloured = layer(tokens, plain, ({ className }, children) =>
    element("span", { className: [className] }, children),
  );
  const linked = layer(links, coloured, ({ manual, definition }, children) =>
    element("a", { className: ["symbol"], href: context.href(manual, definition.node, definition.id) }, children),
  );
  const whole = layer(anatomy.output, linked, (_, children) => element("span", { className: ["output"] }, children));

  // The `<code>` also keeps a first blank line, which HTML drops directly after `<pre>`.
  const code = element("code", {}, whole({ start: 0, end: flat.text.length }));
  return element("pre", anatomy.language ? { dataLanguage: anatomy.language } : {}, [code]);
}

type Render = (range: Range) => ElementContent[];

/** Renders a range with `inner`, wrapping the parts that `marks` cover. */
function layer<Mark extends Range>(
  marks: Mark[],
  inner: Render,
  wrap: (mark: Mark, children: ElementContent[]) => Element,
): Render {
  return (range) =>
    divide(range, marks).flatMap((slice) => (slice.mark ? wrap(slice.mark, inner(slice)) : inner(slice)));
}

function element(tagName: string, properties: Properties, children: ElementContent[]): Element {
  return { type: "element", tagName, properties, children };
}

function findTokens(text: string, { language, stretches }: Anatomy, highlighter: Highlighter): Token[] {
  if (!language) return [];
  if (language !== "elisp") return highlighter.tokenize(withoutStandIns(text), language);
  // Each stretch starts afresh, so that a stray quote in one cannot spill into the next.
  return stretches.flatMap(({ kind, start, end }) => {
    if (kind !== "code" && kind !== "comment" && kind !== "rewriting" && kind !== "value") return [];
    return highlighter
      .tokenize(withoutStandIns(text.slice(start, end)), language)
      .filter(({ className }) => kind !== "value" || !"kfv".includes(className))
      .map((token) => ({ ...token, start: start + token.start, end: start + token.end }));
  });
}
