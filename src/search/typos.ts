function isWithinEdits(typed: string, meant: string, edits: number, asPrefix: boolean, i = 0, j = 0): boolean {
  while (i < typed.length && typed[i] === meant[j]) [i, j] = [i + 1, j + 1];
  if (i >= typed.length) return asPrefix || meant.length - j <= edits;
  if (edits === 0) return false;
  const matchesAfter = (skipTyped: number, skipMeant: number) =>
    isWithinEdits(typed, meant, edits - 1, asPrefix, i + skipTyped, j + skipMeant);
  const isSwap = typed[i] === meant[j + 1] && typed[i + 1] === meant[j];
  return matchesAfter(1, 0) || matchesAfter(0, 1) || matchesAfter(1, 1) || (isSwap && matchesAfter(2, 2));
}

/** Whether at most `edits` letters were added, dropped, changed or swapped. */
export function isTypoOf(typed: string, meant: string, edits = 1): boolean {
  return Math.abs(typed.length - meant.length) <= edits && isWithinEdits(typed, meant, edits, false);
}

/** Whether `typed` is the start of `meant`, with at most one typo. */
export function isTypoOfPrefix(typed: string, meant: string): boolean {
  return meant.length > typed.length && isWithinEdits(typed, meant, 1, true);
}
