/** Writes trees as XML. Their properties are named as the attributes are, but for `className`. */

import type { Element, ElementContent } from "hast";
import { escapeXml } from "../../../html/escape.ts";
import { type Content, element } from "../../../html/hast.ts";

export const STYLESHEET_FILE = "book.css";

/** Readers that parse a book as HTML take any other element that closes itself for an open one. */
const EMPTY_ELEMENTS = new Set("br hr img wbr link item itemref reference content rootfile meta".split(" "));

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML has no way to write these.
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\x7f\ufffe\uffff]/g;

/** A control character is shown as Emacs shows it: `^L`. */
function printableFormOf(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x80 ? `^${String.fromCharCode(code ^ 0x40)}` : "\ufffd";
}

function write(node: ElementContent): string {
  if (node.type !== "element") return node.type === "text" ? escapeXml(node.value) : "";
  const { tagName, properties, children } = node;
  let markup = `<${tagName}`;
  for (const key in properties) {
    const value = properties[key];
    if (value === undefined) continue;
    const written = Array.isArray(value) ? value.join(" ") : String(value);
    markup += ` ${key === "className" ? "class" : key}="${escapeXml(written)}"`;
  }
  if (children.length === 0 && EMPTY_ELEMENTS.has(tagName)) return `${markup}/>`;
  markup += ">";
  for (const child of children) markup += write(child);
  return `${markup}</${tagName}>`;
}

export function xmlDocument(root: Element, doctype = ""): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${doctype}${write(root).replace(FORBIDDEN, printableFormOf)}\n`;
}

export function xhtmlDocument(title: string, language: string, matter: string, content: Content): string {
  const namespaces = { xmlns: "http://www.w3.org/1999/xhtml", "xmlns:epub": "http://www.idpf.org/2007/ops" };
  const root = element("html", { ...namespaces, lang: language, "xml:lang": language }, [
    element("head", {}, [
      element("meta", { charset: "UTF-8" }),
      element("title", {}, title),
      element("link", { rel: ["stylesheet"], type: "text/css", href: STYLESHEET_FILE }),
    ]),
    element("body", { "epub:type": matter }, content),
  ]);
  return xmlDocument(root, "<!DOCTYPE html>\n");
}
