/** Splits text into words, and decides which differences of spelling count. */

export interface Span {
  text: string;
  /** `variable` is a parameter's name, or another metasyntactic variable. */
  style: "prose" | "code" | "variable";
}

export interface Word {
  /** What is compared: the word in lower case, without filler. */
  key: string;
  /** The word with its filler: the spaces and punctuation around it. */
  spans: Span[];
  /** How many of `spans` come before the filler that follows it. */
  length: number;
}

/**
 * Ignored in comparisons. Punctuation and “see” change with the form of a reference, and quotes and dashes with the
 * manual's style.
 */
const PROSE_FILLER = /\bsee\b|[\s.,;:!?()"'`“”‘’…·—–]+|-(?!\d)/g;
const CODE_FILLER = /\s+|\.\.\.|…|(?<=[a-z])-(?=[a-z])/g;
const PROSE_WORD = /[^\s.,;:!?()"'`“”‘’…·—–]+(?:[.,’'][^\s.,;:!?()"'`“”‘’…·—–]+)*/g;
/** Matches a word that is its own key. Most words are, and this test is much faster than making a key. */
const IS_OWN_KEY = /^(?!see$)[a-z]+$/;
const CODE_WORD = /[()[\]"]|[^\s()[\]"]+/g;

function spanKey(text: string, style: Span["style"]): string {
  if (IS_OWN_KEY.test(text)) return text;
  const lower = text.toLowerCase();
  if (style === "prose") return lower.replaceAll("−", "-").replace(PROSE_FILLER, "");
  const bare = lower.replace(CODE_FILLER, "");
  return /[‘’`−]/.test(bare) ? bare.replace(/[‘’]|`(?=[^\s`']+')/g, "'").replaceAll("−", "-") : bare;
}

export function keyOf(spans: Span[]): string {
  let key = "";
  for (const { text, style } of spans) key += spanKey(text, style);
  return key;
}

const wordPattern = (style: Span["style"]) => (style === "prose" ? PROSE_WORD : CODE_WORD);

/**
 * Splits text into words without losing any of it. Filler up to a space belongs to the word before, and filler after a
 * space, such as "(see ", to the next word.
 */
export function wordsOf(spans: Span[]): Word[] {
  const words: Word[] = [];
  let opening: Span[] = [];
  let isOpen = true;
  const addFiller = (text: string, style: Span["style"]) => {
    const closing = isOpen ? "" : text === " " ? text : (/^\S*\s*/.exec(text)?.[0] ?? "");
    if (closing) words.at(-1)?.spans.push({ text: closing, style });
    if (closing.length < text.length) opening.push({ text: text.slice(closing.length), style });
    isOpen ||= closing !== closing.trimEnd();
  };
  for (const { text, style } of spans) {
    let end = 0;
    for (const word of text.match(wordPattern(style)) ?? []) {
      const start = text.indexOf(word, end);
      const key = spanKey(word, style);
      addFiller(text.slice(end, key ? start : start + word.length), style);
      end = start + word.length;
      if (!key) continue;
      words.push({ key, length: opening.push({ text: word, style }), spans: opening });
      opening = [];
      isOpen = false;
    }
    addFiller(text.slice(end), style);
  }
  words.at(-1)?.spans.push(...opening);
  return words;
}

/** False for brackets and quotes. All Lisp code has them, so they say nothing about a text's subject. */
export function isContentWord(key: string): boolean {
  return key.length > 1 || !'()[]"⇒'.includes(key);
}

/** The keys of the content words. This is faster than `wordsOf`. */
export function contentKeys(spans: Span[]): string[] {
  const keys: string[] = [];
  for (const { text, style } of spans) {
    for (const word of text.match(wordPattern(style)) ?? []) {
      const key = spanKey(word, style);
      if (key && isContentWord(key)) keys.push(key);
    }
  }
  return keys;
}

export function countWords(spans: Span[]): number {
  return contentKeys(spans).length;
}
