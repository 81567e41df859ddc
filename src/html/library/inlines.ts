import { isSingleWord } from "../../analysis/ambiguous-names.ts";
import { type DocInline, plainText } from "../../library/docstring/tree.ts";
import type { LibrarySymbol } from "../../library/model.ts";
import { addressOf } from "../../manual/address.ts";
import { externalAddress } from "../../manual/external.ts";
import { identifierOf } from "../../manual/names.ts";
import { type Child, element } from "../hast.ts";
import { KEYS, NAME, REFERENCE } from "../links/hints.ts";
import type { SymbolTarget } from "../links/target.ts";
import { type LibraryPage, pathOfFile, wrapping } from "./page.ts";

/** One docstring or Commentary while it is rendered. */
export interface Rendering {
  page: LibraryPage;
  /** The definition that it describes. */
  self: LibrarySymbol | undefined;
  metavariables: ReadonlySet<string>;
  /** The names that head the entries of its tables. */
  terms: Set<string>;
}

type Code = Extract<DocInline, { type: "code" }>;

/** Characters kept on each side of a name: enough for any hint. */
const CONTEXT_LENGTH = 60;
const ENUMERATION_SEPARATOR = /^(?:,|,? (?:and|or)) $/;

/** `keepsWidth` is for preformatted text, whose columns count the quotes. */
export function renderInlines(content: DocInline[], rendering: Rendering, keepsWidth = false): Child[] {
  const out: Child[] = [];
  content.forEach((inline, index) => {
    if (inline.type !== "code") out.push(renderPlain(inline, rendering, keepsWidth));
    else if (keepsWidth && inline.isQuoted) out.push("‘", renderCode(inline, content, index, rendering), "’");
    else out.push(renderCode(inline, content, index, rendering));
  });
  return out;
}

/** What looks the same whatever is around it. */
function renderPlain(inline: Exclude<DocInline, Code>, rendering: Rendering, keepsWidth: boolean): Child {
  switch (inline.type) {
    case "text":
      return inline.value;
    case "metavariable":
      return element("var", wrapping(inline.name), inline.name.toLowerCase());
    case "emphasis":
      return element("em", {}, inline.value);
    case "lineBreak":
      return element("br");
    case "keys":
      return renderKeys(inline, rendering);
    case "infoNode":
      return renderInfoNode(inline, rendering.page);
    case "url":
      if (!URL.canParse(inline.address)) return inline.address;
      return element("a", { href: inline.address, className: keepsWidth ? undefined : ["external"] }, inline.address);
  }
}

const isSelf = (target: SymbolTarget | undefined, { self, page }: Rendering) =>
  target?.path === page.path && target.id === self?.id;

function renderKeys({ keys, command }: Extract<DocInline, { type: "keys" }>, rendering: Rendering): Child {
  const name = command ?? /^M-x (\S+)$/.exec(keys)?.[1];
  const target = name ? rendering.page.links.find(name, "function") : undefined;
  // A key does not say which command it runs. The link's preview does, or else a tooltip.
  const title = command && !target && !keys.endsWith(command) ? command : undefined;
  return rendering.page.linked(
    isSelf(target, rendering) ? undefined : target,
    element("kbd", { ...wrapping(keys), title }, keys),
  );
}

function renderInfoNode(
  { manual: infoName, node, label }: Extract<DocInline, { type: "infoNode" }>,
  page: LibraryPage,
) {
  const manual = page.tools.manuals.find((each) => each.infoName === infoName);
  const id = identifierOf(node || "Top");
  const target =
    manual?.targets.get(id) ?? manual?.targets.entries().find(([key]) => key.toLowerCase() === id.toLowerCase())?.[1];
  const shown = label.replace(/^(\([^()]+\))(?=\S)/, "$1 ");
  if (manual && target) return element("a", { href: addressOf(page.path, manual, target.node, target.id) }, shown);
  const { htmlxref } = page.tools.manuals.find((each) => each.htmlxref?.has(infoName)) ?? {};
  // A node that the site's own copy of the manual lacks is not on the web either.
  const href = manual ? undefined : externalAddress(infoName, node, htmlxref);
  return href ? element("a", { href, className: ["external"] }, shown) : element("cite", {}, shown);
}

function renderCode(code: Code, content: DocInline[], index: number, rendering: Rendering): Child {
  const { page } = rendering;
  const written = plainText(code.children);
  const children = renderInlines(code.children, rendering);
  const [first] = children;
  const called = /^\(([^\s()]+)/.exec(written)?.[1];
  if (
    called &&
    typeof first === "string" &&
    first.startsWith(`(${called}`) &&
    !isSingleWord(called) &&
    !written.includes(" . ")
  ) {
    const target = page.links.findInCode(called, "function");
    if (!isSelf(target, rendering))
      children.splice(0, 1, "(", page.linked(target, called), first.slice(called.length + 1));
  }
  const rendered = element("code", wrapping(written), children);
  if (/\s/.test(written) || (!code.isQuoted && isSingleWord(written))) return rendered;

  const file = /\.(?:el|c)$/.test(written) ? page.tools.fileNamed(written) : undefined;
  if (file)
    return pathOfFile(file) === page.path ? rendered : element("a", { href: page.href(pathOfFile(file)) }, [rendered]);
  const name = written.replace(/^#?'/, "");
  if (!page.links.isDefined(name)) return rendered;
  const isData = rendering.terms.has(name) || isListedWithData(content, index, page);
  const target = page.links.findInProse({ name, isData, ...contextOf(content, index) });
  return isSelf(target, rendering) ? rendered : page.linked(target, rendered);
}

function wordsFor(inline: DocInline): string {
  if (inline.type === "keys") return KEYS;
  if (inline.type === "infoNode" || inline.type === "url") return REFERENCE;
  const words = plainText([inline]);
  return inline.type === "code" && words !== "nil" && words !== "t" ? NAME : words;
}

function contextOf(content: DocInline[], index: number) {
  let [before, after] = ["", ""];
  for (let at = index - 1; at >= 0 && before.length < CONTEXT_LENGTH; at--)
    before = wordsFor(content[at] as DocInline) + before;
  for (let at = index + 1; at < content.length && after.length < CONTEXT_LENGTH; at++)
    after += wordsFor(content[at] as DocInline);
  return { before: before.slice(-CONTEXT_LENGTH), after: after.slice(0, CONTEXT_LENGTH) };
}

/** In "`append' or `prepend'", the first is as plain a symbol as the second. */
function isListedWithData(content: DocInline[], index: number, page: LibraryPage): boolean {
  return [-1, 1].some((step) => {
    for (let at = index; Math.abs(at - index) < 20; at += 2 * step) {
      const [separator, neighbour] = [content[at + step], content[at + 2 * step]];
      if (separator?.type !== "text" || !ENUMERATION_SEPARATOR.test(separator.value) || neighbour?.type !== "code")
        break;
      const name = plainText(neighbour.children);
      // "If it is nil, `sort' is used" has a comma too.
      if (name === "nil" || name === "t") return separator.value !== ", " || step > 0;
      if (isSingleWord(name) && !page.links.isDefined(name)) return true;
    }
    return false;
  });
}
