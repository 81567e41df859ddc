/** A definition of a manual or of the library: a heading for each signature, its facts, and then its text. */

import type { Element, ElementContent } from "hast";
import type { BlockContent } from "mdast";
import { hasClass, textOf } from "../common/rewrite.ts";
import type { Flow, MarkdownContext } from "./context.ts";
import { childrenOf } from "./lists.ts";
import { heading, joined, paragraph, text } from "./mdast.ts";
import { anchorsOf, phrasing } from "./phrasing.ts";

const isAnnotation = (node: ElementContent): node is Element => hasClass(node, "facts") || hasClass(node, "notes");

/** Each of `parts`, which the site sets apart by its styles, with a dot between them. */
export function factLine(parts: ElementContent[], context: MarkdownContext): BlockContent[] {
  const line = joined(
    parts.map((part) => phrasing([part], context)),
    text(" · "),
  );
  return line.length > 0 ? [paragraph(line)] : [];
}

function signature(term: Element, context: MarkdownContext): BlockContent[] {
  const kind = term.children.filter((node) => hasClass(node, "kind"));
  const call = term.children.filter((node) => !kind.includes(node) && !isAnnotation(node));
  const separator = text(kind.map(textOf).join("").endsWith(":") ? " " : ": ");
  const title = joined([phrasing(kind, context), phrasing(call, context)], separator);
  // The links among the facts lead to the source, and are longer than most docstrings.
  const facts = term.children
    .filter(isAnnotation)
    .flatMap(({ children }) => children)
    .filter((node) => node.type !== "element" || node.tagName !== "a");
  return [...heading(context.level + 1, [...anchorsOf(term, context), ...title]), ...factLine(facts, context)];
}

export function definition(element: Element, context: MarkdownContext, flow: Flow): BlockContent[] {
  return childrenOf(element, /^d[td]$/).flatMap((part) =>
    part.tagName === "dt" ? signature(part, context) : flow(part.children, { ...context, level: context.level + 1 }),
  );
}
