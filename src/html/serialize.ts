import type { Element, ElementContent } from "hast";
import { find, html, type Info } from "property-information";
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
    markup += serializeNode(node, limit - markup.length);
    if (markup.length > limit) break;
  }
  return markup;
}

function serializeNode(node: ElementContent, limit: number): string {
  switch (node.type) {
    case "text":
      return escapeText(node.value);
    case "element":
      return serializeElement(node, limit);
    case "raw":
      return node.value;
    default:
      return "";
  }
}

function serializeElement({ tagName, properties, children }: Element, limit: number): string {
  let markup = `<${tagName}`;
  for (const key in properties) {
    const value = properties[key];
    if (value !== undefined && value !== null) markup += serializeAttribute(key, value);
  }
  const inside = serialize(children, limit);
  return inside === "" && VOID_ELEMENTS.has(tagName) ? `${markup}>` : `${markup}>${inside}</${tagName}>`;
}

function serializeAttribute(key: string, value: NonNullable<Element["properties"][string]>): string {
  const info = attributeInfo(key);
  const isFlag = info.boolean || info.overloadedBoolean;
  if (value === true || (isFlag && value === info.attribute)) return ` ${info.attribute}`;
  if (info.overloadedBoolean && value === "") return ` ${info.attribute}`;
  if (isFlag && (typeof value !== "string" || value === "")) return value ? ` ${info.attribute}` : "";
  if (value === false || Number.isNaN(value)) return "";
  const text = Array.isArray(value) ? joinTokens(value, info.commaSeparated) : String(value);
  return ` ${info.attribute}="${escapeAttribute(text)}"`;
}

const infoCache = new Map<string, Info>();

function attributeInfo(key: string): Info {
  let info = infoCache.get(key);
  if (!info) {
    info = find(html, key);
    infoCache.set(key, info);
  }
  return info;
}

function joinTokens(values: (string | number)[], commas: boolean): string {
  return (values.length === 1 ? String(values[0]) : values.join(commas ? ", " : " ")).trim();
}
