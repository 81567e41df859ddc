import fc from "fast-check";
import { expect, test } from "vitest";
import { identifierOf } from "../../src/manual/names.ts";
import { parseText } from "../../src/texinfo/parse.ts";
import { plainText } from "../../src/texinfo/text.ts";
import { collector, htmlOf, manualFrom, refuse } from "../manual/convert.ts";
import { outline } from "./outline.ts";

const check = (...property) => fc.assert(fc.property(...property), { seed: 30, numRuns: 200 });
const parse = (text) => parseText(text, { report: refuse });
const escaped = (text) => text.replace(/[@{}]/g, "@$&");
const word = fc.stringMatching(/^w[a-z]{1,6}$/);
const line = fc.string({ unit: fc.constantFrom(..."@{}\\,`'-<& \tcé😀"), minLength: 1 }).map((text) => `${text}.`);

/** Well-formed Texinfo, and the words that it shows. */
const around = (inner, ...templates) =>
  fc.tuple(fc.constantFrom(...templates), fc.array(inner, { minLength: 1, maxLength: 3 })).map(([template, parts]) => ({
    source: template.replace("%", () => parts.map((part) => part.source).join("\n")),
    words: parts.flatMap((part) => part.words),
  }));
const { block } = fc.letrec((tie) => ({
  inline: fc.oneof(
    { maxDepth: 3 },
    word.map((source) => ({ source, words: [source] })),
    around(tie("inline"), "@code{%}", "@emph{%}", "@r{%}", "@url{a, %}", "@inlinefmt{html, %}"),
  ),
  block: fc.oneof(
    { maxDepth: 3 },
    around(tie("inline"), "%\n", "@example\n%\n@end example", "@cindex x\n%\n"),
    around(
      tie("block"),
      "@quotation\n%\n@end quotation",
      "@itemize\n@item\n%\n@end itemize",
      "@table @code\n@item x\n%\n@end table",
      "@multitable {a}\n@item\n%\n@end multitable",
      "@defun f\n%\n@end defun",
      "@ifnottex\n%\n@end ifnottex",
    ),
  ),
}));

test("a page shows every word of its source, once and in order", () => {
  check(block, ({ source, words }) => {
    const shown = htmlOf(source).replace(/<[^>]*>/g, " ");
    expect(shown.match(/\bw[a-z]+/g)).toEqual(words);
  });
});

test("a macro or a conditional around blocks changes nothing", () => {
  check(block, ({ source }) => {
    const expected = outline(parse(source));
    expect(outline(parse(`@macro m\n${source}\n@end macro\n@m{}`))).toEqual(expected);
    expect(outline(parse(`@ifclear x\n${source}\n@end ifclear\n@ifset x\n${source}\n@end ifset`))).toEqual(expected);
  });
});

test("an example keeps escaped text, and @verbatim any text, character for character", () => {
  check(fc.array(line, { minLength: 1 }), (lines) => {
    const text = lines.join("\n");
    const { blocks } = parse(`@example\n${escaped(text)}\n@end example\n@verbatim\n${text}\n@end verbatim`);
    expect(blocks.map((example) => plainText(example.blocks[0].children, true))).toEqual([text, text]);
  });
});

test("a fault is reported at its own line, whatever stands before it", () => {
  check(fc.array(block), (blocks) => {
    const before = blocks.map(({ source }) => `${source}\n@c a comment\n`).join("");
    const { faults, report } = collector();
    parseText(`${before}@qqqqq`, { report });
    expect(faults).toEqual([expect.stringContaining(`text.texi:${before.split("\n").length}: unknown command`)]);
  });
});

test("different nodes get different ids, and files that any disk can hold", () => {
  const name = fc.string({ unit: fc.constantFrom(..."aAéeE/._-1語😀"), minLength: 1, maxLength: 4 });
  check(fc.uniqueArray(name), (names) => {
    const { nodes } = manualFrom(names.map((one) => `@node ${one}\n`).join(""));
    expect(new Set(names.map(identifierOf)).size).toBe(names.length);
    expect(new Set(nodes.map(({ file }) => file.toLowerCase())).size).toBe(names.length + 1);
    for (const { file, id } of nodes) expect(`${id} ${file}`).toMatch(/^[a-zA-Z][\w-]* [\w-]+\.html$/);
  });
});
