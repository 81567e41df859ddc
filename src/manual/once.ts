/** Remembers what `compute` gives for each part of a finished tree, since many others may ask about the same part. */
export function oncePer<Part extends object, Result>(compute: (part: Part) => Result): (part: Part) => Result {
  const results = new WeakMap<Part, Result>();
  return (part) => {
    if (!results.has(part)) results.set(part, compute(part));
    return results.get(part) as Result;
  };
}
