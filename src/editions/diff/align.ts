/** Matches the passages of a node with those of its previous edition, even if they have moved within it. */

import { diffArrays } from "diff";
import type { DiffPassage } from "./passages.ts";
import { bestPairs, cosineSimilarity, countShared, WordNumbers } from "./similarity.ts";

/** More than one passage on a side means that a paragraph was split or joined. */
export interface Match {
  before: DiffPassage[];
  after: DiffPassage[];
}

interface Unmatched {
  passage: DiffPassage;
  /** The number of equal passages before it. Passages with the same number are in the same place. */
  gap: number;
  terms: Set<number>;
}

/** How similar two passages must be to match: if they are in the same place (`near`), and if they are not (`far`). */
const MIN_SIMILARITY = { near: 0.3, far: 0.6 };
/** A passage with fewer terms, such as "For example:", may recur by chance, so it needs more to count as moved. */
const MIN_TERMS_TO_MOVE = 15;
const MIN_SHARE_OF_SPLIT = 0.6;

/** Maps each passage of either edition to its match, if it has one. */
export function align(before: DiffPassage[], after: DiffPassage[]): Map<DiffPassage, Match> {
  const matches = new Map<DiffPassage, Match>();
  const pair = (old: DiffPassage, current: DiffPassage) => {
    const match = { before: [old], after: [current] };
    matches.set(old, match).set(current, match);
  };

  const comparator = (a: DiffPassage, b: DiffPassage) => a.key === b.key && a.definition?.name === b.definition?.name;
  /** The `gap` of each passage that the exact comparison leaves unmatched. */
  const gaps = new Map<DiffPassage, number>();
  let [oldIndex, newIndex, equal] = [0, 0, 0];
  for (const { added, removed, count } of diffArrays(before, after, { comparator })) {
    for (let step = 0; step < count; step++) {
      const old = added ? undefined : before[oldIndex++];
      const current = removed ? undefined : after[newIndex++];
      if (old && current) pair(old, current);
      else gaps.set((old ?? current) as DiffPassage, equal);
    }
    if (!added && !removed) equal += count;
  }

  const numbers = new WordNumbers();
  const unmatched = (passages: DiffPassage[]) =>
    passages
      .filter((passage) => gaps.has(passage))
      .map((passage): Unmatched => ({ passage, gap: gaps.get(passage) ?? 0, terms: numbers.termsOf(passage.spans) }));
  const olds = unmatched(before);
  const candidates: { before: DiffPassage; after: DiffPassage; score: number }[] = [];
  for (const current of olds.length > 0 ? unmatched(after) : []) {
    for (const old of olds) {
      const likeness = score(old, current);
      if (likeness > 0) candidates.push({ before: old.passage, after: current.passage, score: likeness });
    }
  }
  for (const [old, current] of bestPairs(candidates)) pair(old, current);

  matchSplits(before, "before", "after", matches);
  matchSplits(after, "after", "before", matches);
  return matches;
}

const isProse = ({ kind }: DiffPassage) => kind === "paragraph" || kind === "item" || kind === "footnote";

/** How well two passages match, or 0 if they cannot. */
function score(before: Unmatched, after: Unmatched): number {
  const { passage: old } = before;
  const { passage: current } = after;
  if (old.kind !== current.kind && !(isProse(old) && isProse(current)) && old.key !== current.key) return 0;
  const [oldName, newName] = [old.definition?.name, current.definition?.name];
  const inSameGap = before.gap === after.gap;
  if (old.kind === "signature" && oldName !== newName) return 0;
  const similarity = old.key === current.key ? 1 : cosineSimilarity(before.terms, after.terms);
  if (old.kind === "signature") return 1 + similarity;

  const hasSameParent = oldName === newName && old.term === current.term;
  const isNear = hasSameParent && (inSameGap || newName !== undefined || current.term !== undefined);
  if (isNear) return similarity >= MIN_SIMILARITY.near ? similarity + 0.2 : 0;
  const isShort = Math.min(before.terms.size, after.terms.size) < MIN_TERMS_TO_MOVE;
  if (isShort && !inSameGap && !(similarity === 1 && oldName === newName)) return 0;
  const least = inSameGap && !isShort ? (MIN_SIMILARITY.near + MIN_SIMILARITY.far) / 2 : MIN_SIMILARITY.far;
  return similarity >= least ? similarity : 0;
}

/**
 * Finds paragraphs that were split or joined: an unmatched passage joins its neighbour's match if most of its words are
 * on the other side of that match.
 */
function matchSplits(
  passages: DiffPassage[],
  side: keyof Match,
  otherSide: keyof Match,
  matches: Map<DiffPassage, Match>,
): void {
  for (const sequence of [passages, passages.toReversed()]) {
    for (const [index, passage] of sequence.entries()) {
      const neighbour = sequence[index - 1];
      const match = neighbour && matches.get(neighbour);
      if (!match || matches.has(passage) || neighbour.definition !== passage.definition) continue;
      if (!(isProse(passage) && isProse(neighbour)) && !(passage.kind === "example" && neighbour.kind === "example"))
        continue;
      if (match.before[0]?.key === match.after[0]?.key) continue;
      const numbers = new WordNumbers();
      const termsIn = (each: DiffPassage[]) => numbers.termsOf(each.flatMap(({ spans }) => spans));
      const newTerms = numbers.termsOf(passage.spans).difference(termsIn(match[side]));
      if (countShared(newTerms, termsIn(match[otherSide])) <= MIN_SHARE_OF_SPLIT * newTerms.size) continue;
      match[side] = sequence === passages ? [...match[side], passage] : [passage, ...match[side]];
      matches.set(passage, match);
    }
  }
}
