/** The difference between two lists of passages, in the newer one's order. */

import { align, type Match } from "./align.ts";
import type { DiffPassage } from "./passages.ts";
import { diffExample, diffWords, type Run } from "./word-runs.ts";
import { countWords, wordsOf } from "./words.ts";

/** The definition of a removed block is the older edition's. */
export interface DiffBlock extends Omit<DiffPassage, "spans" | "key"> {
  status: "unchanged" | "inserted" | "removed" | "changed";
  /** Only the runs of a `changed` block carry a `change`. */
  runs: Run[];
  wordsInserted: number;
  wordsRemoved: number;
}

/** @param isOmitted says which passages of `before` are not to be shown as removed */
export function diffPassages(
  before: DiffPassage[],
  after: DiffPassage[],
  isOmitted: (passage: DiffPassage) => boolean,
): DiffBlock[] {
  const matches = align(before, after);
  const removedAfter = new Map<Match | undefined, DiffPassage[]>();
  let anchor: Match | undefined;
  for (const passage of before) {
    const match = matches.get(passage);
    // A removed passage is shown after the last matched one before it, unless that one has moved to another definition.
    if (match && !hasMovedToOtherDefinition(match)) anchor = match;
    if (!match && !isOmitted(passage)) removedAfter.set(anchor, [...(removedAfter.get(anchor) ?? []), passage]);
  }

  const blocks: DiffBlock[] = [];
  let pending = removedAfter.get(undefined) ?? [];
  /** Emits the removed passages that go before `next`. Inside a definition, those from outside it have to wait. */
  const flush = (next?: DiffPassage) => {
    if (pending.length === 0) return;
    const definitionName = next?.kind === "signature" ? undefined : next?.definition?.name;
    const firstOutside = definitionName
      ? pending.findIndex(({ definition }) => definition?.name !== definitionName)
      : -1;
    const ready = firstOutside < 0 ? pending : pending.slice(0, firstOutside);
    blocks.push(...ready.map((passage) => wholeBlock(passage, "removed")));
    pending = pending.slice(ready.length);
  };
  for (const passage of after) {
    const match = matches.get(passage);
    if (match && match.after[0] !== passage) continue;
    flush(passage);
    blocks.push(...(match ? compare(match, passage) : [wholeBlock(passage, "inserted")]));
    if (match) pending.unshift(...(removedAfter.get(match) ?? []));
  }
  flush();
  return blocks;
}

function hasMovedToOtherDefinition({ before: [old], after: [current] }: Match): boolean {
  return old?.definition?.name !== current?.definition?.name;
}

function wholeBlock(passage: DiffPassage, status: Exclude<DiffBlock["status"], "changed">): DiffBlock {
  const { kind, spans, definition, lead, term } = passage;
  const words = (counted: string) => (status === counted ? countWords(spans) : 0);
  return {
    kind,
    status,
    runs: spans,
    definition,
    lead,
    term,
    wordsInserted: words("inserted"),
    wordsRemoved: words("removed"),
  };
}

function compare({ before, after }: Match, { kind, definition, lead, term }: DiffPassage): DiffBlock[] {
  const keyOf = (passages: DiffPassage[]) => passages.reduce((all, { key }) => all + key, "");
  if (keyOf(before) === keyOf(after)) return after.map((passage) => wholeBlock(passage, "unchanged"));

  const gap = { text: kind === "example" ? "\n\n" : " ", style: "prose" } as const;
  const joined = (passages: DiffPassage[]) =>
    passages.flatMap(({ spans }, index) => (index > 0 ? [gap, ...spans] : spans));
  const { runs, inserted, removed, isRewrite } =
    kind === "example"
      ? diffExample(joined(before), joined(after))
      : diffWords(wordsOf(joined(before)), wordsOf(joined(after)), kind !== "signature");
  if (isRewrite && kind !== "signature") {
    const replaced = before.map((passage) => ({ ...wholeBlock(passage, "removed"), definition, lead, term }));
    return [...replaced, ...after.map((passage) => wholeBlock(passage, "inserted"))];
  }
  const status = runs.some(({ change }) => change) ? "changed" : "unchanged";
  return [{ kind, status, runs, definition, lead, term, wordsInserted: inserted, wordsRemoved: removed }];
}
