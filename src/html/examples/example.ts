/** The parts of one example: its note, its code with its result, and its release. */

import type { Element } from "hast";
import { type DatedExample, hasOutcome, OLDEST_SINCE, type TopicExample } from "../../examples/model.ts";
import { parseCommentLine } from "../../library/docstring/parse.ts";
import { plainText } from "../../library/docstring/tree.ts";
import { type RenderRange, withMarks } from "../code/example.ts";
import { type Child, type Content, classed, element, text } from "../hast.ts";
import { linkTo } from "../links/target.ts";
import type { ExamplePage } from "./page.ts";

/** Whether a name means the definition that the example stands under, to which a link would be of no use. */
export type IsSelf = (name: string) => boolean;

/** A note, or a topic's introduction. A name that `example` uses means in its note what it means in its code. */
export function renderProse(prose: string, page: ExamplePage, example?: TopicExample, isSelf?: IsSelf): Child[] {
  const inlines = parseCommentLine(prose);
  return inlines.map((inline, index) => {
    if (inline.type === "keys") return element("kbd", {}, inline.keys);
    if (inline.type !== "code") return plainText([inline]);
    const name = plainText(inline.children);
    if (isSelf?.(name)) return page.name(name);
    const use = example && page.usesOf(example).find(({ symbol }) => symbol.name === name);
    const [before, after] = [plainText(inlines.slice(0, index)), plainText(inlines.slice(index + 1))];
    const target = use
      ? page.links.findInCode(name, use.namespace)
      : page.links.findInProse({ name, before, after, isData: false });
    return page.name(name, target);
  });
}

/** The copy button turns this into the comment that the example's source has. */
function renderOutcome({ result, error }: TopicExample): Element {
  const glyph = element("span", { className: error ? ["glyph", "error"] : ["glyph"] }, error ? "error→" : "⇒");
  return element("span", { className: ["output", "outcome"] }, [glyph, ` ${error ?? result}`]);
}

function renderCode(example: TopicExample, page: ExamplePage, isSelf?: IsSelf): Element {
  const { code, names } = example;
  const tokens = page.tools.highlighter?.tokenize(code, "elisp") ?? [];
  const links = page.usesOf(example).flatMap(({ symbol: { name, start, end }, namespace }) => {
    if (isSelf?.(name)) return [];
    const target = names.includes(name) ? page.links.find(name, namespace) : page.links.findInCode(name, namespace);
    return target ? { ...target, start, end } : [];
  });
  const written: RenderRange = ({ start, end }, out) => {
    out.push(text(code.slice(start, end)));
    return out;
  };
  const coloured = withMarks(tokens, written, ({ className }, children) => classed("span", className, children));
  const linked = withMarks(links, coloured, (target, children) => element("a", linkTo(target, page.path), children));
  const content = linked({ start: 0, end: code.length }, []);
  if (hasOutcome(example)) content.push(text("\n"), renderOutcome(example));
  const pre = element("pre", { dataLanguage: "elisp", tabIndex: 0 }, [element("code", {}, content)]);
  return classed("div", "example", [pre]);
}

export function renderBody(example: TopicExample, page: ExamplePage, isSelf?: IsSelf): Content {
  const note = example.note ? [element("p", {}, renderProse(example.note, page, example, isSelf))] : [];
  return [...note, renderCode(example, page, isSelf)];
}

/** What a reader should know before trusting an example. "My Emacs" marks it, as it does a definition's facts. */
export function renderFacts(example: DatedExample): Child[] {
  const { since } = example;
  const isDated = since !== OLDEST_SINCE;
  const facts = [
    ...(hasOutcome(example) ? [] : [element("span", {}, "Not run"), " "]),
    ...(isDated ? [classed("span", "since", `Since Emacs ${since}`)] : []),
  ];
  return [" ", element("span", { className: ["facts"], dataSince: since }, facts)];
}
