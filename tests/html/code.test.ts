import { readFileSync } from "node:fs";
import fc from "fast-check";
import { toHtml } from "hast-util-to-html";
import { describe, expect, test } from "vitest";
import { commentOut } from "../../src/html/code/comment-out.ts";
import { createHighlighter, TOKEN_CLASSES } from "../../src/html/code/highlighter.ts";
import { plainText } from "../../src/texinfo/text.ts";
import { example, firstExample, render, textOf, trial, withClass } from "../support/code-examples.ts";

const highlighter = await createHighlighter();
const highlight = (code, opening = "example") => render(example(code, opening), highlighter);
const coloured = (pre, className) => withClass(pre, className).map(textOf);
const preformatted = (code) => firstExample(trial(example(code)).node.blocks).text;
const PICTURE = "------ Buffer: notes ------\n(if \"it's @point{}open\n------ Buffer: notes ------";

/** What the copy button gives: it takes the children of the `<code>` as parts. */
function copied(pre) {
  const parts = pre.children[0].children.map((child) => ({
    text: textOf(child),
    output: child.properties?.className?.includes("output") ?? false,
  }));
  return commentOut(parts);
}

describe("the language of an example", () => {
  test.each([
    ["elisp", "(car pair)"],
    ["elisp", ";; Only a comment."],
    ["elisp", "fill-column\n     @result{} 70"],
    ["elisp", ":type '(repeat string)"],
    ["elisp", "(if @var{test} @var{then})"],
    ["elisp", `${PICTURE}\n\n(point)`],
    ["c", "static int\ncount (void)\n@{\n  return 0;\n@}"],
    ["c", 'DEFUN ("twice", Ftwice, Stwice, 1, 1, 0,'],
    ["c", "env->make_thing (env, 3);"],
    [undefined, PICTURE],
    [undefined, " --- ---\n|   |   |--> nil\n --- ---"],
    [undefined, "emacs --batch --eval '(car nil)'"],
    [undefined, "(cd src; make)   # in a subshell"],
    [undefined, "M-x count-words @key{RET}"],
    [undefined, "(Nothing to undo)"],
    [undefined, "@var{shape} ::= (list @var{size})"],
    [undefined, "(lambda @var{args} @r{[}@var{doc}@r{]})"],
    [undefined, "twice is a function.\n\n(twice NUMBER)"],
    [undefined, "[Section]\nkey=value"],
  ])("is %s for %j", (language, code) => {
    expect(highlight(code).properties.dataLanguage).toBe(language);
  });

  test.each([
    ["lisp", "elisp", "when ; note"],
    ["example emacs-lisp", "elisp", "when ; note"],
    ["example C", "c", "x; /* note */"],
    ["example sh", "shell", "ls # note"],
    ["example python", "python", "pass # note"],
    ["example js", "javascript", "x; // note"],
    ["example json", "json", "[1] // note"],
    ["example html", "xml", "<p><!-- note --></p>"],
    ["example makefile", "make", "all: # note"],
    ["example diff", "diff", "# note"],
  ])("follows @%s", (opening, language, code) => {
    const pre = highlight(code, opening);
    expect(pre.properties.dataLanguage).toBe(language);
    expect(coloured(pre, "c").join()).toContain("note");
  });

  test("is plain text where the declared one is unknown", () => {
    expect(toHtml(highlight("(car x)", "example cobol"))).toMatch(/^<pre><code>\(car x\)\n?<\/code><\/pre>$/);
  });
});

describe("colours", () => {
  test("are classes, as Emacs would give them", () => {
    const pre = highlight(`(defun greet (when &optional list) ; Hi.\n  (when list (tell "you" :to ?a '(if so))))`);
    const found = Object.fromEntries(["k", "f", "t", "c", "s", "b", "n"].map((name) => [name, coloured(pre, name)]));
    expect(found).toMatchObject({ f: ["greet"], t: ["&optional"], c: ["; Hi."], s: ['"you"'], b: [":to"], n: ["?a"] });
    expect(found.k).toContain("defun");
    expect(found.k).not.toContain("if");
    expect(toHtml(pre)).not.toContain("style");
  });

  test("treat C as C", () => {
    const pre = highlight('int n = 0; /* it\'s */\nreturn tell ("x");');
    expect(["t", "c", "k", "s"].map((name) => coloured(pre, name))).toEqual([
      ["int"],
      ["/* it's */"],
      ["return"],
      ['"x"'],
    ]);
  });

  test("are not derailed by remarks, messages or pictures", () => {
    const pre = highlight(
      `(f @r{a 5" nail} "one")\n  @print{} say "hi\n  @error{} Can't; won't\n${PICTURE}\n(when "two")`,
    );
    expect([coloured(pre, "s"), coloured(pre, "k"), coloured(pre, "c")]).toEqual([['"one"', '"two"'], ["when"], []]);
  });

  test("hold the markup inside a string or comment", () => {
    const html = toHtml(highlight('(f "a @var{b} c") ; @r{d}'));
    expect(html).toContain('<span class="s">"a <var>b</var> c"</span>');
    expect(html).toContain('<span class="c">; <r>d</r></span>');
  });

  test("are for code, and not for a value", () => {
    const pre = highlight('(f "a") @result{} (if "b")');
    expect([coloured(pre, "s"), coloured(pre, "k")]).toEqual([['"a"'], []]);
  });

  test("are absent without a highlighter, while links remain", () => {
    expect(toHtml(render(example('(car "a")')))).toContain(
      '(<a class="symbol" href="Library.html#index-car">car</a> "a")',
    );
  });

  test.each(TOKEN_CLASSES)("of class %s have a contrast of 4.5 in both themes", (name) => {
    const css = readFileSync(new URL("../../src/styles/code.css", import.meta.url), "utf8");
    const [, light, dark] = new RegExp(`\\.${name} \\{\\s*color: light-dark\\(#(\\w{6}), #(\\w{6})\\)`).exec(css);
    const luminance = (hex) =>
      [...Buffer.from(hex, "hex")]
        .map((byte) => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4))
        .reduce((sum, channel, index) => sum + channel * [0.2126, 0.7152, 0.0722][index], 0.05);
    expect(luminance("f6f5f1") / luminance(light)).toBeGreaterThanOrEqual(4.5);
    expect(luminance(dark) / luminance("1b1d23")).toBeGreaterThanOrEqual(4.5);
  });
});

describe("what is not input", () => {
  test.each([
    ["(f)\n  @result{} (a\n     b)\n(g)", { value: ["⇒ (a", "b)"] }],
    ["(f) @result{} 3 ; three", { value: ["⇒ 3"] }],
    ["(m x) @expansion{} (car x)", { value: ["↦ (car x)"] }],
    ["(f)\n@print{} hello\n@result{} t", { printed: ["⊣ hello"], value: ["⇒ t"] }],
    ["(f)\n@error{} It broke", { signalled: ["error→ It broke"] }],
    ["(f) ; => 3\n(g) ; Not a result.", { value: ["; => 3"] }],
  ])("is marked line by line in %j", (code, expected) => {
    const pre = highlight(code);
    const marked = ["value", "printed", "signalled"].map((name) => [name, coloured(pre, name)]);
    expect(Object.fromEntries(marked.filter(([, lines]) => lines.length > 0))).toEqual(expected);
  });
});

describe("the text of an example", () => {
  test("keeps its anchors, without their splitting a name", () => {
    const pre = render(example("@anchor{a}(ca@anchor{b}r x)@anchor{c}"));
    expect(toHtml(pre).match(/<anchor>/g)).toHaveLength(3);
    expect(coloured(pre, "symbol")).toEqual(["car"]);
  });

  test("is unchanged at any depth of nesting", () => {
    // The first is short enough to be analyzed, and the second is not.
    for (const depth of [5000, 20_000]) {
      const code = `${"('".repeat(depth)}x`;
      expect(textOf(highlight(code)).trimEnd()).toBe(code);
    }
  });

  test("is unchanged, and gives a copy button all it needs", () => {
    const bits = [
      ..."()[]'`,\"\\;?#. \t\n\n",
      ...["car", "(let ", "(mapcar '", "fill-column", "=> ", "int x;", "😀", "\ue000", "\ue005", `\n${PICTURE}\n`],
      ...["@var{v}", "@r{it's \"}", "@r{[}", "@dots{}", "@point{}", "@result{}", "@print{}", "@error{}", "@equiv{}"],
    ];
    const codes = fc.array(fc.constantFrom(...bits), { maxLength: 30, size: "max" }).map((some) => `(${some.join("")}`);
    const holds = (code) => {
      const text = preformatted(code);
      const pre = highlight(code);
      expect(textOf(pre)).toBe(plainText(text.children, true));
      // Colours do not change what is copied, and copying adds only comment marks and white space.
      expect(copied(pre)).toBe(copied(render(example(code))));
      expect(copied(pre).replace(/[;\s]/g, "")).toBe(textOf(pre).replace(/[;\s]/g, ""));
      // Every piece of output is a child of the `<code>`, where the button looks for it.
      expect(pre.children[0].children).toEqual(expect.arrayContaining(withClass(pre, "output")));
    };
    fc.assert(fc.property(codes, holds), { seed: 1, numRuns: 400 });
  });
});

describe("the copied text", () => {
  test.each([
    ["(+ 1 2) @result{} 3 ; three", "(+ 1 2) ;; ⇒ 3 ; three"],
    ["(f)\n  @result{} (a\n     b)\n(g)", "(f)\n  ;; ⇒ (a\n  ;;    b)\n(g)"],
    ["(f) @result{}\n(a\n b)\n(g)", "(f) ;; ⇒\n;; (a\n;;  b)\n(g)"],
    ['(f)\n@result{} "a\n(b)"\nx\n@result{} 1', '(f)\n;; ⇒ "a\n;; (b)"\nx\n;; ⇒ 1'],
    ["(f)\n@print{} (half\n@print{} more\n(g)", "(f)\n;; ⊣ (half\n;; ⊣ more\n(g)"],
    ["(f)\n@error{} It broke:\n   (very badly)\n(g)", "(f)\n;; error→ It broke:\n;;    (very badly)\n(g)"],
    ["(m x)\n@expansion{} (car\n   x)", "(m x)\n;; ↦ (car\n;;    x)"],
    ["(f)\n=> (1\n    2)", "(f)\n;; => (1\n;;     2)"],
    ["(progn @r{do the work} (g))", "(progn ;; do the work\n (g))"],
    ['(f "@r{fi}") ; @r{A remark.}', '(f "fi") ; A remark.'],
    [
      "(f)\n--- Buffer: a ---\n(x)\n\n(y)\n--- Buffer: a ---\n(g)",
      "(f)\n;; --- Buffer: a ---\n;; (x)\n\n;; (y)\n;; --- Buffer: a ---\n(g)",
    ],
    ["--- Buffer: a ---\ntext\n\n(g)", ";; --- Buffer: a ---\n;; text\n\n(g)"],
    ["$ ls notes\nnotes\n\n(g) @result{} t", ";; $ ls notes\n;; notes\n\n(g) ;; ⇒ t"],
    ["make @r{or} make all", "make or make all"],
  ])("of %j", (code, expected) => {
    expect(copied(highlight(code)).trimEnd()).toBe(expected);
  });
});
