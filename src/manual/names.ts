/** Texinfo's "HTML Xref" rules, by which a node's name becomes a file name and an id. */

import unidecode from "unidecode";
import { singleSpaced } from "../texinfo/text.ts";
import type { Inline } from "../texinfo/tree.ts";

const NAME_GLYPHS: Record<string, string> = { error: "error-->", tie: " " };

/** Before 7.1, Texinfo put `@sc` in capitals, and had another star for `@point`. Our own addresses keep to that. */
type Rules = "6.8" | "7.3";

function typedText(content: Inline[], rules: Rules = "6.8"): string {
  let text = "";
  for (const inline of content) {
    if (inline.type === "text") text += (rules === "7.3" && inline.digits) || singleSpaced(inline.value);
    else if (inline.type === "glyph" && inline.command === "point" && rules === "7.3") text += "⋆";
    else if (inline.type === "glyph") text += NAME_GLYPHS[inline.command] ?? inline.value;
    else if (inline.type === "image") text += inline.name;
    else if (inline.type === "lineBreak") text += " ";
    else if (inline.type === "reference") text += typedText(inline.node, rules);
    else if (inline.type === "url" || inline.type === "email") text += inline.address;
    else if (inline.type === "style" && inline.command === "sc" && rules === "6.8")
      text += typedText(inline.children).toUpperCase();
    else if ("children" in inline) text += typedText(inline.children, rules);
  }
  return text;
}

function normalized(name: string): string {
  return !/[^ -~]|^ | $| {2}/.test(name) ? name : name.replace(/ +/g, " ").replace(/^ | $/g, "").normalize("NFC");
}

/** A name without markup or typography. Two names are the same when these are equal. */
export function nameOf(content: Inline[]): string {
  return normalized(typedText(content));
}

/** The name from which a link between two manuals is spelled. */
export function xrefNameOf(content: Inline[]): string {
  return normalized(typedText(content, "7.3"));
}

/** The id of an index entry, before repeats are numbered. Spaces on both sides of a brace each count. */
export function indexIdOf(term: Inline[]): string {
  return `index-${transliterated(typedText(term))}`;
}

function protectedCode(code: number): string {
  const character = String.fromCodePoint(code);
  if (/[A-Za-z0-9]/.test(character)) return character;
  if (character === " ") return "-";
  return code > 0xffff ? `__${code.toString(16).padStart(6, "0")}` : `_${code.toString(16).padStart(4, "0")}`;
}

const PROTECTED_ASCII = Array.from({ length: 128 }, (_, code) => protectedCode(code));

function protect(name: string): string {
  return name.replace(/[^A-Za-z0-9]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return PROTECTED_ASCII[code] ?? protectedCode(code);
  });
}

const startWithLetter = (id: string) => id.replace(/^(?=[0-9_])/, "g_t");

/** The id of a node or an anchor. */
export function identifierOf(name: string): string {
  return /^top$/i.test(name) ? "Top" : startWithLetter(protect(name));
}

/** texi2any leaves alone the signs that Texinfo has commands for, and spells a few letters in its own way. */
const UNSPELLED = /[¡¿£ªº€≥≤°“”‘’„‚«»‹›•©®…≡→↦−★⊣⇒\u{10000}-\u{10ffff}]/u;
// biome-ignore format: a table
const SPELLINGS: Record<string, string> = {
  Å: "AA", å: "aa", Ð: "D", ð: "d", Þ: "TH", Ý: "Y", Е: "E", е: "e", Ц: "C", ц: "c", Ъ: "W", ъ: "w", Ь: "X", ь: "x",
  Ю: "yu", Я: "YA", я: "ya", г: "g", ӗ: "IO",
  中: "Zhong", 文: "Wen", 示: "Shi", 例: "Li", 第: "Di", 章: "Zhang", 另: "Ling", 个: "Ge", 一: "Yi", 学: "Xue", 習: "Xi",
};

/** Our own file names, and the ids of headings and index entries, spell other letters in ASCII. */
export function transliterated(name: string): string {
  return protect(/[^ -~]/.test(name) ? name.normalize("NFC").replace(/[^ -~]/gu, spell) : name);
}

function spell(letter: string): string {
  // Some of the library's spellings have kept Perl's escapes.
  return UNSPELLED.test(letter) ? letter : (SPELLINGS[letter] ?? unidecode(letter).replace(/\\([@${}\\])/g, "$1"));
}

export function headingIdOf(title: string): string {
  return startWithLetter(transliterated(title));
}

/** texi2any's limit, which leaves room for a suffix within the 255 bytes that disks allow. */
const LONGEST_FILE_NAME = 245;

/** The file that a link from another manual names. It is not transliterated. */
export function xrefFileOf(xrefName: string): string {
  return `${identifierOf(xrefName) === "Top" ? "index" : protect(xrefName).slice(0, LONGEST_FILE_NAME)}.html`;
}

/** Our own file name for a node, without `.html`. */
function baseNameOf(name: string): string {
  return identifierOf(name) === "Top" ? "index" : (transliterated(name) || protect(name)).slice(0, LONGEST_FILE_NAME);
}

/** Hands out file names, no two of which differ only by case. */
export class FileNames {
  readonly #taken = new Set<string>();
  /** How many names have been lengthened from each base, so that many clashes cost no more than one. */
  readonly #clashes = new Map<string, number>();

  take(name: string): string {
    const base = baseNameOf(name);
    let file = base;
    while (this.#taken.has(file.toLowerCase())) {
      const clash = (this.#clashes.get(base.toLowerCase()) ?? 0) + 1;
      this.#clashes.set(base.toLowerCase(), clash);
      file = clash <= 3 ? base + "_".repeat(clash) : `${base.slice(0, LONGEST_FILE_NAME - 8)}_${clash}_`;
    }
    this.#taken.add(file.toLowerCase());
    return `${file}.html`;
  }
}

/** Hands out ids, numbering the repeats. */
export class Identifiers {
  readonly #repeats = new Map<string, number>();

  has(id: string): boolean {
    return this.#repeats.has(id);
  }

  take(base: string): string {
    let id = base;
    for (let repeat = this.#repeats.get(base) ?? 0; this.#repeats.has(id); this.#repeats.set(base, repeat)) {
      id = `${base}-${++repeat}`;
    }
    this.#repeats.set(id, 0);
    return id;
  }
}
