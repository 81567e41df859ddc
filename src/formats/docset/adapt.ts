/** Fits a page's text to the docset: its links, Dash's anchors, and nothing that needs a script. */

import type { Element } from "hast";
import type { Site } from "../../compile/site.ts";
import { type Content, element } from "../../html/hast.ts";
import { targetOf, webAddressOf } from "../parts/links.ts";
import type { RenderedPage } from "../parts/rendered.ts";
import { hasClass, rewrite, withProperties } from "../parts/rewrite.ts";
import type { Place } from "./entries.ts";

export interface Surroundings {
  site: Site;
  /** Of the docset's pages. */
  paths: Set<string>;
}

/** Where a link should lead from the page at `from`, if anywhere. */
function destinationOf(href: string, from: string, { site, paths }: Surroundings): string | undefined {
  if (href.startsWith("#")) return href;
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

function withDashAnchor(target: Element, { type, name }: Place): Element {
  const anchor = element("a", {
    name: `//apple_ref/cpp/${type}/${encodeURIComponent(name.toWellFormed())}`,
    className: ["dashAnchor"],
  });
  return { ...target, children: [anchor, ...target.children] };
}

/** Also gives the ids that the page has. */
export function adapt({ path, content }: RenderedPage, contents: Place[], surroundings: Surroundings) {
  const places = new Map(contents.map((place) => [place.id, place]));
  const ids = new Set<string>();
  const adapted: Content = rewrite(content, (original) => {
    const { tagName, properties } = original;
    if (tagName === "div" && hasClass(original, "needs-script")) return [];
    // Such a section is laid out only as it nears the screen, and an old engine then misses the anchor that it opens.
    if (tagName === "section" && hasClass(original, "many"))
      return withProperties(original, { className: ["definitions"] });
    const linked = tagName === "a" ? relink(original, path, surroundings) : original;
    if (typeof properties.id !== "string") return linked;
    ids.add(properties.id);
    const place = places.get(properties.id);
    return place ? withDashAnchor(linked, place) : linked;
  });
  return { content: adapted, ids };
}
