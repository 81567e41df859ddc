import type { Element, ElementContent } from "hast";
import { find, html } from "property-information";
import type { Content } from "./hast.ts";
import { lazy } from "./lazy.ts";

const general = lazy<typeof import("hast-util-to-html")>("hast-util-to-html");

const VOID = new Set("area base br col embed hr img input link meta source track wbr".split(" "));
/** These have rules of their own, or are void only in old HTML. */
const SPECIAL = new Set("basefont bgsound command frame image keygen param script style svg template".split(" "));

// biome-ignore format: a table
const REFERENCES: Record<string, string> = {
  "&": "&amp;", "<": "&lt;", '"': "&quot;", "'": "&#x27;", "`": "&#x60;", "\0": "&#x0;",
};
const IN_TEXT = /[&<]/g;
const IN_ATTRIBUTE = /[&"'`\0]/g;
const referenceTo = (character: string) => REFERENCES[character] ?? character;

function escaped(value: string, special: RegExp): string {
  return special.test(value) ? value.replace(special, referenceTo) : value;
}

const attributes = new Map<string, ReturnType<typeof find>>();

function describe(key: string) {
  const info = find(html, key);
  attributes.set(key, info);
  return info;
}

function attributeOf(key: string, value: NonNullable<Element["properties"][string]>): string {
  const info = attributes.get(key) ?? describe(key);
  const isFlag = info.boolean || info.overloadedBoolean;
  if (value === true || (isFlag && value === info.attribute)) return ` ${info.attribute}`;
  if (info.overloadedBoolean && value === "") return ` ${info.attribute}`;
  if (isFlag && (typeof value !== "string" || value === "")) return value ? ` ${info.attribute}` : "";
  if (value === false || Number.isNaN(value)) return "";
  const text = Array.isArray(value) ? listed(value, info.commaSeparated) : String(value);
  return ` ${info.attribute}="${escaped(text, IN_ATTRIBUTE)}"`;
}

function listed(values: (string | number)[], commas: boolean): string {
  return (values.length === 1 ? String(values[0]) : values.join(commas ? ", " : " ")).trim();
}

function written(node: ElementContent): string {
  if (node.type === "text") return escaped(node.value, IN_TEXT);
  if (node.type !== "element" || SPECIAL.has(node.tagName)) {
    return general().toHtml(node, { characterReferences: { useNamedReferences: true } });
  }
  const { tagName, properties, children } = node;
  let markup = `<${tagName}`;
  for (const key in properties) {
    const value = properties[key];
    if (value !== undefined && value !== null) markup += attributeOf(key, value);
  }
  const inside = serialize(children);
  return inside === "" && VOID.has(tagName) ? `${markup}>` : `${markup}>${inside}</${tagName}>`;
}

/** What hast-util-to-html writes, several times as fast. That library still writes whatever is unusual. */
export function serialize(content: Content): string {
  let markup = "";
  for (const node of content) markup += written(node);
  return markup;
}
