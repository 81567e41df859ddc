/** Finds which passages of a node continue which of its earlier self, wherever they have moved. */

import { diffArrays } from "diff";
import type { Passage } from "./passages.ts";
import { bestPairs, countShared, likeness, termsOf } from "./similarity.ts";

/** More than one passage on a side means that a paragraph was split or joined. */
export interface Match {
  before: Passage[];
  after: Passage[];
}

interface Unequal extends Passage {
  gap: number;
  terms: Set<string>;
}

/** How alike passages must be, in the same place and in different ones. */
const LEAST_LIKENESS = { near: 0.3, far: 0.6 };
/** Shorter passages, such as "For example:", recur by chance. */
const FEWEST_TERMS_TO_MOVE = 15;
const LEAST_SHARE_OF_SPLIT = 0.6;

/** Returns the match of each passage that has one, of either side. */
export function align(before: Passage[], after: Passage[]): Map<Passage, Match> {
  const matches = new Map<Passage, Match>();
  const pair = (old: Passage, current: Passage) => {
    const match = { before: [old], after: [current] };
    matches.set(old, match).set(current, match);
  };

  const placedKey = ({ definition, key }: Passage) => `${definition?.name} ${key}`;
  /** For each unequal passage, how many equal ones precede it. */
  const gaps = new Map<Passage, number>();
  let [oldIndex, newIndex, equal] = [0, 0, 0];
  for (const { added, removed, count } of diffArrays(before.map(placedKey), after.map(placedKey))) {
    for (let step = 0; step < count; step++) {
      const old = added ? undefined : before[oldIndex++];
      const current = removed ? undefined : after[newIndex++];
      if (old && current) pair(old, current);
      else gaps.set((old ?? current) as Passage, equal);
    }
    if (!added && !removed) equal += count;
  }

  const unequal = (passages: Passage[]) =>
    passages.flatMap((passage) => {
      const gap = gaps.get(passage);
      return gap === undefined ? [] : [{ ...passage, passage, gap, terms: termsOf(passage.spans) }];
    });
  const olds = unequal(before);
  const candidates = (olds.length > 0 ? unequal(after) : []).flatMap((current) =>
    olds.map((old) => ({ before: old.passage, after: current.passage, score: score(old, current) })),
  );
  for (const [old, current] of bestPairs(candidates.filter((candidate) => candidate.score > 0))) pair(old, current);

  absorbSplits(before, "before", "after", matches);
  absorbSplits(after, "after", "before", matches);
  return matches;
}

const isProse = ({ kind }: Passage) => kind === "paragraph" || kind === "item" || kind === "footnote";

function score(old: Unequal, current: Unequal): number {
  if (old.kind !== current.kind && !(isProse(old) && isProse(current)) && old.key !== current.key) return 0;
  const [oldName, newName] = [old.definition?.name, current.definition?.name];
  const inSameGap = old.gap === current.gap;
  const alike = old.key === current.key ? 1 : likeness(old.terms, current.terms);
  if (old.kind === "signature") return oldName === newName ? 1 + alike : 0;

  const hasSameOwner = oldName === newName && old.term === current.term;
  const isNear = hasSameOwner && (inSameGap || newName !== undefined || current.term !== undefined);
  if (isNear) return alike >= LEAST_LIKENESS.near ? alike + 0.2 : 0;
  if (Math.min(old.terms.size, current.terms.size) < FEWEST_TERMS_TO_MOVE) {
    return alike >= LEAST_LIKENESS.far && (inSameGap || (alike === 1 && oldName === newName)) ? alike : 0;
  }
  return alike >= (inSameGap ? (LEAST_LIKENESS.near + LEAST_LIKENESS.far) / 2 : LEAST_LIKENESS.far) ? alike : 0;
}

/** Adds an unmatched passage to its neighbour's match if that match's other side holds its words. */
function absorbSplits(
  passages: Passage[],
  side: keyof Match,
  otherSide: keyof Match,
  matches: Map<Passage, Match>,
): void {
  for (const sequence of [passages, passages.toReversed()]) {
    for (const [index, passage] of sequence.entries()) {
      const neighbour = sequence[index - 1];
      const match = neighbour && matches.get(neighbour);
      if (!match || matches.has(passage) || neighbour.definition !== passage.definition) continue;
      if (!(isProse(passage) && isProse(neighbour)) && !(passage.kind === "example" && neighbour.kind === "example"))
        continue;
      if (match.before[0]?.key === match.after[0]?.key) continue;
      const termsIn = (each: Passage[]) => termsOf(each.flatMap(({ spans }) => spans));
      const unexplained = termsOf(passage.spans).difference(termsIn(match[side]));
      if (countShared(unexplained, termsIn(match[otherSide])) <= LEAST_SHARE_OF_SPLIT * unexplained.size) continue;
      match[side] = sequence === passages ? [...match[side], passage] : [passage, ...match[side]];
      matches.set(passage, match);
    }
  }
}
