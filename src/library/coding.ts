/** Emacs's coding systems, and the cookies by which a file names its own. */

import { LOCAL_VARIABLES_REACH } from "../lisp/local-variables.ts";

/** The labels of `TextDecoder` for the names that it does not know by itself. */
const ENCODINGS: [names: RegExp, encoding: string][] = [
  [/^((mule-|prefer-)?utf-8(-emacs|-auto|-with-signature|-hfs|-nfd)?|undecided|us-ascii|ascii)$/, "utf-8"],
  [/^(raw-text|binary|no-conversion|(iso-)?latin-?1)$/, "iso-8859-1"],
  [/^(iso-)?latin-?2$/, "iso-8859-2"],
  [/^(iso-)?latin-?3$/, "iso-8859-3"],
  [/^(iso-)?latin-?4$/, "iso-8859-4"],
  [/^(iso-)?latin-?5$/, "iso-8859-9"],
  [/^(iso-)?latin-?6$/, "iso-8859-10"],
  [/^(iso-)?latin-?7$/, "iso-8859-13"],
  [/^(iso-)?latin-?8$/, "iso-8859-14"],
  [/^(iso-)?latin-?[09]$/, "iso-8859-15"],
  [/^cyrillic-iso-8bit$/, "iso-8859-5"],
  [/^greek-iso-8bit$/, "iso-8859-7"],
  [/^hebrew-iso-8bit$/, "iso-8859-8"],
  [/^cyrillic-koi8$/, "koi8-r"],
  [/^mac-roman$/, "macintosh"],
  [/^(euc-japan(-1990)?|japanese-iso-8bit)$/, "euc-jp"],
  [/^(japanese-shift-jis|japanese-cp932|cp932)$/, "shift_jis"],
  [/^(iso-2022-7bit|junet)$/, "iso-2022-jp"],
  [/^(euc-korea|korean-iso-8bit|korean-cp949|cp949)$/, "euc-kr"],
  [/^(euc-china|euc-cn|cn-gb(-2312)?|chinese-iso-8bit|chinese-gbk|cp936)$/, "gbk"],
  [/^chinese-gb18030$/, "gb18030"],
  [/^(chinese-big5|cp950)$/, "big5"],
];

export interface CodingCookie {
  /** Without `-unix`, `-dos` or `-mac`. */
  name: string;
  position: number;
}

/** The coding system in a file's first line, in its second after `#!`, or in its Local Variables. */
export function codingCookieIn(bytes: Buffer): CodingCookie | undefined {
  const cookie = (name: string, position: number) => ({
    name: name.toLowerCase().replace(/-(unix|dos|mac)$/, ""),
    position,
  });
  const firstLine = /^(?:#!.*\r?\n)?.*/.exec(bytes.toString("latin1", 0, 1024))?.[0] ?? "";
  const inFirstLine = /-\*-(?:.*;)?[ \t]*coding:[ \t]*([\w+.-]+?)[ \t]*(?:;.*)?-\*-/i.exec(firstLine);
  if (inFirstLine?.[1]) return cookie(inFirstLine[1], inFirstLine.index);
  const tailStart = Math.max(0, bytes.length - LOCAL_VARIABLES_REACH);
  const tail = bytes.toString("latin1", tailStart);
  const block = /^(.*)Local Variables:.*$([\s\S]*?)^\1End:/im.exec(tail);
  const entry = /^[;\s]*coding:[ \t]*([\w+.-]+)/im.exec(block?.[2] ?? "");
  if (!block || !entry?.[1]) return undefined;
  return cookie(entry[1], tailStart + tail.indexOf(entry[0], block.index) + entry[0].length);
}

/** The encoding that a coding system is, if this runtime can decode it. */
export function encodingOf(codingSystem: string): string | undefined {
  try {
    return new TextDecoder(ENCODINGS.find(([names]) => names.test(codingSystem))?.[1] ?? codingSystem).encoding;
  } catch {
    return undefined;
  }
}
