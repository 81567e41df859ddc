/** Turns the bytes of a source file into text, in the encoding that the file declares. Nothing is guessed. */

/** In hexadecimal. UTF-32's begins as UTF-16's does, so it comes first. */
const BYTE_ORDER_MARKS: [mark: string, encoding: string][] = [
  ["fffe0000", "utf-32"],
  ["0000feff", "utf-32"],
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

/** The labels of `TextDecoder` for the names, mostly of Emacs's coding systems, that it does not know. */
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

export interface Decoded {
  /** As the file names it. */
  encoding: string;
  /** Absent if the encoding is unknown. It has U+FFFD for the bytes that do not fit. */
  text?: string;
  /** The first line that has such bytes. */
  invalidLine?: number;
}

/** A byte-order mark comes before `declared`. */
export function decode(bytes: Buffer, declared = "utf-8"): Decoded {
  const start = bytes.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const encoding = marked ?? declared;
  const label = ENCODINGS.find(([names]) => names.test(encoding.toLowerCase()))?.[1] ?? encoding;
  // A declaration that could be read as ASCII is not in UTF-16.
  if (!marked && /^utf-16/i.test(label)) return { encoding };
  try {
    return { encoding, text: new TextDecoder(label, { fatal: true }).decode(bytes) };
  } catch (error) {
    if (error instanceof RangeError) return { encoding };
    return { encoding, text: new TextDecoder(label).decode(bytes), invalidLine: firstInvalidLine(bytes, label) };
  }
}

/** A file may hold U+FFFD itself, so the text does not show the place. */
function firstInvalidLine(bytes: Buffer, label: string): number {
  const decoder = new TextDecoder(label, { fatal: true });
  let line = 1;
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = bytes.indexOf("\n", start) + 1 || bytes.length;
    try {
      line += decoder.decode(bytes.subarray(start, end), { stream: true }).split("\n").length - 1;
    } catch {
      break;
    }
  }
  return line;
}
