import { diffArrays } from "diff";
import { appendRuns, diffWords, type Run, type WordDifference } from "./word-runs.ts";
import { countWords, keyOf, type Span, wordsOf } from "./words.ts";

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
    if (added || removed || !keyOf(current))
      [oldHunk, newHunk] = [
        [...oldHunk, ...old],
        [...newHunk, ...current],
      ];
    else {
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
