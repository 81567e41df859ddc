/** Splits text into words, and decides which differences of spelling count. */

export interface Span {
  text: string;
  /** `variable` is a parameter's name, or another metasyntactic variable. */
  style: "prose" | "code" | "variable";
}

export interface Word {
  key: string;
  /** The word, and the spaces and punctuation up to the next one. */
  spans: Span[];
  /** How many of `spans` come before that filler. */
  length: number;
}

/** Punctuation and “see” come and go with the form of a reference; quotes and dashes with the house style. */
const PROSE_FILLER = /\bsee\b|[\s.,;:!?()"'`“”‘’…·—–]+|-(?!\d)/gi;
const CODE_FILLER = /\s+|\.\.\.|…|(?<=[a-z])-(?=[a-z])/gi;
const PROSE_WORD = /[^\s.,;:!?()"'`“”‘’…·—–]+(?:[.,’'][^\s.,;:!?()"'`“”‘’…·—–]+)*/g;
const CODE_WORD = /[()[\]"]|[^\s()[\]"]+/g;

function spanKey({ text, style }: Span): string {
  if (style === "prose") return text.replaceAll("−", "-").replace(PROSE_FILLER, "").toLowerCase();
  return text
    .replace(CODE_FILLER, "")
    .replace(/[‘’]|`(?=[^\s`']+')/g, "'")
    .replaceAll("−", "-")
    .toLowerCase();
}

export function keyOf(spans: Span[]): string {
  let key = "";
  for (const span of spans) key += spanKey(span);
  return key;
}

/** Joined, the words' spans are the text again. Filler before the first word belongs to it. */
export function wordsOf(spans: Span[]): Word[] {
  const words: Word[] = [];
  let leading: Span[] = [];
  for (const { text, style } of spans) {
    let end = 0;
    const addFiller = (until: number) => {
      if (until > end) (words.at(-1)?.spans ?? leading).push({ text: text.slice(end, until), style });
    };
    for (const match of text.matchAll(style === "prose" ? PROSE_WORD : CODE_WORD)) {
      const span = { text: match[0], style };
      const key = spanKey(span);
      if (!key) continue;
      addFiller(match.index);
      words.push({ key, spans: [...leading, span], length: leading.length + 1 });
      leading = [];
      end = match.index + match[0].length;
    }
    addFiller(text.length);
  }
  return words;
}
