/** `<manual>/single_page.html`: a whole manual on one page, to search or to print. */

import type { Element } from "hast";
import { type Content, classed, element, raw } from "../../html/hast.ts";
import { serialize } from "../../html/serialize.ts";
import { type ContentsItem, contentsOf } from "../../manual/contents.ts";
import type { Manual } from "../../manual/model.ts";
import { headingOf } from "../../manual/nodes.ts";
import { trailOf } from "../../manual/outline.ts";
import { BROWSERS } from "../../project.ts";
import { renderColophon } from "../colophon.ts";
import type { SiteFile } from "../content.ts";
import { nodeInputs } from "../pages/nodes.ts";
import type { Site } from "../site.ts";
import type { SiteManual } from "../site-manual.ts";
import type { Trace } from "../task.ts";
import { targetOf } from "./common/links.ts";
import type { FormatBatch } from "./common/rendered.ts";
import { type NodePage, renderedManual } from "./common/rendered.ts";
import { eachElement, hasClass, isSiteExtra, rewrite, withProperties } from "./common/rewrite.ts";
import { bundleStyles } from "./common/stylesheet.ts";

/** No node can have this file: in theirs, an underscore starts a character's code or ends the name. */
const PAGE_FILE = "single_page.html";
const STYLES_FILE = "single_page.css";
/** As texi2any calls it. */
const CONTENTS_ID = "SEC_Contents";

/**
 * The ids of the whole page. Texinfo's are unique in a manual, but those that the site adds only within a node.
 * The letters of an index get the ids that texi2any gives them.
 */
class Anchors {
  readonly #byPage = new Map<string, { top: string; ids: Map<string, string> }>();

  constructor(pages: NodePage[]) {
    const counts = new Map(pages.map(({ node }) => [node.id, 1]));
    for (const { path, node, content } of pages) {
      const ids = new Map<string, string>();
      eachElement(content, ({ properties: { id } }) => {
        if (typeof id !== "string") return;
        const wanted = id.replace(/^index\.(\w+)-(\p{L})$/u, `${node.id}_$1_letter-$2`);
        const count = (counts.get(wanted) ?? 0) + 1;
        counts.set(wanted, count);
        ids.set(id, count > 1 ? `${wanted}~~${count}` : wanted);
      });
      this.#byPage.set(path, { top: node.id, ids });
    }
  }

  idOf(path: string, id: string): string | undefined {
    const page = this.#byPage.get(path);
    return page && (page.ids.get(id) ?? page.top);
  }

  /** The page is in the manual's folder, so an address that leaves the manual stays as it is. */
  hrefOf(href: string, from: string): string {
    const target = targetOf(href, from);
    const id = target && this.idOf(target.path, target.id);
    return id === undefined ? href : `#${id}`;
  }
}

/** Its entries have the ids of texi2any's two tables of contents. */
function renderContents({ parent, children }: ContentsItem, manual: Manual, hrefOf: (file: string) => string): Content {
  const items = children.map((item) => {
    const heading = item.heading ?? headingOf(item.node);
    const id = heading && manual.ids.get(heading);
    const label = item.number ? [classed("span", "number", item.number), " ", item.title] : [item.title];
    return element("li", { id: id && !parent ? `stoc-${id}` : undefined }, [
      element("a", { id: id && `toc-${id}`, href: hrefOf(item.file) }, label),
      ...renderContents(item, manual, hrefOf),
    ]);
  });
  return items.length > 0 ? [element("ul", {}, items)] : [];
}

const isMenu = (part: Content[number]) =>
  hasClass(part, "menu") ||
  (part.type === "element" && part.tagName === "details" && part.children.some((child) => hasClass(child, "entries")));

/** The full contents take the place of the top node's menus. */
function withContents(content: Content, contents: Element): Content {
  const place = content.findIndex((part) => isMenu(part) || hasClass(part, "notice"));
  const rest = content.filter((part) => !isMenu(part));
  return rest.toSpliced(place < 0 ? rest.length : place, 0, contents);
}

function renderSection({ path, node, content }: NodePage, anchors: Anchors): Content {
  const depth = trailOf(node).length - 1;
  return rewrite(content, (part) => {
    if (isSiteExtra(part)) return [];
    const { tagName, properties } = part;
    let changed = part;
    if (typeof properties.id === "string") changed = withProperties(changed, { id: anchors.idOf(path, properties.id) });
    if (typeof properties.href === "string")
      changed = withProperties(changed, { href: anchors.hrefOf(properties.href, path) });
    // A closed one would not be printed.
    if (tagName === "details") return withProperties(changed, { open: true });
    const level = /^h([1-6])$/.exec(tagName)?.[1];
    return level ? { ...changed, tagName: `h${Math.min(Number(level) + depth, 6)}` } : changed;
  });
}

function renderDocument({ description }: SiteManual, anchors: Anchors, body: Content): string {
  const { id, title, version, language, blurb, indices } = description;
  const hrefOf = (file: string) => anchors.hrefOf(file, `${id}/${PAGE_FILE}`);
  const head = element("head", {}, [
    element("meta", { charSet: "utf-8" }),
    element("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    element("title", {}, [title, version, "on one page"].filter(Boolean).join(" · ")),
    element("meta", { name: "description", content: blurb || title }),
    // Search engines have the same text as the manual's own pages.
    element("meta", { name: "robots", content: "noindex" }),
    element("link", { rel: ["stylesheet"], href: STYLES_FILE }),
    element("link", { rel: ["icon"], href: "../icon.svg", type: "image/svg+xml" }),
  ]);
  const bar = element("nav", { className: ["bar"], ariaLabel: "This manual" }, [
    element("a", { href: `#${CONTENTS_ID}` }, "Contents"),
    ...indices.slice(0, 1).map(({ file }) => element("a", { href: hrefOf(file) }, "Index")),
    element("a", { href: "index.html" }, "As separate pages"),
  ]);
  const colophon = renderColophon(description, hrefOf);
  return `<!doctype html>${serialize([
    element("html", { lang: language }, [
      head,
      element("body", {}, [bar, classed("main", "prose", body), element("footer", {}, [element("p", {}, colophon)])]),
    ]),
  ])}`;
}

async function* makePage(manual: SiteManual, site: Site, trace: Trace): AsyncGenerator<SiteFile> {
  const { pages } = await renderedManual(site, manual, trace);
  const anchors = new Anchors(pages);
  const path = `${manual.id}/${PAGE_FILE}`;
  const contents = element("nav", { className: ["contents"], ariaLabelledBy: [CONTENTS_ID] }, [
    element("h2", { id: CONTENTS_ID }, "Contents"),
    ...renderContents(contentsOf(manual.model), manual.model, (file) => anchors.hrefOf(file, path)),
  ]);
  const sections: Content = [];
  for (const page of pages) {
    const { id, parent } = page.node;
    const content = renderSection(page, anchors);
    const className = parent && !parent.parent ? ["node", "chapter"] : ["node"];
    const section = element("section", { id, className }, parent ? content : withContents(content, contents));
    sections.push(raw(serialize([section])));
  }
  const content = Buffer.from(renderDocument(manual, anchors, sections));
  yield { path, content, link: { label: "One page", manual: manual.id, bytes: content.length } };
  yield { path: `${manual.id}/${STYLES_FILE}`, content: await bundleStyles("single-page", BROWSERS, site, trace) };
}

export const singlePage = (site: Site): FormatBatch[] =>
  site.current.map((manual) => ({
    manual,
    name: `single page of ${manual.id}`,
    inputs: [nodeInputs(site, manual), site.plan.brand.accent],
    run: (trace) => makePage(manual, site, trace),
  }));
