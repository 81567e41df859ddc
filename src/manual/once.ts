/** Remembers what `compute` gives for each part of a finished tree, since many others may ask about the same part. */
export function oncePer<Part extends object, Result>(compute: (part: Part) => Result): (part: Part) => Result {
  const results = new WeakMap<Part, Result>();
  return (part) => {
    const known = results.get(part);
    if (known !== undefined || results.has(part)) return known as Result;
    const result = compute(part);
    results.set(part, result);
    return result;
  };
}
