import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formsWithCookies } from "../../src/lisp/autoload-cookies.ts";
import { nameOf, quotedNameOf, stringOf } from "../../src/lisp/datum.ts";
import { printDatum } from "../../src/lisp/printer.ts";
import { MAX_DEPTH, readDatum, readLisp } from "../../src/lisp/reader.ts";

const childrenOf = (datum) => datum.items ?? (datum.datum ? [datum.datum] : []);
const textsOf = (text, ranges) => ranges.map(({ start, end }) => text.slice(start, end));
const problemsIn = (text) => readLisp(text).problems.map(({ kind, position }) => `${kind} ${position}`);

/** A symbol is its name, and anything else its type and its children. */
function outline(datum) {
  const children = childrenOf(datum);
  return datum.name ?? (children.length > 0 ? `${datum.type}(${children.map(outline).join(" ")})` : datum.type);
}
const outlineOf = (text, options = {}) => readLisp(text, options).data.map(outline).join(" ");

describe("syntax", () => {
  test.each([
    [String.raw`?\( ?) ?" ?; ?\C-\M-x ?\^[ ?\x41 ?\N{EM DASH} ?😀`, Array(9).fill("constant").join(" ")],
    [String.raw`"a \" ) ;" b\ c "\\" ; d`, "string b c string"],
    ["1 -2. +.5 1e3 1.0e+INF #x1F 1+ - \\1 a...", "constant constant constant constant constant constant 1+ - 1 a..."],
    ['#<window 3 on notes> #&3"(" #s(a) #[b] #^[c]', "constant constant vector(a) vector(b) vector(c)"],
    [
      String.raw`(? ?') (? ?\[) (? a) [?a?(]`,
      "list(constant constant) list(constant constant) list(constant a) vector(constant constant)",
    ],
    ["#!/bin/sh -c 'exec (\na", "a"],
    ["#1=(a . #1#)", "label(list(a . constant))"],
    ["'(a) `(,b ,@c) #'d", "quote(list(a)) backquote(list(unquote(b) unquote(c))) function(d)"],
    ["(a#'b c'd\fe\u00a0f)", "list(a function(b) c quote(d) e f)"],
    ["(` (a (, b)))", "list(backquote(list(a list(unquote(b)))))"],
  ])("%s", (text, expected) => {
    expect(outlineOf(text)).toBe(expected);
    expect(problemsIn(text)).toEqual([]);
  });

  test("a range is read by itself, with positions in the whole text", () => {
    const text = "a (b c) d";
    expect(textsOf(text, readLisp(text, { start: 2, end: 4 }).data)).toEqual(["(b"]);
  });

  test("a dialect adds blanks and placeholders", () => {
    const dialect = { blanks: "§", metavariable: "µ", ellipsis: "…" };
    expect(outlineOf("a§b c-µ d… e...", { dialect })).toBe("a b placeholder d placeholder placeholder");
    expect(outlineOf("a§b c-µ d… e...")).toBe("a§b c-µ d… e...");
  });

  test("a name can be quoted in four ways", () => {
    const { data } = readLisp("'a #'b (quote c) (function d) 'nil e '(f)");
    expect(data.map(quotedNameOf)).toEqual(["a", "b", "c", "d", undefined, undefined, undefined]);
  });
});

test.each([
  [String.raw`"a\"b\\c\(d"`, 'a"b\\c(d'],
  [String.raw`"\n\t\e\s-\d"`, "\n\t\x1b -\x7f"],
  ['"a\\\nb\\ c"', "abc"],
  [String.raw`"\101\x42\ C\u00e9\U0001F600\N{U+2014}"`, "ABCé😀—"],
  [String.raw`"\C-a\^I\^?"`, "\x01\t\x7f"],
  [String.raw`"\C- \C-\\\S-a"`, "\0\x1cA"],
  ['"\\N{EM DASH}\\N{greek small\n  letter lambda}\\N{LINE FEED (LF)}\\N{CJK IDEOGRAPH-4E00}"', "—λ\n一"],
  [String.raw`"\N{HANGUL SYLLABLE GA}\N{OCTOPUS}\x0e9"`, "가🐙é"],
  ...[String.raw`\M-x \x3fffff \N{NO SUCH NAME}`, String.raw`\ud800 \xdfff \N{U+D800} \351 \xe9`].map((raw) => [
    `"${raw}"`,
    raw,
  ]),
])("the text of %s", (source, text) => expect(stringOf(readDatum(source, 0))).toBe(text));

test.each([
  ...[
    '#s(stem 3 "tall")',
    "#s(hash-table test equal data (a 1))",
    '#("ab" 0 1 (face bold))',
    '#[(x) "ab" [x] 1]',
    "'#1=(a #2=[b] #2# . #1#)",
    String.raw`(## #:fresh #x1F #24r1k #&3"a" 1.0e+INF \1.5 \-1 a\#b \?a a?b \. a\ b)`,
    String.raw`("\ud800\M-x\377" "\N{NO-BREAK SPACE}" ?\C-\M-x)`,
  ].map((text) => [text, text]),
  [String.raw`("a\N{EM DASH}\N{QUOTATION MARK}" ?\N{EM DASH} ?\N{SEMICOLON})`, String.raw`("a—\"" ?— ?\;)`],
  ['"a\tb\n\x01\\x41\\\nb"', String.raw`"a\tb\n\001\x41\ b"`],
  ["(#_a #_)", "(a ##)"],
])("%s is printed as %s", (source, printed) => expect(printDatum(readDatum(source, 0))).toBe(printed));

describe("shorthands", () => {
  const declaring = (value) => `\n;; Local Variables:\n;; read-symbol-shorthands: ${value}\n;; End:\n`;

  test.each([
    ["k-fire 'k-ash (k-) ak-b", '(("k-" . "kiln-"))', "kiln-fire quote(kiln-ash) list(kiln-) ak-b"],
    [String.raw`#_k-fire #:k-fire "k-fire" k\-fire`, '(("k-" . "kiln-"))', "k-fire constant string kiln-fire"],
    ["- -> /= -1 -ash", '(("-" . "kiln--") ("/" . "kiln/"))', "- -> /= constant kiln--ash"],
    ["k-a k-g-a", '(("k-" . "kiln-")\n;;   ("k-g-" . "glaze-"))', "kiln-a glaze-a"],
    ["a-x", '(("a-" . "b-") ("b-" . "c-"))', "b-x"],
    ["a-x b-x", '(("a-" . wrong) ("b-" . "c-"))', "a-x c-x"],
  ])("%s with %j", (code, value, expected) => expect(outlineOf(code + declaring(value))).toBe(expected));

  const block = declaring('(("k-" . "kiln-"))');

  test.each([
    ["in the first line", ';; -*- read-symbol-shorthands: (("k-" . "kiln-")) -*-\nk-fire'],
    ["before the last page", `k-fire${block}\f\n`],
    ["far from the end", `k-fire${block}${";\n".repeat(1500)}`],
  ])("do not count %s", (_, text) => expect(outlineOf(text)).toBe("k-fire"));

  test("hold on a cookie's line", () => {
    const text = `;;;###autoload (k-fire)${block}`;
    expect(formsWithCookies(text, readLisp(text)).map(({ datum }) => outline(datum))).toEqual(["list(kiln-fire)"]);
  });
});

describe("problems", () => {
  test.each([
    ["(a) '(b (c", "list(a) quote(list(b list(c)))", ["unclosed-form 4"]],
    ['(a "b) (c)', "list(a string)", ["unclosed-form 0", "unclosed-string 3"]],
    ["(a)) b", "list(a) invalid b", ["unexpected-closer 3"]],
    ["(a] b", "list(a) b", ["mismatched-closer 2"]],
    ["(a ') b\\", "list(a invalid) b invalid", ["missing-operand 3", "missing-operand 7"]],
  ])("of %s", (text, expected, problems) => {
    expect(outlineOf(text)).toBe(expected);
    expect(problemsIn(text)).toEqual(problems);
  });

  const nested = (depth) => `${"(".repeat(depth)}")"${")".repeat(depth)}`;

  test("nesting up to the limit is none", () => expect(problemsIn(nested(MAX_DEPTH))).toEqual([]));

  test.each([
    ["lists", nested(100_000)],
    ["quotes", `${"'".repeat(100_000)}a`],
  ])("%s past the limit are skipped, and the rest is read", (_, deep) => {
    expect(problemsIn(`${deep} after`)).toEqual([`too-deep ${MAX_DEPTH + 1}`]);
    expect(readLisp(`${deep} after`).data.map(nameOf)).toEqual([undefined, "after"]);
  });
});

describe("comments", () => {
  test("are found at any depth, but not in strings or characters", () => {
    const text = ';; One\n(a ?; ";" ; Two\n \' ; Three\n) ; Four';
    expect(textsOf(text, readLisp(text).comments)).toEqual([";; One", "; Two", "; Three", "; Four"]);
  });

  test("an autoload cookie marks the next top-level form, or the form on its own lines", () => {
    const cookie = ";;;###autoload";
    const text = `${cookie}\n;; A note.\n(a)\n(b\n${cookie}\n)\n${cookie} (c\n${cookie}   d)\n"\n${cookie}\n" (e)`;
    const forms = formsWithCookies(text, readLisp(text));
    const marked = forms.filter((form) => form.cookie).map(({ datum }) => datum);
    expect(forms).toHaveLength(5);
    expect(marked.map(outline)).toEqual(["list(a)", "list(c d)"]);
    expect(textsOf(text, marked[1].items)).toEqual(["c", "d"]);
  });
});

describe("properties", () => {
  const BITS = [..."()[]'`,@\"\\;?#&=<>^.1as \n\0§µ…😀", "#s(", "#1=", "\\C-", "\\N{", "(".repeat(MAX_DEPTH)];
  const anyText = fc.array(fc.constantFrom(...BITS), { maxLength: 40, size: "max" }).map((bits) => bits.join(""));

  test("any text is divided into data, comments and white space, with nothing lost or read twice", () => {
    const checkNesting = (siblings, outer) => {
      let at = outer.start;
      for (const datum of siblings) {
        if (datum.start < at || datum.end <= datum.start || datum.end > outer.end) expect.fail(outline(datum));
        checkNesting(childrenOf(datum), datum);
        at = datum.end;
      }
    };
    const holds = (text) => {
      const { data, comments, problems } = readLisp(text);
      checkNesting(data, { start: 0, end: text.length });
      checkNesting(comments, { start: 0, end: text.length });
      const rest = text.split("");
      for (const { start, end } of [...data, ...comments]) rest.fill(" ", start, end);
      expect(rest.filter((character) => character > " ")).toEqual([]);
      expect(problems.filter(({ position }) => position >= text.length)).toEqual([]);
    };
    fc.assert(fc.property(anyText, holds), { seed: 1, numRuns: 2000 });
  });

  test("what is printed reads back the same", () => {
    const content = fc.string({ unit: fc.constantFrom(..."ab1 ()[]\"';`,\\?#.\né😀"), minLength: 1 });
    const gap = fc.constantFrom(" ", "\n\t", ' ; ) "\n');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 5 },
        content.map((name) => ({ text: name.replace(/[^a-z]/gu, "\\$&"), expected: { name } })),
        content.map((string) => ({ text: `"${string.replace(/["\\]/g, "\\$&")}"`, expected: { string } })),
        tie("value").map(({ text, expected }) => ({ text: `'${text}`, expected: { quote: [expected] } })),
        fc.tuple(fc.array(tie("value"), { maxLength: 4 }), gap).map(([items, between]) => ({
          text: `(${items.map(({ text }) => text).join(between)})`,
          expected: { list: items.map(({ expected }) => expected) },
        })),
      ),
    }));
    const plain = (datum) => {
      if (datum.type === "symbol") return { name: datum.name };
      return datum.type === "string" ? { string: stringOf(datum) } : { [datum.type]: childrenOf(datum).map(plain) };
    };
    const holds = ({ text, expected }) => {
      const { data, problems } = readLisp(text);
      expect({ data: data.map(plain), problems }).toEqual({ data: [expected], problems: [] });
    };
    fc.assert(fc.property(value, holds), { seed: 1, numRuns: 1000 });
  });
});
