import { getCollection } from "astro:content";
import type { ArticleData, ManualData, NodeData, SiteData } from "../site/schema.ts";

/** A node with its place in its manual. */
export interface TreeNode extends NodeData {
  up: TreeNode | undefined;
  children: TreeNode[];
  /** In reading order. */
  previous: TreeNode | undefined;
  next: TreeNode | undefined;
  /** As Info's `p` and `n` go: at the same level, or else out of it. */
  preceding: TreeNode | undefined;
  following: TreeNode | undefined;
}

export interface Page {
  path: string;
  /** The node itself, or the one that the article stands under. */
  node: TreeNode;
  article?: ArticleData;
}

export interface Site extends SiteData {
  manuals: Map<string, ManualData>;
  /** By path, in reading order. */
  nodes: Map<string, TreeNode>;
  pages: Page[];
}

const inOrder = <T extends { order: number }>(entries: { data: T }[]) =>
  entries.map(({ data }) => data).sort((a, b) => a.order - b.order);

async function load(): Promise<Site> {
  const [settings] = await getCollection("site");
  if (!settings) throw new Error("Nothing is converted yet: use “npm run dev” or “npm run build”.");
  const manuals = new Map(inOrder(await getCollection("manuals")).map((manual) => [manual.id, manual]));
  const nodes = new Map<string, TreeNode>();
  let last: TreeNode | undefined;
  for (const data of inOrder(await getCollection("nodes"))) {
    const up = data.parent ? nodes.get(`${data.manual}/${data.parent}`) : undefined;
    const node: TreeNode = {
      ...data,
      up,
      children: [],
      previous: up && last,
      next: undefined,
      preceding: up?.children.at(-1) ?? up,
      following: undefined,
    };
    if (node.previous) node.previous.next = node;
    up?.children.push(node);
    nodes.set(node.id, node);
    last = node;
  }
  for (const node of nodes.values()) {
    node.children.forEach((child, index) => {
      child.following = node.children[index + 1] ?? node.following;
    });
  }
  for (const node of nodes.values()) if (!node.up) node.following = node.next;

  const pages: Page[] = [...nodes.values()].map((node) => ({ path: node.id, node }));
  for (const { data: article } of await getCollection("articles")) {
    const node = nodes.get(article.under);
    if (node) pages.push({ path: article.id, node, article });
  }
  return { ...settings.data, manuals, nodes, pages };
}

/** The content collections, joined once for all pages. */
export const site = await load();

export function manualOf(page: { manual: string }): ManualData {
  const manual = site.manuals.get(page.manual);
  if (!manual) throw new Error(`No manual ${page.manual} was converted`);
  return manual;
}

/** From the top down to the node itself. */
export function trailOf(node: TreeNode): TreeNode[] {
  const trail: TreeNode[] = [];
  for (let step: TreeNode | undefined = node; step; step = step.up) trail.push(step);
  return trail.reverse();
}

/** The way from the page at `path` to the site's root: "", "../", … */
export function rootOf(path: string): string {
  return "../".repeat(path.split("/").length - 1);
}
