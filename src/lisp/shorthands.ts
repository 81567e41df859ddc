/** The prefixes that `read-symbol-shorthands` lets a file abbreviate. */

import { type Datum, itemsOf, nameOf, stringOf } from "./datum.ts";

/** The longest shorthand is first. */
export type Shorthands = [shorthand: string, longhand: string][];

/** A name such as `-` or `/=` is never a shorthand. */
const PUNCTUATION = /^[\^*+\-/<=>_|]*$/;

/** From the variable's value. As in Emacs, what is not a pair of strings is passed over. */
export function shorthandsIn(alist: Datum): Shorthands {
  const pairs = itemsOf(alist).flatMap((pair): Shorthands => {
    const [car, dot, cdr] = itemsOf(pair);
    const [shorthand, longhand] = [stringOf(car), stringOf(cdr)];
    return shorthand !== undefined && nameOf(dot) === "." && longhand !== undefined ? [[shorthand, longhand]] : [];
  });
  return pairs.sort(([a], [b]) => b.length - a.length);
}

/** The name that Emacs interns. */
export function longhandOf(name: string, shorthands: Shorthands): string {
  const pair = shorthands.find(([shorthand]) => name.startsWith(shorthand));
  return pair && name !== "." && !PUNCTUATION.test(name) ? pair[1] + name.slice(pair[0].length) : name;
}
