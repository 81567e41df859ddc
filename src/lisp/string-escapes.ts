/** The backslash escapes of Emacs Lisp strings, and the characters that `\N{…}` names. */

import { lazy } from "../lazy.ts";

/** An escape that gives a character by its code or its name. */
export const CODED_ESCAPE = String.raw`\\(?:[0-7]{1,3}|x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[^}]{0,200}\})`;
const ESCAPE = new RegExp(
  String.raw`(${CODED_ESCAPE})|\\(?:(?:C-|\^)([ @-[\]-_a-z?]|\\\\)|S-([a-zA-Z])|(N\{|[CM]-|\^)|([\s\S]))`,
  "g",
);
/** In a string, these give a byte and not a character. */
const RAW_BYTE = /^\\(?:[23][0-7]{2}|x[89a-fA-F][\da-fA-F])$/;

const SINGLE_CHARACTER: Record<string, string> = {
  a: "\x07",
  b: "\b",
  d: "\x7f",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
  v: "\v",
  "\n": "",
  " ": "",
};

const LAST_CODE_POINT = 0x10ffff;

/** The character of a coded escape. Emacs also has codes that no text can hold: surrogates, and those beyond Unicode. */
export function characterOf(coded: string): string | undefined {
  const digits = coded.slice(2);
  let code: number | undefined;
  if (coded[1] === "N") code = codeOfName(digits.slice(1, -1));
  else code = /\d/.test(coded.charAt(1)) ? Number.parseInt(coded.slice(1), 8) : Number.parseInt(digits, 16);
  const character = code !== undefined && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : undefined;
  return character?.isWellFormed() ? character : undefined;
}

/** Decodes the text between a string's quotes. An escape that is no character of Unicode stays: `\M-x`, `\377`, `\ud800`. */
export function unescapeString(raw: string): string {
  if (!raw.includes("\\")) return raw;
  return raw.replace(ESCAPE, (written, coded, control, shifted, undecodable, other) => {
    if (other) return SINGLE_CHARACTER[other] ?? other;
    if (undecodable || RAW_BYTE.test(written)) return written;
    if (shifted) return shifted.toUpperCase();
    if (control) return control === "?" ? "\x7f" : String.fromCharCode(control.charCodeAt(0) & 0x1f);
    return characterOf(coded) ?? written;
  });
}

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
function codeOfName(written: string): number | undefined {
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
