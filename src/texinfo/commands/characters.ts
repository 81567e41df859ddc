import { appendAll, appendText } from "../inline-list.ts";
import type { CommandTable, Parser } from "../parser.ts";
import { plainText } from "../text.ts";
import type { Inline } from "../tree.ts";
import { from, inline } from "./table.ts";

/** Commands of one character. Most of the empty ones guide TeX's spacing and hyphenation. */
const ESCAPES: Record<string, string> = {
  ...Object.fromEntries([..."@{}.!?&\\"].map((character) => [character, character])),
  ...Object.fromEntries([..." \t"].map((character) => [character, " "])),
  ...Object.fromEntries([...":-/|"].map((character) => [character, ""])),
};

// biome-ignore format: a table
const LETTERS: Record<string, string> = {
  AA: "Å", aa: "å", AE: "Æ", ae: "æ", DH: "Ð", dh: "ð", L: "Ł", l: "ł", O: "Ø", o: "ø", OE: "Œ", oe: "œ",
  ss: "ß", TH: "Þ", th: "þ", ordf: "ª", ordm: "º", exclamdown: "¡", questiondown: "¿",
  ampchar: "&", atchar: "@", backslashchar: "\\", comma: ",", hashchar: "#", lbracechar: "{", rbracechar: "}",
  guillemetleft: "«", guillemetright: "»", guillemotleft: "«", guillemotright: "»", guilsinglleft: "‹",
  guilsinglright: "›", quotedblbase: "„", quotedblleft: "“", quotedblright: "”", quoteleft: "‘", quoteright: "’",
  quotesinglbase: "‚", copyright: "©", registeredsymbol: "®", euro: "€", pounds: "£", textdegree: "°",
  geq: "≥", leq: "≤", TeX: "TeX", LaTeX: "LaTeX",
};

// biome-ignore format: a table
const GLYPHS: Record<string, string> = {
  result: "⇒", equiv: "≡", expansion: "↦", print: "⊣", error: "error→", point: "★",
  arrow: "→", bullet: "•", dots: "…", enddots: "...", minus: "−", tie: "\u00a0",
};

// biome-ignore format: a table
const ACCENTS: Record<string, string> = {
  "`": "\u0300", "'": "\u0301", "^": "\u0302", "~": "\u0303", "=": "\u0304", '"': "\u0308", ",": "\u0327",
  u: "\u0306", dotaccent: "\u0307", ringaccent: "\u030a", H: "\u030b", v: "\u030c", udotaccent: "\u0323",
  ogonek: "\u0328", ubaraccent: "\u0332", tieaccent: "\u0361",
};

function skipBraces(parser: Parser, name: string, content: Inline[]): void {
  if (!parser.take("{}")) appendAll(content, parser.braced(name));
}

function appendGlyph(parser: Parser, name: string, command: string, content: Inline[]): void {
  content.push({ type: "glyph", command, value: GLYPHS[command] ?? "" });
  skipBraces(parser, name, content);
}

/** An accent's letter stands in braces, or alone. */
function accented(parser: Parser, name: string): string {
  parser.skipSpaces();
  return parser.takeMatch(/[^@{}\s]/uy)?.[0] ?? plainText(parser.braced(name), true);
}

export const characterCommands: CommandTable = {
  ...from(ESCAPES, (value) => inline((_, __, content) => appendText(content, value))),
  ...from(LETTERS, (value) =>
    inline((parser, name, content) => {
      appendText(content, value);
      skipBraces(parser, name, content);
    }),
  ),
  ...from(GLYPHS, () => inline((parser, name, content) => appendGlyph(parser, name, name, content))),
  ...from(ACCENTS, (mark) =>
    inline((parser, name, content) => {
      const [letter = "", ...rest] = accented(parser, name).replace("ı", "i").replace("ȷ", "j");
      appendText(content, `${letter}${mark}${rest.join("")}`.normalize("NFC"));
    }),
  ),
  dotless: inline((parser, name, content) =>
    appendText(content, accented(parser, name).replace("i", "ı").replace("j", "ȷ")),
  ),
  "\n": inline((parser, _, content) => {
    // The line still ends, except for a definition's, which this continues.
    if (parser.flow === "line" && parser.bareBraces !== "grouping") parser.position--;
    else appendText(content, " ");
  }),
  "*": inline((_, __, content) => content.push({ type: "lineBreak" })),
  click: inline((parser, name, content) => appendGlyph(parser, name, parser.clickGlyph, content)),
  clickstyle: inline((parser) => {
    const at = parser.location();
    const glyph = parser.rawLine().replace(/[@{}]/g, "");
    if (Object.hasOwn(GLYPHS, glyph)) parser.clickGlyph = glyph;
    else
      parser.warn(
        "invalid-argument",
        at,
        `@clickstyle cannot use “@${glyph}”`,
        "Name a glyph, such as @arrow or @result.",
      );
  }),
  today: inline((parser, name, content) => {
    appendText(content, new Date().toLocaleDateString("en-US", { dateStyle: "long", timeZone: "UTC" }));
    skipBraces(parser, name, content);
  }),
  U: inline((parser, name, content) => {
    const digits = plainText(parser.braced(name), true).trim();
    const code = /^[0-9a-f]{1,6}$/i.test(digits) ? Number.parseInt(digits, 16) : 0;
    if (code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) {
      content.push({ type: "text", value: String.fromCodePoint(code), digits });
    } else {
      parser.error(
        "invalid-argument",
        parser.location(),
        `@U{${digits}} names no character`,
        "Give a code point in hex, as in @U{00E9}.",
      );
      appendText(content, `U+${digits}`);
    }
  }),
};
