import { diffArrays } from "diff";
import { isTelling, type Span, type Word } from "./words.ts";

export interface Run extends Span {
  change?: "inserted" | "removed";
}

export interface WordDifference {
  runs: Run[];
  inserted: number;
  removed: number;
  /** Whether so little is kept, or in such scraps, that the two texts read better apart. */
  isRewrite: boolean;
}

/** Words that both texts have, or else what one has in place of the other's. */
interface Stretch {
  kept: boolean;
  before: Word[];
  after: Word[];
}

/** Between two changes, up to this many kept words are more likely chance than continuity. */
const LONGEST_SCRAP = 3;
const LEAST_SHARE_KEPT = 0.45;
/** Below this many words, even a thorough change is taken in at once. */
const SHORT_TEXT = 8;

export function diffWords(before: Word[], after: Word[], absorbsScraps = true): WordDifference {
  const exact = stretchesOf(before, after);
  const stretches = absorbsScraps ? withoutScraps(exact) : exact;
  const count = (words: Word[]) => words.filter(({ key }) => isTelling(key)).length;
  const changes = stretches.filter(({ kept }) => !kept);
  const inserted = count(changes.flatMap((change) => change.after));
  const removed = count(changes.flatMap((change) => change.before));
  const [oldLength, newLength] = [count(before), count(after)];
  const kept = newLength - inserted;
  const isShort = Math.max(oldLength, newLength) < SHORT_TEXT;
  const isRewrite =
    changes.length > 0 && (isShort ? kept === 0 : kept < LEAST_SHARE_KEPT * Math.min(oldLength, newLength));
  return { runs: runsOf(stretches), inserted, removed, isRewrite };
}

const keysOf = (words: Word[]) => words.map(({ key }) => key);

function stretchesOf(before: Word[], after: Word[]): Stretch[] {
  const stretches: Stretch[] = [];
  let [oldIndex, newIndex] = [0, 0];
  for (const { added, removed, count } of diffArrays(keysOf(before), keysOf(after))) {
    const stretch = {
      kept: !added && !removed,
      before: added ? [] : before.slice(oldIndex, oldIndex + count),
      after: removed ? [] : after.slice(newIndex, newIndex + count),
    };
    oldIndex += stretch.before.length;
    newIndex += stretch.after.length;
    append(stretches, stretch);
  }
  // "mini buffer" and "minibuffer" are one word, and so are "@var{n}th" and "nth".
  return stretches.reduce<Stretch[]>((all, stretch) => {
    append(all, { ...stretch, kept: keysOf(stretch.before).join("") === keysOf(stretch.after).join("") });
    return all;
  }, []);
}

function append(stretches: Stretch[], stretch: Stretch): void {
  const last = stretches.at(-1);
  if (last?.kept !== stretch.kept) stretches.push(stretch);
  else {
    last.before = [...last.before, ...stretch.before];
    last.after = [...last.after, ...stretch.after];
  }
}

/** Joins a replacement to a change that only a word or two keep apart, unless the changes are smaller still. */
function withoutScraps(stretches: Stretch[]): Stretch[] {
  const size = ({ before, after }: Stretch) => Math.max(before.length, after.length);
  const isReplacement = ({ before, after }: Stretch) => before.length > 0 && after.length > 0;
  const joined: Stretch[] = [];
  for (const [index, stretch] of stretches.entries()) {
    const [left, right] = [joined.at(-1), stretches[index + 1]];
    const isScrap =
      left &&
      right &&
      (isReplacement(left) || isReplacement(right)) &&
      size(stretch) <= Math.min(LONGEST_SCRAP, (size(left) + size(right)) / 2);
    append(joined, { ...stretch, kept: stretch.kept && !isScrap });
  }
  return joined.length < stretches.length ? withoutScraps(joined) : joined;
}

export function appendRuns(runs: Run[], additions: Run[], forced?: Run["change"]): void {
  for (const { text, style, change = forced } of additions) {
    const last = runs.at(-1);
    if (last?.style === style && last.change === change) last.text += text;
    else if (text) runs.push(change ? { text, style, change } : { text, style });
  }
}

function fillerOf(words: Word[]): Span[] {
  return words.at(-1)?.spans.slice(words.at(-1)?.length) ?? [];
}

function withoutFiller(words: Word[]): Span[] {
  const all: Span[] = [];
  for (const { spans } of words) all.push(...spans);
  return all.slice(0, all.length - fillerOf(words).length);
}

const punctuationOf = (filler: Span[]) => filler.map(({ text }) => text.trim()).join("");

/** Spaces and punctuation are the new text's, except around removed words. */
function runsOf(stretches: Stretch[]): Run[] {
  const runs: Run[] = [];
  for (const [index, { kept, before, after }] of stretches.entries()) {
    const [previous, next] = [stretches[index - 1], stretches[index + 1]];
    if (kept) {
      appendRuns(runs, withoutFiller(after));
      appendRuns(runs, fillerOf(next?.after.length === 0 ? before : after));
    } else if (after.length > 0) {
      appendRuns(runs, withoutFiller(before), "removed");
      appendRuns(runs, withoutFiller(after), "inserted");
      appendRuns(runs, fillerOf(after), before.length === 0 && !next ? "inserted" : undefined);
    } else {
      // Where the punctuation before the removed words stays, as between sentences, theirs goes with them.
      const [oldFiller, newFiller] = [fillerOf(previous?.before ?? []), fillerOf(previous?.after ?? [])];
      const takesOwn =
        !previous || (punctuationOf(newFiller) !== "" && punctuationOf(oldFiller) === punctuationOf(newFiller));
      appendRuns(runs, withoutFiller(before), "removed");
      if (takesOwn) appendRuns(runs, fillerOf(before), "removed");
      else appendRuns(runs, newFiller);
    }
  }
  return runs;
}
