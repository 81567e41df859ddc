import { diffArrays } from "diff";
import { appendRuns, diffWords, type Run, type WordDifference } from "./word-runs.ts";
import { countWords, keyOf, type Span, wordsOf } from "./words.ts";

/** Compares lines first: word by word, a new line would be pieced together from its neighbours' brackets. */
export function diffExample(before: Span[], after: Span[]): WordDifference {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const runs: Run[] = [];
  const total = { inserted: 0, removed: 0 };
  let hasKept = false;
  let [gone, come]: [Span[], Span[]] = [[], []];

  const flush = () => {
    const difference = diffWords(wordsOf(gone), wordsOf(come));
    if (keyOf(gone) === keyOf(come)) appendRuns(runs, come);
    else if (difference.isRewrite || !keyOf(gone) || !keyOf(come)) {
      appendRuns(runs, gone, "removed");
      appendRuns(runs, come, "inserted");
      total.removed += countWords(gone);
      total.inserted += countWords(come);
    } else {
      appendRuns(runs, difference.runs);
      total.removed += difference.removed;
      total.inserted += difference.inserted;
      hasKept = true;
    }
    [gone, come] = [[], []];
  };

  for (const { added, removed, count } of diffArrays(oldLines.map(keyOf), newLines.map(keyOf))) {
    const old = added ? [] : oldLines.splice(0, count).flat();
    const current = removed ? [] : newLines.splice(0, count).flat();
    // Blank lines are everywhere, and must not part the two halves of a change.
    if (added || removed || !keyOf(current))
      [gone, come] = [
        [...gone, ...old],
        [...come, ...current],
      ];
    else {
      flush();
      appendRuns(runs, current);
      hasKept = true;
    }
  }
  flush();
  const last = runs.at(-1);
  if (last) last.text = last.text.replace(/\n$/, "");
  return { runs: runs.filter(({ text }) => text), ...total, isRewrite: !hasKept };
}

/** Each ends with its line break, the last too. */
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
