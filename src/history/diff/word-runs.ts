import { diffArrays } from "diff";
import type { Span, Word } from "./words.ts";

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
  const changes = stretches.filter(({ kept }) => !kept);
  const inserted = changes.reduce((sum, change) => sum + change.after.length, 0);
  const removed = changes.reduce((sum, change) => sum + change.before.length, 0);
  const kept = after.length - inserted;
  const isShort = Math.max(before.length, after.length) < SHORT_TEXT;
  const isRewrite = isShort ? kept === 0 : kept < LEAST_SHARE_KEPT * Math.min(before.length, after.length);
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

/** Joins changes that only a word or two keep apart, unless the changes are smaller still. */
function withoutScraps(stretches: Stretch[]): Stretch[] {
  const size = (stretch?: Stretch) => Math.max(stretch?.before.length ?? 0, stretch?.after.length ?? 0);
  const joined: Stretch[] = [];
  for (const [index, stretch] of stretches.entries()) {
    const [left, right] = [size(joined.at(-1)), size(stretches[index + 1])];
    const isScrap = left > 0 && right > 0 && size(stretch) <= LONGEST_SCRAP && 2 * size(stretch) <= left + right;
    append(joined, { ...stretch, kept: stretch.kept && !isScrap });
  }
  return joined.length < stretches.length ? withoutScraps(joined) : joined;
}

function runsOf(stretches: Stretch[]): Run[] {
  const runs: Run[] = [];
  const add = (spans: Span[], change?: Run["change"]) => {
    for (const { text, style } of spans) {
      const last = runs.at(-1);
      if (last?.style === style && last.change === change) last.text += text;
      else if (text) runs.push(change ? { text, style, change } : { text, style });
    }
  };
  const spansOf = (words: Word[]) => words.flatMap(({ spans }) => spans);
  const fillerOf = (words: Word[]) => words.at(-1)?.spans.slice(words.at(-1)?.length) ?? [];
  const addChanged = (words: Word[], change: Run["change"]) => {
    const spans = spansOf(words);
    add(spans.slice(0, spans.length - fillerOf(words).length), change);
  };

  for (const [index, { kept, before, after }] of stretches.entries()) {
    if (kept) add(spansOf(after));
    else if (after.length === 0) {
      // The kept word before it brought the new text's filler, which may be none.
      const isJoined = /\w$/.test(runs.at(-1)?.text ?? "") && /^\w/.test(before[0]?.spans[0]?.text ?? "");
      if (isJoined || /[.,;:]$/.test(runs.at(-1)?.text ?? "")) add([{ text: " ", style: "prose" }], "removed");
      add(spansOf(before), "removed");
    } else {
      addChanged(before, "removed");
      // Punctuation that ends new words is new too, unless it ended the old ones.
      const isAppended = before.length === 0 && index === stretches.length - 1;
      addChanged(after, "inserted");
      add(fillerOf(after), isAppended ? "inserted" : undefined);
    }
  }
  return runs;
}
