/** The variables that a file sets for itself in its Local Variables block, and the symbol shorthands among them. */

import { type Datum, itemsOf, nameOf, stringOf } from "./datum.ts";

/** Emacs looks no further from the end of a file for the block. */
export const LOCAL_VARIABLES_REACH = 3000;

/** The lines of the block on the file's last page, without the prefix and the suffix that each has. */
function blockOf(tail: string): string {
  const lastPage = tail.slice(tail.lastIndexOf("\n\f") + 1);
  const [, prefix = "", suffix = "", rest = ""] = /^(.*?)Local Variables:[ \t]*(.*)\n([\s\S]*)/im.exec(lastPage) ?? [];
  const lines = rest.split("\n").map((line) => line.slice(prefix.length, line.length - suffix.length));
  const end = lines.findIndex((line) => /^\s*End:\s*$/i.test(line));
  return end < 0 ? "" : lines.slice(0, end).join("\n");
}

/** A text that starts with the value that the block gives to `variable`. */
export function localValueIn(source: string, variable: string): string | undefined {
  const tail = source.slice(-LOCAL_VARIABLES_REACH);
  if (!tail.includes(variable)) return undefined;
  return new RegExp(String.raw`^[ \t]*${variable}[ \t]*:\s*(\S[\s\S]*)`, "m").exec(blockOf(tail))?.[1];
}

/** The prefixes that `read-symbol-shorthands` lets a file abbreviate, the longest first. */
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
