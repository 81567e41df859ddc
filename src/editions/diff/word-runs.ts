/** Compares two texts word by word. */

import { diffArrays } from "diff";
import { countWords, isContentWord, keyOf, type Span, type Word, wordsOf } from "./words.ts";

/** Text that has one style and one kind of change throughout. */
export interface Run extends Span {
  change?: "inserted" | "removed";
}

interface WordDifference {
  runs: Run[];
  inserted: number;
  removed: number;
  /** Whether so little is kept that the old and the new text are easier to read one after the other. */
  isRewrite: boolean;
}

/** Consecutive words that are either the same in both texts (`kept`) or changed. */
interface Segment {
  kept: boolean;
  before: Word[];
  after: Word[];
}

/** Up to this many equal words between two changes probably match by chance. */
const MAX_CHANCE_MATCH = 3;
const MIN_SHARE_KEPT = 0.45;
/** A text of fewer words is easy to read however much it changed, so it is a rewrite only if no word is kept. */
const SHORT_TEXT = 8;

export function diffWords(before: Word[], after: Word[], mergesChanges = true): WordDifference {
  const exact = segmentsOf(before, after);
  const segments = mergesChanges ? mergeNearbyChanges(exact) : exact;
  const count = (words: Word[]) => words.reduce((sum, { key }) => sum + Number(isContentWord(key)), 0);
  const changes = segments.filter(({ kept }) => !kept);
  const inserted = changes.reduce((sum, change) => sum + count(change.after), 0);
  const removed = changes.reduce((sum, change) => sum + count(change.before), 0);
  const [oldLength, newLength] = [count(before), count(after)];
  const kept = newLength - inserted;
  const isShort = Math.max(oldLength, newLength) < SHORT_TEXT;
  const isRewrite =
    changes.length > 0 && (isShort ? kept === 0 : kept < MIN_SHARE_KEPT * Math.min(oldLength, newLength));
  return { runs: runsOf(segments), inserted, removed, isRewrite };
}

const keysOf = (words: Word[]) => words.map(({ key }) => key);

function segmentsOf(before: Word[], after: Word[]): Segment[] {
  const segments: Segment[] = [];
  let [oldIndex, newIndex] = [0, 0];
  for (const { added, removed, count } of diffArrays(keysOf(before), keysOf(after))) {
    const segment = {
      kept: !added && !removed,
      before: added ? [] : before.slice(oldIndex, oldIndex + count),
      after: removed ? [] : after.slice(newIndex, newIndex + count),
    };
    oldIndex += segment.before.length;
    newIndex += segment.after.length;
    append(segments, segment);
  }
  // A change only in where words are split is ignored: "mini buffer" equals "minibuffer", and "@var{n}th" equals "nth".
  const merged: Segment[] = [];
  for (const { kept, before, after } of segments)
    append(merged, { before, after, kept: kept || keysOf(before).join("") === keysOf(after).join("") });
  return merged;
}

function append(segments: Segment[], segment: Segment): void {
  const last = segments.at(-1);
  if (last?.kept !== segment.kept) segments.push(segment);
  else {
    last.before = [...last.before, ...segment.before];
    last.after = [...last.after, ...segment.after];
  }
}

/**
 * Merges a replacement with the next or previous change if only a few equal words lie between them, since one long
 * change is easier to read than several short ones. Those words must be no more than the changes' mean length.
 */
function mergeNearbyChanges(segments: Segment[]): Segment[] {
  const size = ({ before, after }: Segment) => Math.max(before.length, after.length);
  const isReplacement = ({ before, after }: Segment) => before.length > 0 && after.length > 0;
  const joined: Segment[] = [];
  for (const [index, segment] of segments.entries()) {
    const [left, right] = [joined.at(-1), segments[index + 1]];
    const isChanceMatch =
      left &&
      right &&
      (isReplacement(left) || isReplacement(right)) &&
      size(segment) <= Math.min(MAX_CHANCE_MATCH, (size(left) + size(right)) / 2);
    append(joined, { ...segment, kept: segment.kept && !isChanceMatch });
  }
  return joined.length < segments.length ? mergeNearbyChanges(joined) : joined;
}

function appendRuns(runs: Run[], additions: Run[], forced?: Run["change"]): void {
  for (const { text, style, change = forced } of additions) {
    const last = runs.at(-1);
    if (last?.style === style && last.change === change) last.text += text;
    else if (text) runs.push(change ? { text, style, change } : { text, style });
  }
}

/** The spaces and punctuation after the last of `words`. */
function fillerOf(words: Word[]): Span[] {
  return words.at(-1)?.spans.slice(words.at(-1)?.length) ?? [];
}

function withoutFiller(words: Word[]): Span[] {
  const all: Span[] = [];
  for (const { spans } of words) all.push(...spans);
  return all.slice(0, all.length - fillerOf(words).length);
}

const punctuationOf = (filler: Span[]) => filler.map(({ text }) => text.trim()).join("");

/** Turns segments into runs. Spaces and punctuation come from the new text, except around removed words. */
function runsOf(segments: Segment[]): Run[] {
  const runs: Run[] = [];
  for (const [index, { kept, before, after }] of segments.entries()) {
    const [previous, next] = [segments[index - 1], segments[index + 1]];
    if (kept) {
      appendRuns(runs, withoutFiller(after));
      appendRuns(runs, fillerOf(next?.after.length === 0 ? before : after));
    } else if (after.length > 0) {
      appendRuns(runs, withoutFiller(before), "removed");
      appendRuns(runs, withoutFiller(after), "inserted");
      appendRuns(runs, fillerOf(after), before.length === 0 && !next ? "inserted" : undefined);
    } else {
      // If the punctuation before the removed words is unchanged, as when a whole sentence goes, the punctuation after
      // them is removed too.
      const [oldFiller, newFiller] = [fillerOf(previous?.before ?? []), fillerOf(previous?.after ?? [])];
      const removesFiller =
        !previous || (punctuationOf(newFiller) !== "" && punctuationOf(oldFiller) === punctuationOf(newFiller));
      appendRuns(runs, withoutFiller(before), "removed");
      if (removesFiller) appendRuns(runs, fillerOf(before), "removed");
      else appendRuns(runs, newFiller);
    }
  }
  return runs;
}

/**
 * Compares two examples by lines, and then each changed hunk by words. Comparing only words would match the brackets of
 * a new line with those of the lines around it.
 */
export function diffExample(before: Span[], after: Span[]): WordDifference {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const runs: Run[] = [];
  const total = { inserted: 0, removed: 0 };
  let hasCommonText = false;
  let [oldHunk, newHunk]: [Span[], Span[]] = [[], []];

  const flush = () => {
    const [oldKey, newKey] = [keyOf(oldHunk), keyOf(newHunk)];
    const difference = oldKey && newKey && oldKey !== newKey && diffWords(wordsOf(oldHunk), wordsOf(newHunk));
    if (oldKey === newKey) appendRuns(runs, newHunk);
    else if (!difference || difference.isRewrite) {
      appendRuns(runs, oldHunk, "removed");
      appendRuns(runs, newHunk, "inserted");
      total.removed += countWords(oldHunk);
      total.inserted += countWords(newHunk);
    } else {
      appendRuns(runs, difference.runs);
      total.removed += difference.removed;
      total.inserted += difference.inserted;
      hasCommonText = true;
    }
    [oldHunk, newHunk] = [[], []];
  };

  for (const { added, removed, count } of diffArrays(oldLines.map(keyOf), newLines.map(keyOf))) {
    const old = added ? [] : oldLines.splice(0, count).flat();
    const current = removed ? [] : newLines.splice(0, count).flat();
    // Blank lines match by chance, so they stay in the hunk. Otherwise they would split a removal from its replacement.
    if (added || removed || !keyOf(current)) {
      oldHunk = oldHunk.concat(old);
      newHunk = newHunk.concat(current);
    } else {
      flush();
      appendRuns(runs, current);
      hasCommonText = true;
    }
  }
  flush();
  const last = runs.at(-1);
  if (last) last.text = last.text.replace(/\n$/, "");
  return { runs: runs.filter(({ text }) => text), ...total, isRewrite: !hasCommonText };
}

/** Splits spans into lines. Every line ends with a line break, even the last. */
function linesOf(spans: Span[]): Span[][] {
  const lines: Span[][] = [[]];
  for (const { text, style } of [...spans, { text: "\n", style: "code" } as const]) {
    for (const piece of text.split(/(?<=\n)/)) {
      lines.at(-1)?.push({ text: piece, style });
      if (piece.endsWith("\n")) lines.push([]);
    }
  }
  return lines.slice(0, -1);
}
