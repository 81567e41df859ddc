/** The ids and links of a book, in whose files the site's pages are joined and split. */

import type { Element } from "hast";
import type { Content } from "../../../html/hast.ts";
import type { Site } from "../../site.ts";
import { type LinkTarget, targetOf, webAddressOf } from "../common/links.ts";
import type { NodePage } from "../common/rendered.ts";
import { eachElement } from "../common/rewrite.ts";
import type { BookDocument } from "./model.ts";

/** Browsers take characters that a URI may not hold, and reading systems may not. */
function strictAddress(href: string, base: string | undefined): string | undefined {
  const url = URL.parse(href, base);
  if (!url || url.protocol === "file:" || !(url.host || url.pathname)) return undefined;
  const encode = (part: string) => part.replace(/[^\w\-.~:/?@!$&'()*+,;=%]|%(?![\da-f]{2})/gi, encodeURIComponent);
  const [, authority = "", rest = "", fragment] = /^([^/]*\/\/[^/?#]*)?([^#]*)(?:#(.*))?$/s.exec(url.href) ?? [];
  if (/[^\w\-.~:/@%[\]+]/.test(authority)) return undefined;
  return authority + encode(rest) + (fragment ? `#${encode(fragment)}` : "");
}

export class Links {
  readonly #site: Site;
  /** The book's id for each id of each page. That of "" is the page's start. */
  readonly #ids = new Map<string, Map<string, string>>();
  readonly #taken = new Map<string, number>();
  readonly #files = new Map<string, string>();
  readonly #webAddresses = new Map<string, string | undefined>();
  readonly #links: [link: Element, from: string][] = [];

  constructor(site: Site) {
    this.#site = site;
  }

  /** An XML name, since older readers want one, that is unique in the book. */
  #newId(wanted: string): string {
    const name = wanted.replace(/[^\w-]/g, "_").replace(/^(?![a-z])/i, "x");
    const count = (this.#taken.get(name) ?? 0) + 1;
    this.#taken.set(name, count);
    return count === 1 ? name : `${name}.${count}`;
  }

  /** Notes the links of `content`, which is from the page at `path`, and gives its elements the book's ids. */
  gather(path: string, content: Content): void {
    const ids = this.#ids.get(path) ?? new Map<string, string>();
    this.#ids.set(path, ids);
    eachElement(content, (node) => {
      const { properties } = node;
      if (properties.href !== undefined) this.#links.push([node, path]);
      if (properties.id === undefined) return;
      const written = String(properties.id);
      properties.id = this.#newId(written);
      if (!ids.has(written)) ids.set(written, properties.id);
    });
  }

  /** Makes the first element of `content` the place to which a link to the page leads. */
  markStart({ path, node }: NodePage, content: Content): void {
    const first = content.find((block) => block.type === "element");
    if (!first) return;
    first.properties.id ??= this.#newId(node.id);
    this.#ids.get(path)?.set("", String(first.properties.id));
  }

  /** Where a place on the site is in the book. One that was left out gives the start of its node. */
  addressOf({ path, id }: LinkTarget): string | undefined {
    const ids = this.#ids.get(path);
    // The sanitizer puts this before the ids of raw HTML.
    const found = ids?.get(id) ?? ids?.get(`user-content-${id}`) ?? ids?.get("");
    return found && `${this.#files.get(found)}#${found}`;
  }

  #destinationOf(href: string, from: string): string | undefined {
    const { url } = this.#site.plan;
    const target = targetOf(href, from);
    if (!target) return strictAddress(href, url);
    if (this.#ids.has(target.path)) return this.addressOf(target);
    const key = `${target.path}#${target.id}`;
    if (!this.#webAddresses.has(key)) {
      const address = webAddressOf(target, this.#site);
      this.#webAddresses.set(key, address && strictAddress(address, url));
    }
    return this.#webAddresses.get(key);
  }

  /** Points each link into `documents` or to the web. One that can lead nowhere becomes text. */
  resolve(documents: BookDocument[]): void {
    for (const { file, ids } of documents) for (const id of ids) this.#files.set(id, file);
    for (const [link, from] of this.#links) {
      const { id, href } = link.properties;
      const destination = this.#destinationOf(String(href), from);
      if (destination) link.properties.href = destination;
      else {
        // Unlike a link, a span may not hold blocks, and a link without an address is valid.
        const holdsElements = link.children.some((child) => child.type === "element" && child.tagName !== "code");
        if (!holdsElements) link.tagName = "span";
        link.properties = { id };
      }
    }
  }
}
