/**
 * A manual without its text. The whole model (model.ts) extends these types.
 * An outline is small enough to keep between builds, so that a manual which has not changed need not be parsed.
 */

import type { Role } from "../sources/entry.ts";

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
  targets: Map<string, { file: string; xrefName: string }>;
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

export type NodeOf<M extends ManualOutline> = M["nodes"][number];
export type DefinitionOf<M extends ManualOutline> = M["definitions"][number];

/** A copy of `manual` that holds nothing but its outline. */
export function outlineOf(manual: ManualOutline): ManualOutline {
  const nodes = new Map<NodeOutline | undefined, NodeOutline>();
  for (const node of manual.nodes) {
    const { name, file, id, title, number } = node;
    nodes.set(node, { name, file, id, title, number, parent: undefined, children: [] });
  }
  const copyOf = (node: NodeOutline) => nodes.get(node) as NodeOutline;
  for (const node of manual.nodes) {
    Object.assign(copyOf(node), { parent: nodes.get(node.parent), children: node.children.map(copyOf) });
  }
  const definitions = manual.definitions.map((definition): DefinitionOutline => {
    const { name, kind, namespace, className, keywords, summary, summaryMarks, language, imaginary, id } = definition;
    const placed = { arguments: definition.arguments, node: copyOf(definition.node), id };
    return { name, kind, namespace, className, keywords, summary, summaryMarks, language, imaginary, ...placed };
  });
  const targets = new Map([...manual.targets].map(([id, { file, xrefName }]) => [id, { file, xrefName }]));
  const { id, role, infoName, title, language, codeLanguage } = manual;
  return { id, role, infoName, title, language, codeLanguage, nodes: [...nodes.values()], definitions, targets };
}

/** From the top down to the node itself. */
export function trailOf<Node extends { parent: Node | undefined }>(node: Node): Node[] {
  const trail: Node[] = [];
  for (let step: Node | undefined = node; step; step = step.parent) trail.push(step);
  return trail.reverse();
}
