/** The characters that `\N{…}` names. */

import { lazy } from "../lazy.ts";

const unicodeNames = lazy<typeof import("unicode-name")>("unicode-name");

/** Ideographs are left out, since each has its code in its name. */
const NAMED_BY_TABLE = /[^\p{Unassigned}\p{Private_Use}\p{Surrogate}\p{Unified_Ideograph}]/u;
const LAST_NAMED = 0xe01ef;

/** The table goes from codes to names. It is turned around only as far as a search needs, which is seldom far. */
const codes = new Map<string, number>();
let nextCode = 0;

function namesOf(code: number): string[] {
  if (!NAMED_BY_TABLE.test(String.fromCodePoint(code))) return [];
  const { unicodeBaseName, unicodeAliases } = unicodeNames();
  const name = unicodeBaseName(code);
  // Emacs takes both spellings of Unicode's "LAMDA".
  return name ? [name, name.replace("LAMDA", "LAMBDA")] : (unicodeAliases(code)?.control ?? []);
}

/** The code of `EM DASH`, `LINE FEED (LF)` or `U+2014`. In a name, case and the kind of white space do not matter. */
export function codeOfName(written: string): number | undefined {
  const name = written
    .toUpperCase()
    .replace(/\s+/g, " ")
    .replace(/ \([A-Z]+\)$/, "");
  const hexadecimal = /^(?:U\+|CJK (?:UNIFIED |COMPATIBILITY )?IDEOGRAPH-)([\dA-F]+)$/.exec(name)?.[1];
  if (hexadecimal) return Number.parseInt(hexadecimal, 16);
  // A browser has no table, and so keeps the escape as it is written.
  if (typeof process === "undefined") return undefined;
  for (; !codes.has(name) && nextCode <= LAST_NAMED; nextCode++) {
    for (const each of namesOf(nextCode)) codes.set(each, nextCode);
  }
  return codes.get(name);
}
