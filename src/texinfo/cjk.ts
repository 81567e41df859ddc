/** Chinese and Japanese, which put no spaces between words, and Korean, which does. */

import { glyphText, lineText, plainText, REFERENCE_LEADS, referenceLabel } from "./text.ts";
import type { Block, Document, Inline, Text } from "./tree.ts";
import { walk } from "./walk.ts";

const LETTERS = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}ーｰﾞﾟ０-９Ａ-Ｚａ-ｚ`;
const UNSPACED_LETTER = new RegExp(`[${LETTERS}]`, "u");
const WIDE_SIGN = /[\u3000-\u303f\u309b\u309c\u30a0\u30fb\ufe10-\ufe1f\ufe30-\ufe6f\uff01-\uff65\uffe0-\uffe6]/;
/** Western text has these too, so they count as wide only beside a character that is. */
const SHARED_SIGN = /[“”‘’…‥—―·※]/;
const HAN = /\p{sc=Han}/gu;
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/gu;
const HANGUL = /\p{sc=Hangul}/gu;
/** Common characters that only one of the two ways of writing Chinese has. */
const SIMPLIFIED = /[这个们说为会时来对发过后开关数变载设应实现与从书]/g;
const TRADITIONAL = /[這個們說為會時來對發過後開關數變載設應實現與從書]/g;

/** A quick test, which spares other manuals all the work here. */
export const hasCjk = (text: string) =>
  /[\u3000-\u9fff\uac00-\ud7a3\ud840-\ud888\uf900-\ufaff\uff01-\uff9f]/.test(text);

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** Korean and Japanese both use Chinese characters, but never nearly alone. */
function languageOf(text: string): string {
  const [han, kana, hangul] = [count(text, HAN), count(text, KANA), count(text, HANGUL)];
  if (hangul > kana && 4 * hangul > han) return "ko";
  if (10 * kana > han) return "ja";
  return count(text, TRADITIONAL) > count(text, SIMPLIFIED) ? "zh-Hant" : "zh";
}

/** The language of a manual that is mostly in Chinese, Japanese or Korean, or else "". */
export function guessLanguage({ title, blocks }: Document): string {
  let prose = lineText(title);
  const headings: string[] = [];
  walk(blocks, (element) => {
    if (element.type === "heading") headings.push(lineText(element.children));
    if (element.type !== "paragraph" && element.type !== "heading") return element.type !== "example";
    for (const inline of element.children) if (inline.type === "text") prose += ` ${inline.value}`;
    return false;
  });
  // A word has about two characters. The headings count too, since a long licence is often left in English.
  const words = (count(prose, HAN) + count(prose, KANA) + count(prose, HANGUL)) / 2;
  const isMostly = words > count(prose, /[a-z]{2,}/gi) || 3 * headings.filter(hasCjk).length > 2 * headings.length;
  return isMostly ? languageOf(prose) : "";
}

function needsNoSpace(before: string, after: string): boolean {
  if (WIDE_SIGN.test(before) || WIDE_SIGN.test(after)) return true;
  const sides = [before, after];
  const isLetter = (side: string) => UNSPACED_LETTER.test(side);
  return sides.some(isLetter) && sides.every((side) => isLetter(side) || SHARED_SIGN.test(side));
}

/** What a reader sees of `content`, in order. Only a `Text` may be changed: a string stands for anything else. */
function piecesOf(content: Inline[]): (Text | string)[] {
  return content.flatMap((inline): (Text | string)[] => {
    switch (inline.type) {
      case "text":
        return [inline];
      case "style":
        return piecesOf(inline.children);
      case "url":
      case "email":
        return inline.children.length > 0 ? piecesOf(inline.children) : [inline.address];
      case "abbreviation":
        return [...piecesOf(inline.children), ...piecesOf(inline.meaning)];
      case "reference": {
        // The space in a node's name is part of its address.
        const label = referenceLabel(inline);
        const name = label ? piecesOf(label) : [lineText(inline.node)];
        return [REFERENCE_LEADS[inline.command], ...name, ...piecesOf(inline.book)];
      }
      case "glyph":
        return [glyphText(inline, false)];
      case "anchor":
      case "indexTerm":
      case "footnote":
      case "rawHtml":
        return [];
      default:
        return ["\ufffc"];
    }
  });
}

function joinLinesOf(content: Inline[]): void {
  const pieces = piecesOf(content);
  const whole = pieces.map((piece) => (typeof piece === "string" ? piece : piece.value)).join("");
  const dropped = new Set<number>();
  for (const { 0: space, index } of whole.matchAll(/[ \t\n]+/g)) {
    if (!space.includes("\n")) continue;
    const end = index + space.length;
    const before = [...whole.slice(Math.max(0, index - 2), index)].at(-1) ?? "";
    const [after = ""] = whole.slice(end, end + 2);
    if (needsNoSpace(before, after)) for (let at = index; at < end; at++) dropped.add(at);
  }
  let start = 0;
  for (const piece of pieces) {
    const { length } = typeof piece === "string" ? piece : piece.value;
    if (typeof piece !== "string")
      piece.value = piece.value.replace(/[ \t\n]/g, (space, at: number) => (dropped.has(start + at) ? "" : space));
    start += length;
  }
}

/** Removes the line breaks of filled text where they would show as a space that the language does not have. */
export function joinUnspacedLines(blocks: Block[], language: string): void {
  walk(blocks, (element) => {
    if (element.type === "container") return element.command !== "flushleft" && element.command !== "flushright";
    const content =
      element.type === "menuEntry" ? element.description : element.type === "paragraph" && element.children;
    if (!content) return true;
    const text = plainText(content, true);
    if (!text.includes("\n") || !hasCjk(text)) return true;
    const own = languageOf(text);
    if (own !== "ko" && (own === "ja" || !language.startsWith("ko"))) joinLinesOf(content);
    return true;
  });
}
