import type { Range } from "../../lisp/range.ts";
import type { Dialect } from "../../lisp/reader.ts";
import type { Inline } from "../../texinfo/tree.ts";

/**
 * Flattening turns an example into one string, with a sentinel, a private-use character, for each piece of markup.
 * A quote or a parenthesis inside the markup then cannot confuse the reader or the highlighter.
 */
export const SENTINEL = {
  /** `@var` and other styled text. It can be part of a symbol, whose name is then unknown. */
  metavariable: "\ue000",
  /** `@r`, references and other prose. */
  remark: "\ue001",
  /** `@r{[}` and the like, which mark the optional parts of a syntax template. */
  bracket: "\ue002",
  dots: "\ue003",
  point: "\ue004",
  result: "\ue005",
  equiv: "\ue006",
  expansion: "\ue007",
  print: "\ue008",
  error: "\ue009",
} as const;

const { metavariable, remark, bracket, dots, point, result, equiv, expansion, print, error } = SENTINEL;

/** The glyphs that introduce a result, an expansion, printed output or an error. */
export const OUTPUT_GLYPHS = result + equiv + expansion + print + error;
/** The sentinels that annotate code without being part of it. */
export const ANNOTATIONS = remark + bracket + point;

/** How the Lisp reader is to treat sentinels. */
export const EXAMPLE_DIALECT: Dialect = {
  blanks: ANNOTATIONS + OUTPUT_GLYPHS,
  metavariable: metavariable,
  ellipsis: dots,
};

const GLYPHS: Record<string, string> = { dots, enddots: dots, point, result, equiv, expansion, print, error };
const ANY_SENTINEL = new RegExp(`[${Object.values(SENTINEL).join("")}]`, "g");

/** A piece of markup, and the range of its sentinel. Anchors and index terms have an empty range. */
export interface Markup extends Range {
  inline: Inline;
}

export interface FlatText {
  text: string;
  markup: Markup[];
}

export function flatten(content: Inline[]): FlatText {
  let text = "";
  const markup: Markup[] = [];
  const addMarkup = (inline: Inline, sentinel: string) => {
    markup.push({ start: text.length, end: text.length + sentinel.length, inline });
    text += sentinel;
  };
  for (const inline of content) {
    if (inline.type !== "text") {
      addMarkup(inline, sentinelFor(inline));
      continue;
    }
    // A manual may use these private characters itself.
    if (inline.value.search(ANY_SENTINEL) < 0) {
      text += inline.value;
      continue;
    }
    let from = 0;
    for (const match of inline.value.matchAll(ANY_SENTINEL)) {
      text += inline.value.slice(from, match.index);
      addMarkup({ type: "text", value: match[0] }, metavariable);
      from = match.index + 1;
    }
    text += inline.value.slice(from);
  }
  return { text, markup };
}

function sentinelFor(inline: Inline): string {
  switch (inline.type) {
    case "anchor":
    case "indexTerm":
      return "";
    case "lineBreak":
      return "\n";
    case "glyph":
      return GLYPHS[inline.command] ?? metavariable;
    case "style": {
      if (inline.command !== "r" && inline.command !== "i") return metavariable;
      const [first] = inline.children;
      const isBracket = inline.children.length === 1 && first?.type === "text" && /^[[\]{}|]+$/.test(first.value);
      return isBracket ? bracket : remark;
    }
    case "math":
      return metavariable;
    default:
      return remark;
  }
}

/** The same text with ordinary characters for its sentinels, for the highlighter's grammars. */
export function withoutSentinels(text: string): string {
  return text.replace(ANY_SENTINEL, (sentinel) => (sentinel === metavariable ? "_" : " "));
}
