/** A node's difference, with what did not change folded away. */

import type { Element } from "hast";
import { h } from "hastscript";
import type { DiffBlock } from "../diff/blocks.ts";
import type { Run } from "../diff/word-runs.ts";
import { type Content, counted } from "./links.ts";

/** How many blocks of a long new or removed stretch are shown before the rest is folded. */
const SHOWN = { inserted: 3, removed: 1 };
const NAMES_IN_FOLD = 3;

/** @param noteFor a remark to put after a signature, such as where its definition came from */
export function renderDifference(blocks: DiffBlock[], noteFor: (signature: DiffBlock) => Content[]): Element {
  const groups = consecutive(blocks, (a, b) => a.definition?.name === b.definition?.name || areSignaturesOfOne(a, b));
  const isQuiet = (group: DiffBlock[]) =>
    group.every((block) => isUnchanged(block) && (block.kind !== "signature" || noteFor(block).length === 0));
  const parts = consecutive(groups, (a, b) => isQuiet(a) === isQuiet(b)).flatMap((stretch) => {
    if (stretch.every(isQuiet)) return foldUnchanged(stretch.flat());
    return stretch.flatMap((group) => (group[0]?.definition ? renderDefinition(group, noteFor) : renderBody(group)));
  });
  return h("div.history-diff", parts);
}

const isUnchanged = ({ status }: DiffBlock) => status === "unchanged";

/** The text after several signatures belongs to the first, so names alone would part them. */
function areSignaturesOfOne(a: DiffBlock, b: DiffBlock): boolean {
  return a.definition !== undefined && a.definition.block === b.definition?.block;
}

function consecutive<T>(items: T[], belongTogether: (a: T, b: T) => boolean): T[][] {
  const groups: T[][] = [];
  for (const item of items) {
    const group = groups.at(-1);
    if (group && belongTogether(group.at(-1) as T, item)) group.push(item);
    else groups.push([item]);
  }
  return groups;
}

function renderDefinition(blocks: DiffBlock[], noteFor: (signature: DiffBlock) => Content[]): Element {
  const parts = consecutive(blocks, (a, b) => (a.kind === "signature") === (b.kind === "signature")).flatMap((part) =>
    part[0]?.kind === "signature" ? part.map((block) => renderBlock(block, noteFor(block))) : renderBody(part),
  );
  // Text that follows a nested definition has no signature above it.
  const owner = blocks[0]?.kind === "signature" ? [] : [h("p.signature", h("code", blocks[0]?.definition?.name))];
  return h("div.history-definition", owner, parts);
}

function renderBody(blocks: DiffBlock[]): Element[] {
  const editedTerms = new Set(blocks.filter((block) => !isUnchanged(block)).map(({ term }) => term));
  const stateOf = (block: DiffBlock) =>
    isUnchanged(block) && block.kind === "term" && editedTerms.has(block.term) ? "context" : block.status;
  return consecutive(blocks, (a, b) => stateOf(a) === stateOf(b)).flatMap((stretch) => {
    const state = stateOf(stretch[0] as DiffBlock);
    if (state === "unchanged") return foldUnchanged(stretch);
    const rendered = stretch.map((block) => renderBlock(block));
    if (state === "context" || state === "changed" || stretch.length < SHOWN[state] + 2) return rendered;
    const rest = rendered.splice(SHOWN[state]);
    const label = counted(rest.length, state === "inserted" ? "more new passage" : "more removed passage");
    return [...rendered, h("details.history-fold", h("summary", label), rest)];
  });
}

/** Whole unchanged definitions keep only their signatures: the edition's own page has the rest. */
function foldUnchanged(blocks: DiffBlock[]): Element[] {
  const signatures = blocks.filter(({ kind }) => kind === "signature");
  const whole = new Set(signatures.map(({ definition }) => definition?.block));
  const shown = blocks.filter(
    ({ kind, definition }, index) =>
      kind === "signature" || !((kind === "heading" && index === 0) || (definition && whole.has(definition.block))),
  );
  if (shown.length === 0) return [];
  const names = [...new Set(signatures.map(({ definition }) => definition?.name ?? ""))];
  const passages = shown.length - signatures.length;
  const what = [
    ...(passages > 0 ? [counted(passages, "passage")] : []),
    ...(names.length > NAMES_IN_FOLD ? [counted(names.length, "definition")] : names),
  ];
  return [
    h(
      "details.history-fold",
      h("summary", `Unchanged: ${what.join(", ")}`),
      shown.map((block) => renderBlock(block)),
    ),
  ];
}

function renderBlock({ kind, status, runs, term }: DiffBlock, note: Content[] = []): Element {
  const content = consecutive(runs, (a, b) => a.change === b.change).flatMap((stretch) =>
    marked(
      stretch[0]?.change,
      stretch.map((run) => renderRun(run, kind === "example")),
    ),
  );
  const className = [
    ...(kind === "paragraph" || kind === "example" ? [] : [kind]),
    ...(status === "unchanged" ? [] : [status]),
    ...(kind === "example" && term !== undefined ? ["item"] : []),
  ];
  return h(kind === "example" ? "pre" : "p", className.length > 0 ? { className } : {}, [
    ...marked(status, content),
    ...(note.length > 0 ? [" ", h("small", note)] : []),
  ]);
}

function marked(change: DiffBlock["status"] | undefined, content: Content[]): Content[] {
  if (change === "inserted") return [h("ins", content)];
  return change === "removed" ? [h("del", content)] : content;
}

function renderRun({ text, style }: Run, inExample: boolean): Content {
  if (style === "variable") return h("var", text);
  return style === "code" && !inExample ? h("code", text) : text;
}
