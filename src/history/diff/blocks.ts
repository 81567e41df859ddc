/** The difference between two lists of passages, in the newer one's order. */

import type { Definition } from "../../manual/model.ts";
import { align, type Match } from "./align.ts";
import { diffExample } from "./example-runs.ts";
import type { Passage, PassageKind } from "./passages.ts";
import { diffWords, type Run } from "./word-runs.ts";
import { countWords, wordsOf } from "./words.ts";

export interface DiffBlock {
  kind: PassageKind;
  status: "unchanged" | "inserted" | "removed" | "changed";
  /** Only the runs of a `changed` block carry a `change`. */
  runs: Run[];
  /** The definition that it belongs to: the older edition's if the block is removed. */
  definition?: Definition;
  /** The term of the table entry that it belongs to. */
  term?: string;
  wordsInserted: number;
  wordsRemoved: number;
}

/** @param isOmitted says which passages of `before` are not to be shown as removed */
export function diffPassages(
  before: Passage[],
  after: Passage[],
  isOmitted: (passage: Passage) => boolean,
): DiffBlock[] {
  const matches = align(before, after);
  const removedAfter = new Map<Match | undefined, Passage[]>();
  let anchor: Match | undefined;
  for (const passage of before) {
    const match = matches.get(passage);
    // Text that has gone to another definition must not take its old neighbours along.
    if (match && !hasChangedOwner(match)) anchor = match;
    if (!match && !isOmitted(passage)) removedAfter.set(anchor, [...(removedAfter.get(anchor) ?? []), passage]);
  }

  const blocks: DiffBlock[] = [];
  let pending = removedAfter.get(undefined) ?? [];
  /** What is removed comes before what replaces it, but does not break into another definition. */
  const flush = (next?: Passage) => {
    const owner = next?.kind === "signature" ? undefined : next?.definition?.name;
    const foreign = owner ? pending.findIndex(({ definition }) => definition?.name !== owner) : -1;
    const due = foreign < 0 ? pending : pending.slice(0, foreign);
    blocks.push(...due.map((passage) => whole(passage, "removed")));
    pending = pending.slice(due.length);
  };
  for (const passage of after) {
    const match = matches.get(passage);
    if (match && match.after[0] !== passage) continue;
    flush(passage);
    blocks.push(...(match ? compare(match, passage) : [whole(passage, "inserted")]));
    if (match) pending = [...(removedAfter.get(match) ?? []), ...pending];
  }
  flush();
  return blocks;
}

function hasChangedOwner({ before: [old], after: [current] }: Match): boolean {
  return old?.definition?.name !== current?.definition?.name;
}

function whole(passage: Passage, status: Exclude<DiffBlock["status"], "changed">): DiffBlock {
  const { kind, spans, definition, term } = passage;
  const words = (counted: string) => (status === counted ? countWords(spans) : 0);
  return {
    kind,
    status,
    runs: spans,
    definition,
    term,
    wordsInserted: words("inserted"),
    wordsRemoved: words("removed"),
  };
}

function compare({ before, after }: Match, { kind, definition, term }: Passage): DiffBlock[] {
  const keyOf = (passages: Passage[]) => passages.map(({ key }) => key).join("");
  if (keyOf(before) === keyOf(after)) return after.map((passage) => whole(passage, "unchanged"));

  const gap = { text: kind === "example" ? "\n\n" : " ", style: "prose" } as const;
  const joined = (passages: Passage[]) => passages.flatMap(({ spans }, index) => (index > 0 ? [gap, ...spans] : spans));
  const { runs, inserted, removed, isRewrite } =
    kind === "example"
      ? diffExample(joined(before), joined(after))
      : diffWords(wordsOf(joined(before)), wordsOf(joined(after)), kind !== "signature");
  if (isRewrite && kind !== "signature") {
    const replaced = before.map((passage) => ({ ...whole(passage, "removed"), definition, term }));
    return [...replaced, ...after.map((passage) => whole(passage, "inserted"))];
  }
  const status = runs.some(({ change }) => change) ? "changed" : "unchanged";
  return [{ kind, status, runs, definition, term, wordsInserted: inserted, wordsRemoved: removed }];
}
