import { asWarnings, type Report } from "../texinfo/diagnostics.ts";
import { isMarker, text } from "../texinfo/inline-list.ts";
import { LIMITS } from "../texinfo/limits.ts";
import { lineText } from "../texinfo/text.ts";
import type { Block, Document, Element, Heading, Menu, MenuEntry, NodeStart } from "../texinfo/tree.ts";
import type { ManualNode } from "./model.ts";
import { identifierOf, nameOf, xrefNameOf } from "./names.ts";
import { isSection, SectionCounter } from "./numbering.ts";
import { oncePer } from "./once.ts";
import { trailOf } from "./outline.ts";

function createNode(written: NodeStart["name"], at: NodeStart["at"]): ManualNode {
  const name = nameOf(written);
  const id = identifierOf(name);
  return {
    name: id === "Top" ? id : name,
    xrefName: xrefNameOf(written),
    file: "",
    id,
    title: name,
    titleMarkup: [],
    number: "",
    description: "",
    parent: undefined,
    children: [],
    blocks: [],
    definitions: [],
    indexEntries: [],
    at,
  };
}

/** Chapters that stand first in a top node without a heading. The manual is not named after them. */
const firstChapters = new WeakSet<Heading>();

const sectionsAmong = (blocks: Block[]) =>
  blocks.filter((block): block is Heading => block.type === "heading" && isSection(block));

const headingAmong = oncePer((blocks: Block[]) => {
  const [first] = sectionsAmong(blocks);
  if (first && !firstChapters.has(first)) return first;
  const opening = blocks.find((block) => !isMarker(block));
  return opening?.type === "heading" && opening.kind === "free" ? opening : undefined;
});

/** The heading that a node is known by. */
export const headingOf = ({ blocks }: ManualNode): Heading | undefined => headingAmong(blocks);

/** Cuts a document into nodes, the top first, and joins them into a tree. `preamble` stands before the first node. */
export function splitNodes(document: Document, report: Report) {
  const preamble: Block[] = [];
  const starts = new Map<ManualNode, NodeStart>();
  let blocks = preamble;
  for (const block of document.blocks) {
    if (block.type !== "node") {
      blocks.push(block);
      continue;
    }
    const node = createNode(block.name, block.at);
    node.description = lineText(block.description ?? []);
    node.title = lineText(block.title ?? []) || node.title;
    // A @part stands before the node that it opens.
    const part = blocks.findLastIndex((candidate) => candidate.type === "heading" && candidate.kind === "part");
    const isLast = part >= 0 && sectionsAmong(blocks.slice(part + 1)).length === 0;
    if (isLast && (part > 0 || blocks === preamble)) node.blocks = blocks.splice(part);
    starts.set(node, block);
    blocks = node.blocks;
  }

  const written = [...starts.keys()];
  const top =
    written.find((node) => node.id === "Top") ?? createNode([text("Top")], { file: document.files[0] ?? "", line: 1 });
  const nodes = [top, ...written.filter((node) => node !== top)];
  if (!starts.has(top)) top.blocks = preamble.splice(0);
  const [first, ...others] = sectionsAmong(top.blocks);
  const isOneOfMany = starts.has(top)
    ? others.some(({ level }) => level === first?.level)
    : others.length > 0 || document.title.length > 0;
  if (first && first.kind !== "top" && isOneOfMany) firstChapters.add(first);
  const outline = numberSections(nodes);
  linkNodes(nodes, starts, outline.parents, document.unvalidated ? asWarnings(report) : report);
  return { nodes, numbers: outline.numbers, chapters: outline.chapters, preamble };
}

function numberSections(nodes: ManualNode[]) {
  const counter = new SectionCounter();
  const numbers = new Map<Element, string>();
  /** The number of the chapter in which each node ends. */
  const chapters = new Map<ManualNode, string>();
  const owners = new Map<Heading | undefined, ManualNode>();
  const parents = new Map<ManualNode, ManualNode | undefined>();
  for (const node of nodes) {
    const own = headingOf(node);
    for (const block of sectionsAmong(node.blocks)) {
      const { number, parent } = counter.enter(block);
      owners.set(block, node);
      if (number) numbers.set(block, number);
      if (block !== own) continue;
      node.number = number;
      parents.set(node, owners.get(parent) ?? nodes[0]);
    }
    node.title = lineText(own?.children ?? []) || node.title;
    chapters.set(node, counter.chapter);
  }
  return { numbers, chapters, parents };
}

/** The entries of a node's own menus, without the detailed listing. */
function menuEntries(node: ManualNode): MenuEntry[] {
  const menus = node.blocks.filter((block): block is Menu => block.type === "menu" && !block.detailed);
  return menus.flatMap((menu) => menu.items.filter((item) => item.type === "menuEntry"));
}

/** A node's parent comes from its section, else from its Up pointer, else from the menu that lists it. */
function linkNodes(
  nodes: ManualNode[],
  starts: Map<ManualNode, NodeStart>,
  sectionParents: Map<ManualNode, ManualNode | undefined>,
  report: Report,
): void {
  const ids = new Set(nodes.map((node) => node.id));
  // Only an earlier node can be a parent, which rules out cycles.
  const earlier = new Map<string, ManualNode>();
  const listings = new Map<string, { lister: ManualNode; entry: MenuEntry }[]>();
  for (const node of nodes) {
    const pointers = (starts.get(node)?.pointers ?? []).map(nameOf);
    for (const name of pointers.filter((name) => name && !name.startsWith("(") && !ids.has(identifierOf(name)))) {
      const message = `the node “${node.name}” points to “${name}”, which does not exist`;
      const hint = "Correct the pointer, or leave all of them out.";
      report({ code: "broken-pointer", severity: "error", message, hint, at: node.at });
    }
    if (node !== nodes[0]) {
      const listed = listings.get(node.id) ?? [];
      const up = earlier.get(identifierOf(pointers[2] ?? ""));
      node.parent = sectionParents.get(node) ?? up ?? listed.at(-1)?.lister ?? nodes[0];
      if (trailOf(node).length > LIMITS.nodeDepth) node.parent = node.parent?.parent;
      node.parent?.children.push(node);
      const listing = listed.find(({ lister }) => lister === node.parent) ?? listed.at(-1);
      node.description = lineText(listing?.entry.description ?? []) || node.description;
    }
    earlier.set(node.id, node);
    for (const entry of menuEntries(node).filter((entry) => !entry.manual)) {
      const id = identifierOf(nameOf(entry.node));
      listings.set(id, [...(listings.get(id) ?? []).slice(-3), { lister: node, entry }]);
    }
  }
}
