import fc from "fast-check";
import { toHtml } from "hast-util-to-html";
import { expect, test } from "vitest";
import { serialize } from "../../src/html/page.ts";

const text = fc.string({ unit: fc.constantFrom(..."a &<>\"'`\0\n=é😀") });
const tags = "p a pre br img input svg script style template math mi param".split(" ");
const names = "id href className tabIndex ariaLabel dataPagefindIgnore open hidden download accept charSet".split(" ");
const value = fc.oneof(
  text,
  fc.constantFrom(true, false, undefined, null, 0, 7, Number.NaN, "open", "download"),
  fc.array(text.filter(Boolean), { maxLength: 3 }),
);
const { content } = fc.letrec((tie) => ({
  content: fc.array(
    fc.oneof({ maxDepth: 3 }, fc.record({ type: fc.constantFrom("text", "comment"), value: text }), tie("element")),
    { maxLength: 3 },
  ),
  element: fc.record({
    type: fc.constant("element"),
    tagName: fc.constantFrom(...tags),
    properties: fc.dictionary(fc.constantFrom(...names), value),
    children: tie("content"),
    content: fc.constant({ type: "root", children: [] }),
  }),
}));

test("serialize writes what hast-util-to-html does", () => {
  const options = { characterReferences: { useNamedReferences: true } };
  fc.assert(
    fc.property(content, (children) => {
      expect(serialize(children)).toBe(toHtml({ type: "root", children }, options));
    }),
    { seed: 30, numRuns: 2000 },
  );
});
