import { itemDefinitionsOf } from "../../manual/item-definitions.ts";
import type { Definition, Manual, ManualNode } from "../../manual/model.ts";
import { headingOf } from "../../manual/nodes.ts";
import { lineText } from "../../texinfo/text.ts";
import type { Element, Inline } from "../../texinfo/tree.ts";
import { childrenOf, walk } from "../../texinfo/walk.ts";

/** A part of a page that a result can link to: its opening, a definition, or what follows a heading. */
export interface SearchPassage {
  /** The id before it, or "" at the top of the page. */
  anchor: string;
  /** The heading or the signatures. */
  title: string;
  /** The definitions that this passage describes. */
  definitions: Definition[];
  prose: string[];
  examples: string[];
  /** The prose and the examples together, in reading order. */
  lines: string[];
}

const LONGEST_SUMMARY = 120;

/** Cuts a summary to the length that a row shows. */
export function truncate(sentence: string): string {
  if (sentence.length <= LONGEST_SUMMARY) return sentence;
  const start = [...sentence].slice(0, LONGEST_SUMMARY).join("");
  return `${start.replace(/[\s,;:(]+\S{0,24}$/, "")}…`;
}

/** A page's text, without its menus. */
export function passagesOf(manual: Manual, node: ManualNode): SearchPassage[] {
  const passages: SearchPassage[] = [];
  const open = (anchor: string, title: string, definitions: Definition[] = []) => {
    const passage: SearchPassage = { anchor, title, definitions, prose: [], examples: [], lines: [] };
    passages.push(passage);
    return passage;
  };
  let current = open("", node.title);
  const ownHeading = headingOf(node);
  const items = itemDefinitionsOf(node);
  const byBlock = Map.groupBy(node.definitions, ({ block }) => block);

  function add(content: Inline[], isCode = false): void {
    const text = lineText(content, isCode);
    if (text) {
      current.lines.push(text);
      (isCode ? current.examples : current.prose).push(text);
    }
    walk(content, (inline) => {
      if (inline.type === "footnote") inline.blocks.forEach(visit);
      return inline.type !== "footnote";
    });
  }

  function describe(definitions: Definition[], addText: () => void): void {
    const outer = current;
    const title = definitions.map((one) => `${one.name} ${one.arguments}`.trim()).join(" ");
    if (definitions[0]) current = open(definitions[0].id, title, definitions);
    addText();
    // The text after a definition is a new passage. It reuses the definition's anchor, which is the nearest one.
    if (definitions[0]) current = outer.definitions[0] ? outer : open(current.anchor, "");
  }

  function visit(element: Element): void {
    if (element.type === "paragraph" || element.type === "line") add(element.children);
    else if (element.type === "preformatted") add(element.children, true);
    else if (element.type === "heading") {
      if (element !== ownHeading) current = open(manual.ids.get(element) ?? "", lineText(element.children));
    } else if (element.type === "definition") {
      const definitions = byBlock.get(element)?.filter(({ imaginary }) => !imaginary) ?? [];
      describe(definitions, () => element.blocks.forEach(visit));
    } else if (element.type === "table") {
      element.preamble.forEach(visit);
      for (const { terms, blocks } of element.entries) {
        describe(items.get(blocks) ?? [], () => {
          for (const term of terms) add(term);
          blocks.forEach(visit);
        });
      }
    } else if (element.type !== "menu" && element.type !== "rawHtml") childrenOf(element).forEach(visit);
  }

  node.blocks.forEach(visit);
  return passages.filter(({ title, lines }) => title || lines.length > 0);
}
