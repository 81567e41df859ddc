import { expect, test } from "vitest";
import { parseText } from "../../src/texinfo/parse.ts";
import { htmlOf, refuse } from "../manual/convert.ts";

const display = (tex) => htmlOf(`@displaymath\n${tex}\n@end displaymath`);

/** Tables as [cell|cell/cell|cell], and fractions, roots and words by name. */
const shapeOf = (html) =>
  html
    .replace(/<\/mtd><mtd[^>]*>/g, "|")
    .replace(/<\/mtr><mtr[^>]*>/g, "/")
    .replace(/<m(table|frac|root|text|over)\b[^>]*>/g, (_, tag) => (tag === "table" ? "[" : `${tag}[`))
    .replace(/<\/m(table|frac|root|text|over)>/g, "]")
    .replace(/<[^>]*>/g, "")
    .replaceAll("\u00a0", " ");

test.each([
  ["A x = b", "Ax=b"],
  [String.raw`\eqalign{a &= b \cr \noalign{\smallskip} [c] &= d \cr}`, "[a|=b/[c]|=d]"],
  [String.raw`\openup 2\jot \eqalignno{a &= b & (1) \cr c &= d & (2)}`, "[a|=b|(1)/c|=d|(2)]"],
  [String.raw`\displaylines{a \hfill\cr b \crcr}`, "[a/b]"],
  [String.raw`\pmatrix{\matrix{1 & 2 \cr 3 & 4} & 0 \cr 0 & {a \over b}}`, "([[1|2/3|4]|0/0|frac[ab]])"],
  [String.raw`\cases{1 & if $x$ is odd \cr 0 & x \ne y \cr}`, "{[1|text[if ]xtext[ is odd]/0|x≠y]"],
  [String.raw`a \over b \eqno(3)`, "frac[ab](3)"],
  [String.raw`\root 3 \of x + \hbox to 2em{\rm so on}`, "root[x3]+text[so on]"],
  [String.raw`\buildrel a \over =`, "over[=a]"],
  [String.raw`{n \atopwithdelims[] k}`, "[frac[nk]]"],
  [String.raw`\begin{matrix} a & b \\ c & d \end{matrix}`, "[a|b/c|d]"],
])("%s is typeset", (tex, shape) => expect(shapeOf(display(tex))).toBe(shape));

test("an alignment is laid out by classes, and has no inline style", () => {
  const html = htmlOf(String.raw`@math{\eqalign{a &= b}}`);
  expect(html).toMatch(/<mtd class="tml-right[^"]*flush-right">.*<mtd class="tml-left flush-left/);
  expect(html).not.toContain('style="p');
});

test("a formula that cannot be read is shown as it was written", () => {
  expect(display(String.raw`\matrix{a & b`)).toContain(String.raw`\matrix{a &amp; b`);
});

const TEX = "@tex\n\\beforedisplay\n$$ {a \\over b} $$\n@end tex\n";

test.each([
  [TEX, 1],
  [`@iftex\n${TEX}@end iftex\n`, 1],
  [`${TEX}@ifinfo\na/b\n@end ifinfo\n`, 1],
  [`${TEX}@ifinfo\na/b\n@end ifinfo\n@ifhtml\na/b\n@end ifhtml\n`, 0],
  [`${TEX}\n@ifnottex\na/b\n@end ifnottex\n`, 0],
  [`@ifnottex\na/b\n@end ifnottex\n${TEX}`, 0],
  ["@tex\n$$\\vbox{\\halign{#\\cr a\\cr}}$$\n@end tex\n", 0],
])("%j has %i displayed formula", (source, count) => {
  const { blocks } = parseText(source, { report: refuse, texMath: true });
  expect(blocks.filter(({ type }) => type === "displayMath")).toHaveLength(count);
});

test.each([
  [String.raw`\gdef\norm#1{\|#1\|} \gdef\len{\norm}`, String.raw`\len{a_{1}}+\norm b`, String.raw`\|a_{1}\|+\|b\|`],
  [String.raw`\gdef\loop{a\loop}`, String.raw`\loop`, String.raw`\loop`],
  [String.raw`\gdef\pi{\ifmmode p\fi}`, String.raw`\pi`, String.raw`\pi`],
])("after %s, the formula %s is %s", (definitions, formula, expected) => {
  const source = `@tex\n${definitions}\n@end tex\n@math{${formula}}`;
  const [paragraph] = parseText(source, { report: refuse, texMath: true }).blocks;
  expect(paragraph.children[0].children[0].value.replaceAll(" ", "")).toBe(expected);
});
