/** Temml writes MathML for browsers. EPUB wants MathML 3, in its own namespace. */

import type { Element, ElementContent, Properties } from "hast";
import { element } from "../../../html/hast.ts";
import { textOf } from "../common/rewrite.ts";

const TOKENS = new Set(["mi", "mn", "mo", "ms", "mtext"]);
const LENGTH = /^-?\d*\.?\d+(e[mx]|p[xtc]|in|[cm]m|%)?$/;
const FLAG = /^(true|false)$/;

/** The values of each attribute that is kept, and the elements that may have it. */
const ATTRIBUTES: Record<string, [values: RegExp, tags: RegExp]> = {
  className: [/./, /^m/],
  display: [/^(block|inline)$/, /^math$/],
  displaystyle: [FLAG, /^(mstyle|mtable)$/],
  scriptlevel: [/^[+-]?\d+$/, /^mstyle$/],
  mathvariant: [/^[a-z-]+$/, /^(m[inos]|mtext|mstyle)$/],
  mathsize: [LENGTH, /^(m[inos]|mtext|mstyle)$/],
  mathbackground: [/^(black|#[\da-f]{6})$/i, /^mspace$/],
  form: [/^(pre|in|post)fix$/, /^mo$/],
  fence: [FLAG, /^mo$/],
  separator: [FLAG, /^mo$/],
  stretchy: [FLAG, /^mo$/],
  symmetric: [FLAG, /^mo$/],
  largeop: [FLAG, /^mo$/],
  movablelimits: [FLAG, /^mo$/],
  minsize: [LENGTH, /^mo$/],
  maxsize: [LENGTH, /^mo$/],
  lspace: [LENGTH, /^(mo|mpadded)$/],
  rspace: [LENGTH, /^mo$/],
  accent: [FLAG, /^(mo|mover|munderover)$/],
  accentunder: [FLAG, /^munder(over)?$/],
  linethickness: [LENGTH, /^mfrac$/],
  width: [LENGTH, /^(mspace|mpadded)$/],
  height: [LENGTH, /^(mspace|mpadded)$/],
  depth: [LENGTH, /^(mspace|mpadded)$/],
  voffset: [LENGTH, /^mpadded$/],
  linebreak: [/^newline$/, /^(mo|mspace)$/],
  notation: [/./, /^menclose$/],
  columnalign: [/^((left|center|right) ?)+$/, /^mt(able|r|d)$/],
};

function convert(node: Element, parent: string): Element {
  const { tagName, properties, children } = node;
  const holdsMath = children.some((child) => child.type === "element" && child.tagName.startsWith("m"));
  const isStray = (tagName === "mtr" && parent !== "mtable") || (tagName === "mtd" && parent !== "mtr");
  let tag = tagName.startsWith("m") || tagName === "none" ? tagName : "mtext";
  if (isStray || (holdsMath && TOKENS.has(tag))) tag = "mrow";
  const kept: Properties = {};
  for (const [name, value] of Object.entries(properties)) {
    const [values, tags] = ATTRIBUTES[name] ?? [];
    if (values?.test(String(value)) && tags?.test(tag)) kept[name] = value;
  }
  if (TOKENS.has(tag)) return element(tag, kept, textOf(node));
  const convertChild = (child: ElementContent) => {
    if (child.type === "element") return convert(child, tag);
    return textOf(child).trim() ? element("mtext", {}, textOf(child)) : [];
  };
  return element(tag, kept, children.flatMap(convertChild));
}

export function conformMath(math: Element): Element {
  const converted = convert(math, "");
  converted.properties.xmlns = "http://www.w3.org/1998/Math/MathML";
  return converted;
}
