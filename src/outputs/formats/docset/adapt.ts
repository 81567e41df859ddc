/** Fits a page's text to the docset: its links, Dash's anchors, and nothing that needs a script. */

import type { Element } from "hast";
import { type Content, element } from "../../../html/hast.ts";
import type { Site } from "../../site.ts";
import { targetOf, webAddressOf } from "../common/links.ts";
import type { RenderedPage } from "../common/rendered.ts";
import { hasClass, withProperties } from "../common/rewrite.ts";
import type { DashAnchor } from "./entries.ts";

export interface Surroundings {
  site: Site;
  /** Of the docset's pages. */
  paths: Set<string>;
}

/** Where a link should lead from the page at `from`, if anywhere. */
function destinationOf(href: string, from: string, { site, paths }: Surroundings): string | undefined {
  if (href.startsWith("#") || href.startsWith("https:")) return href;
  if (href.startsWith("//")) return `https:${href}`;
  if (href.startsWith("/")) return URL.parse(href, site.plan.url)?.href;
  const target = targetOf(href, from);
  return !target || paths.has(target.path) ? href : webAddressOf(target, site);
}

function relink(link: Element, from: string, surroundings: Surroundings): Element {
  const { href, id, className } = link.properties;
  if (typeof href !== "string") return link;
  const destination = destinationOf(href, from, surroundings);
  if (destination === href) return link;
  if (destination === undefined) return element("span", { id }, link.children);
  const classes = Array.isArray(className) ? className.filter((name) => name !== "external") : [];
  return withProperties(link, { href: destination, className: [...classes, "external"] });
}

function withDashAnchor(target: Element, { type, name }: DashAnchor): Element {
  const anchor = element("a", {
    name: `//apple_ref/cpp/${type}/${encodeURIComponent(name.toWellFormed())}`,
    className: ["dashAnchor"],
  });
  return element(target.tagName, target.properties, [anchor, ...target.children]);
}

/** Unlike `rewrite`, this shares what it does not change. The library has millions of nodes, and few of them change. */
function revise(content: Content, change: (element: Element) => Element): Content {
  let revised = content;
  for (let index = 0; index < content.length; index++) {
    const node = content[index];
    if (node?.type !== "element") continue;
    const changed = change(node);
    const children = revise(changed.children, change);
    if (changed === node && children === node.children) continue;
    if (revised === content) revised = content.slice();
    revised[index] = element(changed.tagName, changed.properties, children);
  }
  return revised;
}

function withoutSiteFeature(original: Element): Element {
  // The field that filters a list needs a script.
  if (original.tagName === "list-filter")
    return element(
      "div",
      {},
      original.children.filter((child) => !hasClass(child, "needs-script")),
    );
  // Such a section is laid out only as it nears the screen, so the anchor that a search opens would drift.
  if (original.tagName === "section" && hasClass(original, "many"))
    return withProperties(original, { className: ["definitions"] });
  return original;
}

/** Also gives the ids that the page has. */
export function adapt({ path, content }: RenderedPage, contents: DashAnchor[], surroundings: Surroundings) {
  const places = new Map(contents.map((place) => [place.id, place]));
  const ids = new Set<string>();
  const adapted = revise(content, (original) => {
    const fitted = original.tagName === "a" ? relink(original, path, surroundings) : withoutSiteFeature(original);
    const { id } = original.properties;
    if (typeof id !== "string") return fitted;
    ids.add(id);
    const place = places.get(id);
    return place ? withDashAnchor(fitted, place) : fitted;
  });
  return { content: adapted, ids };
}
