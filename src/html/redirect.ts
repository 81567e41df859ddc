import type { Destination } from "../manual/destinations.ts";
import type { ManualOutline, Target } from "../manual/outline.ts";
import { type Content, element } from "./hast.ts";
import { serialize } from "./serialize.ts";

/** In a manual's folder. A redirect is no page of Astro's, so it cannot know the names of the site's bundles. */
export const FORWARDING_SCRIPT = {
  path: "forward.js",
  content: `{
  const link = document.getElementById(location.hash.slice(1))?.closest(".forward")?.querySelector("a");
  if (link) location.replace(link.href);
}
`,
};

const hrefOf = ({ node, id }: Target) => `${node.file}#${id}`;

function whereIs(target: Target) {
  return [`“${target.name}” is in `, element("a", { href: hrefOf(target) }, target.node.title), "."];
}

/** Sends on a reader whose fragment names a place elsewhere. Without scripts, the fragment shows a link to it. */
export function renderForwards(others: Destination["others"]): Content {
  if (others.size === 0) return [];
  const links = [...others].map(([id, target]) => element("p", { id, className: ["forward"] }, whereIs(target)));
  return [...links, element("script", { src: FORWARDING_SCRIPT.path })];
}

/**
 * The page of an `@anchor`, or of another spelling of a node's name, which redirects to the node. Other sites link to
 * an anchor so, since they cannot know which node holds it.
 */
export function renderRedirect(manual: ManualOutline, { target, others }: Destination): string {
  const head = element("head", {}, [
    element("meta", { charSet: "utf-8" }),
    // Without an icon, the browser would ask the host for favicon.ico.
    element("link", { rel: ["icon"], href: "data:," }),
    element("title", {}, target.name),
    element("meta", { name: "robots", content: "noindex" }),
    element("meta", { httpEquiv: ["refresh"], content: `0; url=${hrefOf(target)}` }),
  ]);
  const body = element("body", {}, [element("p", {}, whereIs(target)), ...renderForwards(others)]);
  return `<!doctype html>${serialize([element("html", { lang: manual.language }, [head, body])])}`;
}
