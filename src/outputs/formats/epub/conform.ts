/**
 * Makes a tree valid XHTML. A browser forgives a list inside a paragraph or an obsolete attribute, both of which raw
 * HTML can bring, but a bookshop refuses them. What is out of place keeps its text, in a `div` or a `span`.
 */

import type { Element, ElementContent, Properties } from "hast";
import { type Content, element } from "../../../html/hast.ts";
import { conformMath } from "./mathml.ts";

const setOf = (names: string) => new Set(names.split(" "));

const PHRASING = setOf(
  "a abbr b br cite code del dfn em i img ins kbd mark math q rp rt ruby s samp small span strong sub sup u var wbr",
);
const HOLDS_PHRASING = setOf("p pre h1 h2 h3 h4 h5 h6");
const HOLDS_FLOW = setOf("aside blockquote caption dd div dt figcaption figure hr li section td th");
const RENAMED: Record<string, string> = { tt: "code", strike: "s", time: "span", picture: "span", source: "span" };

/** The children that an element must have, as their tags with a space after each. */
const SHAPES: Record<string, RegExp> = {
  ul: /^(li )*$/,
  ol: /^(li )*$/,
  dl: /^((dt )+(dd )+)*$/,
  table: /^(caption )?(thead )?(tbody )*(tfoot )?$/,
  thead: /^(tr )*$/,
  tbody: /^(tr )*$/,
  tfoot: /^(tr )*$/,
  tr: /^(t[dh] )*$/,
  ruby: /^(((?!r[pt] )\S+ )+(rt |rp rt rp ))+$/,
  figure: /^(figcaption )?((?!figcaption )\S+ )*$|^((?!figcaption )\S+ )*figcaption $/,
};

// biome-ignore format: a table
const PARENTS: Record<string, string[]> = {
  li: ["ul", "ol"], dt: ["dl"], dd: ["dl"], figcaption: ["figure"], rt: ["ruby"], rp: ["ruby"],
  caption: ["table"], thead: ["table"], tbody: ["table"], tfoot: ["table"],
  tr: ["thead", "tbody", "tfoot"], td: ["tr"], th: ["tr"],
};

const OUTLINE = "h1 h2 h3 h4 h5 h6 section aside".split(" ");
/** What an element may not hold at any depth. */
const EXCLUDED: Record<string, string[]> = { a: ["a"], dfn: ["dfn"], caption: ["table"], dt: OUTLINE, th: OUTLINE };

export const LANGUAGE_TAG = /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i;
const ANY = /^/;
const COUNT = /^[1-9]\d{0,2}$/;

/** By hast's name: the attribute, its values, and the elements that have it unless all do. */
const ATTRIBUTES: Record<string, [name: string, values: RegExp, tags?: string[]]> = {
  id: ["id", /./s],
  className: ["className", ANY],
  title: ["title", ANY],
  lang: ["lang", LANGUAGE_TAG],
  dir: ["dir", /^(ltr|rtl)$/],
  epubType: ["epub:type", ANY],
  role: ["role", /^doc-/],
  ariaLabel: ["aria-label", ANY, ["a"]],
  href: ["href", ANY, ["a"]],
  src: ["src", ANY, ["img"]],
  alt: ["alt", ANY, ["img"]],
  width: ["width", /^\d+$/, ["img"]],
  start: ["start", /^-?\d+$/, ["ol"]],
  type: ["type", /^[1aAiI]$/, ["ol"]],
  colSpan: ["colspan", COUNT, ["td", "th"]],
  rowSpan: ["rowspan", COUNT, ["td", "th"]],
};

function attributesOf(tag: string, properties: Properties): Properties {
  const kept: Properties = {};
  for (const key in properties) {
    const [rule, value] = [ATTRIBUTES[key], properties[key]];
    if (!rule || value === undefined || value === null || (rule[2] && !rule[2].includes(tag))) continue;
    if (rule[1] === ANY || rule[1].test(String(value))) kept[rule[0]] = value;
  }
  return kept;
}

interface Nesting {
  parent: string;
  isPhrasing: boolean;
  excluded: string[];
}

function hasShape({ children }: Element, shape: RegExp): boolean {
  let tags = "";
  for (const child of children) {
    if (child.type === "element") tags += `${child.tagName} `;
    else if (child.type === "text" && /[^ \t\n]/.test(child.value)) tags += "text ";
  }
  return shape.test(tags);
}

function isWellShaped(node: Element): boolean {
  const shape = SHAPES[node.tagName];
  if (!shape) return true;
  // A table stands or falls with its rows.
  const isSound = (child: ElementContent) => child.type !== "element" || !PARENTS[child.tagName] || isWellShaped(child);
  return hasShape(node, shape) && node.children.every(isSound);
}

const isBlock = (node: ElementContent) =>
  node.type === "element" && !PHRASING.has(RENAMED[node.tagName] ?? node.tagName);

function tagOf(node: Element, { parent, isPhrasing, excluded }: Nesting): string {
  const tag = RENAMED[node.tagName] ?? node.tagName;
  const fits = !excluded.includes(tag) && PARENTS[tag]?.includes(parent) !== false && isWellShaped(node);
  if (PHRASING.has(tag)) return fits ? tag : "span";
  if (isPhrasing) return "span";
  if (tag === "p" && node.children.some(isBlock)) return "div";
  return fits && (HOLDS_PHRASING.has(tag) || HOLDS_FLOW.has(tag) || tag in SHAPES) ? tag : "div";
}

function conformElement(node: Element, nesting: Nesting): Element {
  if (node.tagName === "math") return conformMath(node);
  const tag = tagOf(node, nesting);
  const attributes = attributesOf(tag, node.properties);
  if (tag === "span" && isBlock(node)) attributes.className = ["block"];
  const more = EXCLUDED[tag];
  const children = conform(node.children, {
    parent: tag,
    isPhrasing: tag === "a" ? nesting.isPhrasing : PHRASING.has(tag) || HOLDS_PHRASING.has(tag),
    excluded: more ? [...nesting.excluded, ...more] : nesting.excluded,
  });
  return element(tag, attributes, children);
}

/** Every element of the result is new, so the caller may change it. */
export function conform(content: Content, nesting: Nesting = { parent: "body", isPhrasing: false, excluded: [] }) {
  return content.map((node): ElementContent => (node.type === "element" ? conformElement(node, nesting) : node));
}
