import { toHtml } from "hast-util-to-html";
import { classed, element, text } from "../html/hast.ts";
import { type TreeNode, trailOf } from "../layouts/site.ts";

function link(node: TreeNode, folder: string, current = false): string {
  const label = [classed("span", "number", node.number), text(` ${node.title}`)];
  return toHtml(element("a", { href: folder + node.file, ariaCurrent: current ? "page" : undefined }, label));
}

// Every page of a manual lists the same chapters, so each link is made once.
const links = new Map<string, string>();

function plainLink(node: TreeNode, folder: string): string {
  const key = folder + node.id;
  const markup = links.get(key) ?? link(node, folder);
  links.set(key, markup);
  return markup;
}

/** `folder` leads from the page to the manual's folder. */
export function chapterTree(node: TreeNode, folder: string, isCurrent: boolean): { open: string; chapters: string } {
  const trail = trailOf(node);
  const list = (nodes: TreeNode[], item: (node: TreeNode) => string) =>
    nodes.length > 0 ? `<ul>${nodes.map(item).join("")}</ul>` : "";
  const closed = (child: TreeNode) => `<li>${plainLink(child, folder)}</li>`;
  const openAlongTrail = (child: TreeNode): string =>
    trail.includes(child)
      ? `<li class="open">${link(child, folder, isCurrent && child === node)}${list(child.children, openAlongTrail)}</li>`
      : closed(child);
  return { open: list(trail.slice(1, 2), openAlongTrail), chapters: list(trail[0]?.children ?? [], closed) };
}
