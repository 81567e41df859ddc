/** Renders the diff of a node between two editions, with the unchanged parts folded. */

import type { Element } from "hast";
import { counted } from "../../counted.ts";
import type { DiffBlock } from "../../editions/diff/blocks.ts";
import type { Run } from "../../editions/diff/word-runs.ts";
import { type Child, classed, element, text } from "../../html/hast.ts";

/** Consecutive blocks that are shown in the same way. */
interface Segment {
  /**
   * Besides a block's status, this can be `context`, for the unchanged term of a changed table entry, or `definition`,
   * for a whole definition that has changes.
   */
  state: DiffBlock["status"] | "context" | "definition";
  blocks: DiffBlock[];
}

/** How many blocks of a long new or removed segment are shown before the rest is folded. */
const SHOWN_BEFORE_FOLD = { inserted: 3, removed: 1 };
const MIN_WORDS_TO_FOLD = 100;
const MAX_NAMES_IN_LABEL = 3;

/** @param noteFor says what became of a signature's definition, if it moved or left the manual */
export function renderDifference(blocks: DiffBlock[], noteFor: (signature: DiffBlock) => Child[]): Element {
  const canFold = (block: DiffBlock) =>
    isUnchanged(block) && (block.kind !== "signature" || noteFor(block).length === 0);
  const segments = groupAdjacent(
    blocks,
    // Several signatures can share one description. Their names differ, but they have to stay in one group.
    (a, b) => a.definition?.name === b.definition?.name || a.lead === b.lead,
  ).flatMap((group): Segment[] => {
    if (!group[0]?.definition) return segmentsOf(group);
    return [{ state: group.every(canFold) ? "unchanged" : "definition", blocks: group }];
  });
  const parts = groupAdjacent(segments, (a, b) => a.state === "unchanged" && b.state === "unchanged").flatMap((run) => {
    const { state } = run[0] as Segment;
    const joined = run.flatMap((segment) => segment.blocks);
    return state === "definition" ? renderDefinition(joined, noteFor) : renderSegment({ state, blocks: joined });
  });
  return classed("div", "history-diff", parts);
}

const isUnchanged = ({ status }: DiffBlock) => status === "unchanged";

function groupAdjacent<T>(items: T[], belongTogether: (a: T, b: T) => boolean): T[][] {
  const groups: T[][] = [];
  for (const item of items) {
    const group = groups.at(-1);
    if (group && belongTogether(group.at(-1) as T, item)) group.push(item);
    else groups.push([item]);
  }
  return groups;
}

function renderDefinition(blocks: DiffBlock[], noteFor: (signature: DiffBlock) => Child[]): Element {
  const parts = groupAdjacent(blocks, (a, b) => (a.kind === "signature") === (b.kind === "signature")).flatMap(
    (part) =>
      part[0]?.kind === "signature"
        ? part.map((block) => renderSignature(block, noteFor(block)))
        : segmentsOf(part).flatMap(renderSegment),
  );
  // Text that follows a nested definition has no signature above it, so it gets its definition's name as a heading.
  const heading =
    blocks[0]?.kind === "signature"
      ? []
      : [classed("p", "signature", [element("code", {}, blocks[0]?.definition?.name)])];
  return classed("div", "history-definition", [...heading, ...parts]);
}

/** A definition that has moved in is new to this node, even if its text is not. */
function renderSignature(block: DiffBlock, note: Child[]): Element {
  return renderBlock(note.length > 0 && isUnchanged(block) ? { ...block, status: "inserted" } : block, note);
}

function segmentsOf(blocks: DiffBlock[]): Segment[] {
  const editedTerms = new Set(blocks.filter((block) => !isUnchanged(block)).map(({ term }) => term));
  const stateOf = (block: DiffBlock) =>
    isUnchanged(block) && block.kind === "term" && editedTerms.has(block.term) ? "context" : block.status;
  return groupAdjacent(blocks, (a, b) => stateOf(a) === stateOf(b)).map((segment) => ({
    state: stateOf(segment[0] as DiffBlock),
    blocks: segment,
  }));
}

function renderSegment({ state, blocks }: Segment): Element[] {
  if (state === "unchanged") return foldUnchanged(blocks);
  const rendered = blocks.map((block) => renderBlock(block));
  if (state !== "inserted" && state !== "removed") return rendered;
  // Never fold between a table's term and its text.
  const cut = blocks.findIndex((_, index) => index >= SHOWN_BEFORE_FOLD[state] && blocks[index - 1]?.kind !== "term");
  const words = blocks.slice(cut).reduce((sum, block) => sum + block.wordsInserted + block.wordsRemoved, 0);
  if (cut < 0 || words < MIN_WORDS_TO_FOLD) return rendered;
  const rest = rendered.splice(cut);
  const label = counted(rest.length, state === "inserted" ? "more new passage" : "more removed passage");
  return [...rendered, fold(label, rest)];
}

/**
 * Folds unchanged blocks. An unchanged definition shows only its signatures, since the edition's own page has its text.
 */
function foldUnchanged(blocks: DiffBlock[]): Element[] {
  const signatures = blocks.filter(({ kind }) => kind === "signature");
  const whole = new Set(signatures.map(({ lead }) => lead));
  const shown = blocks.filter(
    ({ kind, lead }, index) =>
      kind === "signature" || !((kind === "heading" && index === 0) || (lead && whole.has(lead))),
  );
  if (shown.length === 0) return [];
  const names = [...new Set(signatures.map(({ definition }) => definition?.name ?? ""))];
  const passages = shown.length - signatures.length;
  const what = [
    ...(passages > 0 ? [counted(passages, "passage")] : []),
    ...(names.length > MAX_NAMES_IN_LABEL ? [counted(names.length, "definition")] : names),
  ];
  const rendered = shown.map((block) => renderBlock(block));
  return [fold(`Unchanged: ${what.join(", ")}`, rendered)];
}

/** Content that stays hidden until the reader opens it. */
export function fold(label: string, content: Child[]): Element {
  return classed("details", "history-fold", [element("summary", {}, label), ...content]);
}

function renderBlock({ kind, status, runs, term }: DiffBlock, note: Child[] = []): Element {
  const isExample = kind === "example";
  const content = status === "changed" ? renderEdits(runs, isExample) : markChange(status, renderRuns(runs, isExample));
  if (note.length > 0) content.push(" ", element("small", {}, note));
  const className: string[] = kind === "paragraph" || isExample ? [] : [kind];
  if (status !== "unchanged") className.push(status);
  if (isExample && term !== undefined) className.push("item");
  return element(isExample ? "pre" : "p", className.length > 0 ? { className } : {}, content);
}

function renderEdits(runs: Run[], inExample: boolean): Child[] {
  const content: Child[] = [];
  let last: Run["change"];
  for (const group of groupAdjacent(runs, (a, b) => a.change === b.change)) {
    const change = group[0]?.change;
    if (change && last && !inExample) content.push(" ");
    content.push(...markChange(change, renderRuns(group, inExample)));
    last = change;
  }
  return content;
}

function markChange(change: DiffBlock["status"] | undefined, content: Child[]): Child[] {
  if (change === "inserted") return [element("ins", {}, content)];
  return change === "removed" ? [element("del", {}, content)] : content;
}

function renderRuns(runs: Run[], inExample: boolean): Child[] {
  return runs.map(({ text: written, style }) => {
    if (style === "variable") return element("var", {}, written);
    return style === "code" && !inExample ? element("code", {}, written) : text(written);
  });
}
