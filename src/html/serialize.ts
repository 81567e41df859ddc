import type { Element } from "hast";
import { find, html } from "property-information";
import { escapeAttribute, escapeText } from "./escape.ts";
import type { Content } from "./hast.ts";

const VOID_ELEMENTS = new Set("area base br col embed hr img input link meta source track wbr".split(" "));

/**
 * Writes a tree as HTML, as hast-util-to-html would, but several times as fast.
 *
 * Only a `raw` node is written without escaping, so the code of a `<script>` or `<style>` has to be one.
 * Comments are left out. It stops once it is past `limit` characters, for a caller that would refuse so many.
 */
export function serialize(content: Content, limit = Number.POSITIVE_INFINITY): string {
  let markup = "";
  for (const node of content) {
    if (node.type === "text") markup += escapeText(node.value);
    else if (node.type === "element") markup += serializeElement(node, limit - markup.length);
    else if (node.type === "raw") markup += node.value;
    if (markup.length > limit) break;
  }
  return markup;
}

function serializeElement({ tagName, properties, children }: Element, limit: number): string {
  const tag = tagOf(tagName);
  let attributes = "";
  for (const key in properties) {
    const value = properties[key];
    if (value !== undefined && value !== null) attributes += serializeAttribute(key, value);
  }
  const start = attributes ? `${tag.opening}${attributes}>` : tag.start;
  const inside = serialize(children, limit);
  return inside === "" && tag.isVoid ? start : start + inside + tag.end;
}

function serializeAttribute(key: string, value: NonNullable<Element["properties"][string]>): string {
  const { info, alone, opening } = attributeOf(key);
  const isFlag = info.boolean || info.overloadedBoolean;
  if (value === true || (isFlag && value === info.attribute) || (info.overloadedBoolean && value === "")) return alone;
  if (isFlag && (typeof value !== "string" || value === "")) return value ? alone : "";
  if (value === false || Number.isNaN(value)) return "";
  const text = Array.isArray(value) ? joinTokens(value, info.commaSeparated) : String(value);
  return `${opening}${escapeAttribute(text)}"`;
}

/** Remembers the markup that is made of each name, of which there are few. */
function oncePerName<Markup>(make: (name: string) => Markup): (name: string) => Markup {
  const known = new Map<string, Markup>();
  return (name) => known.get(name) ?? (known.set(name, make(name)).get(name) as Markup);
}

const tagOf = oncePerName((name) => ({
  opening: `<${name}`,
  start: `<${name}>`,
  end: `</${name}>`,
  isVoid: VOID_ELEMENTS.has(name),
}));

const attributeOf = oncePerName((key) => {
  const info = find(html, key);
  return { info, alone: ` ${info.attribute}`, opening: ` ${info.attribute}="` };
});

function joinTokens(values: (string | number)[], commas: boolean): string {
  return (values.length === 1 ? String(values[0]) : values.join(commas ? ", " : " ")).trim();
}
