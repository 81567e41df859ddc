function isWithin(typed: string, meant: string, from: number, to: number, slips: number, partly: boolean): boolean {
  let [i, j] = [from, to];
  while (i < typed.length && typed[i] === meant[j]) [i, j] = [i + 1, j + 1];
  if (i >= typed.length) return partly || meant.length - j <= slips;
  if (slips === 0) return false;
  const goesOn = (skipTyped: number, skipMeant: number) =>
    isWithin(typed, meant, i + skipTyped, j + skipMeant, slips - 1, partly);
  const isSwap = typed[i] === meant[j + 1] && typed[i + 1] === meant[j];
  return goesOn(1, 0) || goesOn(0, 1) || goesOn(1, 1) || (isSwap && goesOn(2, 2));
}

/** Whether at most `slips` letters were added, dropped, changed or swapped. */
export function isSlipFor(typed: string, meant: string, slips = 1): boolean {
  return Math.abs(typed.length - meant.length) <= slips && isWithin(typed, meant, 0, 0, slips, false);
}

/** Whether `typed` is the start of `meant`, but for one slip. */
export function isSlipForStartOf(typed: string, meant: string): boolean {
  return meant.length > typed.length && isWithin(typed, meant, 0, 0, 1, true);
}
