import { fromHtml } from "hast-util-from-html";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fuzz, hazardsIn } from "../../scripts/fuzz.ts";
import { trailOf } from "../../src/manual/outline.ts";
import { TexinfoFailure } from "../../src/texinfo/diagnostics.ts";
import { LIMITS } from "../../src/texinfo/limits.ts";
import { collector, htmlOf, manualFrom, pagesOf } from "../manual/convert.ts";
import { scratchFolder } from "../support/scratch.ts";

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");
const ignore = () => {};

describe("a limit stops the reading, with file, line and cause", () => {
  const doubling = `@set v0 ${"x".repeat(999)}\n${times(40, (n) => `@set v${n + 1} @value{v${n}}@value{v${n}}\n`)}`;
  const squaring = `@macro m {a}\n${"\\a\\".repeat(9000)}\n@end macro\n`;

  test.each([
    ["braces", "@b{".repeat(1e5), "nesting-too-deep", 1],
    ["blocks", "@quotation\n".repeat(1e5), "nesting-too-deep", 102],
    ["footnotes", "@footnote{".repeat(1e5), "nesting-too-deep", 1],
    ["index entries", "@cindex a ".repeat(1e5), "nesting-too-deep", 1],
    ["conditionals", "@ifhtml\n".repeat(1e5), "nesting-too-deep", 101],
    ["a recursive macro", "@rmacro r\n@r{}.\n@end rmacro\n@r", "expansion-too-deep", 4],
    ["two macros", "@macro a\n@b\n@end macro\n@macro b\n@a\n@end macro\n@a", "expansion-too-deep", 7],
    ["values that double", `${doubling}@value{v40}`, "expansion-too-large", 42],
    ["a macro that multiplies", `${squaring}@m{${"x".repeat(9000)}}`, "expansion-too-large", 4],
    ["a heading", `@chapter ${"x".repeat(1e5)}`, "title-too-long", 1],
    ["characters", "x".repeat(LIMITS.manualCharacters + 1), "file-too-large", 1],
    ["lines", "x\n".repeat(LIMITS.linesAndCommands + 1), "file-too-large", LIMITS.linesAndCommands + 1],
    ["commands", "@*".repeat(LIMITS.linesAndCommands + 1), "file-too-large", 1],
    ["anchors", times(LIMITS.targets, (n) => `@anchor{a${n}}\n`), "file-too-large", LIMITS.targets],
    ["indices", times(200, (n) => `@defindex i${n}\n`), "too-many-indices", 95],
    ["faults", "}\n".repeat(1e5), "too-many-faults", 1001],
  ])("%s", (_, source, code, line) => {
    const read = () => manualFrom(source, { report: ignore });
    expect(read).toThrow(TexinfoFailure);
    expect(read).toThrow(`text.texi:${line}: `);
    expect(read).toThrow(expect.objectContaining({ diagnostic: expect.objectContaining({ code }) }));
  });

  test("definitions, whether signatures or items", () => {
    const limit = vi.spyOn(LIMITS, "definitions", "get").mockReturnValue(2);
    onTestFinished(() => limit.mockRestore());
    const source = "@defun fire\n@defunx cool\n@end defun\n@ftable @code\n@item glaze-pot\nGlazes.\n@end ftable";
    expect(() => manualFrom(source, { role: "own" })).toThrow("text.texi:5: this manual has more than 2 definitions");
  });

  test.each([`@math{a^2${"+x".repeat(50)}}`, `@html\n${"<br>".repeat(100)}\n@end html`])(
    "the tags of a formula or of raw HTML (%#)",
    (source) => {
      const limit = vi.spyOn(LIMITS, "pageElements", "get").mockReturnValue(100);
      onTestFinished(() => limit.mockRestore());
      expect(() => htmlOf(source)).toThrow("text.texi:3: the page of this node has more than 100 pieces");
    },
  );

  test("an index is printed only so often", () => {
    expect(() => manualFrom("@printindex cp\n".repeat(11))).toThrow("[too-many-printings] text.texi:11: ");
  });
});

// More than a call can take as arguments, and enough that quadratic work would outlast the test.
describe("sheer size is no fault", () => {
  const MANY = 150_000;
  const CAR = "@defun car\n@end defun\n";

  test.each([
    ["a line", `@asis{${"@var{x} ".repeat(MANY)}}`, "<var>"],
    ["an enumeration of names", CAR + "@code{car}, ".repeat(MANY), "<code>car"],
    ["a table", `@table @asis\n${"@item x\n".repeat(MANY)}@end table`, "</dt>"],
    ["a list's preamble", `@itemize\n${"x\n\n".repeat(MANY)}@end itemize`, "<p>"],
    ["an example", `@lisp\n${"(x\n\n".repeat(MANY)}@end lisp`, "(x"],
  ])("%s", (_, source, part) => expect(htmlOf(source).split(part)).toHaveLength(MANY + 1));

  test("40,000 nodes, each below the last and each with a broken reference", () => {
    const source = `@node n0\n${times(4e4, (n) => `@node n${n + 1},,,n${n}\n@ref{m${n}}\n`)}`;
    const manual = manualFrom(source);
    let faults = 0;
    expect(pagesOf(manual, { report: () => faults++ }).size).toBe(40_002);
    expect(faults).toBe(4e4);
    expect(trailOf(manual.nodes.at(-1)).length).toBeLessThanOrEqual(LIMITS.nodeDepth);
  });

  test("raw HTML that is nested too deeply is shown as text", () => {
    const { faults, report } = collector();
    expect(htmlOf(`@html\n${"<b>".repeat(1900)}\n@end html`, { report })).toBe("&lt;b>".repeat(1900));
    expect(faults).toEqual([expect.stringContaining("[html-too-large] text.texi:5: ")]);
  });
});

// Every JavaScript object has these properties. Each must give what a name that differs in one letter gives.
describe.each([
  ["constructor", "structor", "structer"],
  ["toString", "tring", "trung"],
  ["__proto__", "proto", "prota"],
])("%s is a name like any other", (name, part, changedPart) => {
  function convert(template, name) {
    const { faults, report } = collector();
    return [htmlOf(template.replaceAll("NAME", name), { report }), ...faults];
  }

  test.each([
    "@NAME{x}",
    "@value{NAME}",
    "@set NAME x\n@value{NAME}",
    "@macro m {NAME}\n\\NAME\\\n@end macro\n@m{x}",
    "@macro NAME\nx\n@end macro\n@NAME{} x",
    "@alias NAME = code\n@NAME{x}",
    "@defindex NAME\n@NAMEindex x\n@printindex NAME\nx",
    "@table @NAME\n@item x\n@end table",
    "@itemize @NAME\n@item x\n@end itemize",
    "@clickstyle @NAME\n@click{} x",
    "@example NAME\n(NAME x)\n@end example",
    "@lisp\n(NAME 'NAME x)\n@end lisp",
    "@deffn NAME NAME x\n@end deffn\n@code{NAME} @ref{NAME,,,NAME}",
    "@documentlanguage NAME\n@end NAME\n@xref{Top}. x",
  ])("in %j", (template) => {
    const ordinary = convert(template, name.replace(part, changedPart));
    expect(ordinary[0]).not.toBe("");
    expect(convert(template, name)).toEqual(ordinary.map((text) => text.replaceAll(changedPart, part)));
  });
});

describe("no script gets into a page", () => {
  test.each([
    "@html\n<script>alert(1)</script><p onclick='alert(1)' style='color:red'>x</p>\n@end html",
    "@html\n<a href='javascript:alert(1)'>x</a><iframe src='a'></iframe><img src=a onerror=alert(1)>\n@end html",
    "@inlineraw{html, <svg onload=alert(1)>}@inlineraw{html, <scr}@inlineraw{html, ipt>}",
    "@url{javascript:alert(1)} @uref{ JaVa\x01Script:alert(1), x} @url{\x01javascript:alert(1)} @url{data:text/html;x}",
    '@url{a" onclick="alert(1)} @email{a" onclick="alert(1)} @acronym{a, " onclick="alert(1)}',
    "@anchor{<script>}@ref{<script>} @ref{a,,,javascript:alert(1)}\n@cindex <script>\n@printindex cp",
    "@math{\\href{javascript:alert(1)}{x}} @math{\\text{<script>alert(1)</script>}} @math{\\color{red}x^2}",
  ])("%j", (source) => expect(hazardsIn(fromHtml(htmlOf(source, { report: ignore }), { fragment: true }))).toEqual([]));

  test("the search for hazards finds them", () => {
    const page = fromHtml('<script></script><a href=" javascript:x" onclick="x" style="x"></a>', { fragment: true });
    expect(hazardsIn(page)).toEqual(["<script>", "href", "onClick", "style"]);
  });

  test("an SVG image is never a file of the site, where its scripts would run", () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><script>alert(1)</script></svg>';
    const folders = [scratchFolder({ "a.svg": svg, "b.png": svg })];
    expect(htmlOf("@image{a}@image{b}", { folders }).match(/src="[^,"]*/g)).toEqual(
      Array(2).fill('src="data:image/svg+xml;base64'),
    );
  });
});

test("mutated manuals give pages or a clear failure", () => {
  const { pages, failures } = fuzz({ seed: 30, runs: 1500 });
  expect(pages).toBeGreaterThan(1000);
  expect(failures).toBeGreaterThan(0);
});
