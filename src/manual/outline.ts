/**
 * A manual without its text. The whole model (model.ts) extends these types.
 * An outline is small enough to store, and has all that a link into the manual needs, so that only the manual's own
 * pages need it parsed.
 */

import type { Role } from "../sources/entry.ts";
import type { Inline } from "../texinfo/tree.ts";
import type { Htmlxref } from "./external.ts";
import { oncePer } from "./once.ts";

export interface ManualOutline {
  /** Its folder on the site: `elisp`, `cl`, `28/elisp`. */
  id: string;
  role: Role;
  /** What references from other manuals call it: `elisp`. */
  infoName: string;
  title: string;
  language: string;
  /** The programming language that it is about. */
  codeLanguage: "elisp" | "scheme" | "common-lisp" | "c" | "other";
  /** In reading order; the first is the top. */
  nodes: NodeOutline[];
  /** In reading order, imaginary ones included. */
  definitions: DefinitionOutline[];
  /** Nodes, `@anchor`s and floats, by their Texinfo "HTML Xref" identifier. */
  targets: Map<string, Target>;
  /** The Info names of the manuals that its nodes refer to. */
  cited: Set<string>;
  /** Where its author says that other manuals are. */
  htmlxref?: Htmlxref | undefined;
}

/** What a cross-reference can lead to. */
export interface Target<Node = NodeOutline> {
  kind: "node" | "anchor" | "float";
  name: string;
  /** `name` as links from other manuals have it. */
  xrefName: string;
  node: Node;
  id: string;
  /** Its own file. Unless the target is a node, that only redirects. */
  file: string;
  /** For a float, its category and number: "Figure 2.1". For a `@namedanchor`, its title. */
  label?: string;
}

export interface NodeOutline {
  /** The Info name, as plain text. */
  name: string;
  /** Relative to the manual's folder: `Creating-Strings.html`. */
  file: string;
  /** The id that links from other manuals use as their fragment. */
  id: string;
  /** Its first heading as plain text, else its name. */
  title: string;
  /** That heading with its markup. It is empty if there is none. */
  titleMarkup: Inline[];
  /** "4.3", "B", or "" when unnumbered. */
  number: string;
  parent: NodeOutline | undefined;
  children: NodeOutline[];
}

/** Lisp keeps functions and variables apart: one name can be both. */
export type Namespace = "function" | "variable" | "other";

/** A parameter or a piece of code in a summary. */
export interface SummaryMark {
  kind: "var" | "code";
  start: number;
  end: number;
}

export interface DefinitionOutline {
  name: string;
  /** The manual's own category: "Function", "Special Form", "User Option", … */
  kind: string;
  namespace: Namespace;
  /** The class of a method or a slot, else "". */
  className: string;
  /** As plain text: "string &optional trim-left trim-right". */
  arguments: string;
  /** The keyword arguments that its text speaks of. */
  keywords: { listed: string[]; mentioned: string[] };
  /** The first sentence of its description, as plain text. */
  summary: string;
  summaryMarks: SummaryMark[];
  /** Set where it is not Emacs Lisp: "scheme", "c", "svg". */
  language?: string | undefined;
  /** Made up to explain something, as `count-loop` is. Never linked, searched or listed. */
  imaginary: boolean;
  /** Set where a table's item defines it. Only the whole model has this. */
  isItem?: boolean;
  node: NodeOutline;
  id: string;
}

export function isLispSymbol(definition: DefinitionOutline): boolean {
  return !definition.imaginary && !definition.language && definition.namespace !== "other";
}

/** A copy of `manual` that holds nothing but its outline. */
export function outlineOf(manual: ManualOutline): ManualOutline {
  const nodes = new Map<NodeOutline | undefined, NodeOutline>();
  for (const node of manual.nodes) {
    const { name, file, id, title, titleMarkup, number } = node;
    nodes.set(node, { name, file, id, title, titleMarkup, number, parent: undefined, children: [] });
  }
  const copyOf = (node: NodeOutline) => nodes.get(node) as NodeOutline;
  for (const node of manual.nodes) {
    Object.assign(copyOf(node), { parent: nodes.get(node.parent), children: node.children.map(copyOf) });
  }
  const definitions = manual.definitions.map((definition): DefinitionOutline => {
    const { name, kind, namespace, className, keywords, summary, summaryMarks, language, imaginary, id } = definition;
    const [written, node] = [definition.arguments, copyOf(definition.node)];
    // biome-ignore format: a list of fields
    return { name, kind, namespace, className, arguments: written, keywords, summary, summaryMarks, language, imaginary, node, id };
  });
  const targets = new Map(manual.targets.entries().map(([id, each]) => [id, { ...each, node: copyOf(each.node) }]));
  const { id, role, infoName, title, language, codeLanguage, cited, htmlxref } = manual;
  const copies = { nodes: [...nodes.values()], definitions, targets };
  return { id, role, infoName, title, language, codeLanguage, cited, htmlxref, ...copies };
}

/** From the top down to the node itself. */
export function trailOf<Node extends { parent: Node | undefined }>(node: Node): Node[] {
  const trail: Node[] = [];
  for (let step: Node | undefined = node; step; step = step.parent) trail.push(step);
  return trail.reverse();
}

const indicesOf = oncePer((children: object[]) => new Map(children.map((child, index) => [child, index])));

/** Where an item of a finished tree stands among its parent's children, without a search for each. */
export function siblingIndexOf(item: { parent: { children: object[] } | undefined }): number {
  return item.parent ? (indicesOf(item.parent.children).get(item) ?? 0) : 0;
}
