import { expect, test } from "vitest";
import { externalAddress } from "../../src/manual/external.ts";
import { collector, htmlOf, manualFrom } from "./convert.ts";

const emacs = manualFrom("@node Top\n@top The Editor\n@node Name Help\n@chapter Help by Name\n@anchor{A Spot}\n", {
  id: "emacs",
});

function follow(reference, options = {}) {
  const { faults, report } = collector();
  const html = htmlOf(reference, { others: [emacs], report, ...options });
  return [/href="([^"]*)"/.exec(html)?.[1], ...faults];
}

test.each([
  ["@ref{Top}", "index.html"],
  ["@ref{top}", "index.html"],
  ["@anchor{Here}@ref{Here}", "#Here"],
  ["@ref{Page,,,sample}", "Page.html"],
  ["@ref{Name\n  Help,,,emacs}", "../emacs/Name-Help.html"],
  ["@ref{(emacs)A Spot}", "../emacs/Name-Help.html#A-Spot"],
  ["@ref{,,,emacs.info}", "../emacs/index.html"],
  [
    "@ref{Group Buffer,,,gnus}",
    "https://www.gnu.org/software/emacs/manual/html_node/gnus/Group-Buffer.html#Group-Buffer",
  ],
])("%j leads to %s", (reference, address) => expect(follow(reference)).toEqual([address]));

test("an old edition refers to itself, and to today's other manuals", () => {
  const options = { id: "28/elisp", infoName: "elisp" };
  expect(follow("@ref{Top,,,elisp}", options)).toEqual(["index.html"]);
  expect(follow("@ref{Name Help,,,emacs}", options)).toEqual(["../../emacs/Name-Help.html"]);
});

test("a node of another manual is tried ignoring case", () => {
  expect(follow("@ref{Name help,,,emacs}")).toEqual([
    "../emacs/Name-Help.html",
    "warning [missing-external-node] text.texi:5: there is no node “Name help” in the manual “emacs”. The link leads to “Name Help”, which differs only by case.",
  ]);
});

test("a node that is gone from another manual leads to its contents", () => {
  expect(follow("@ref{Dissociated Press,,,emacs}")).toEqual([
    "../emacs/index.html",
    "warning [missing-external-node] text.texi:5: there is no node “Dissociated Press” in the manual “emacs”. The link leads to that manual's contents.",
  ]);
});

test("a manual of unknown address gets a warning, and no link", () => {
  expect(follow("@ref{Kneading,,,bread}")).toEqual([
    undefined,
    expect.stringMatching(/^warning \[unknown-manual\] text.texi:5: .*“bread”.*htmlxref\.cnf/),
  ]);
});

test("a broken reference or menu entry within a manual is an error, and no link", () => {
  expect(follow("@ref{Pages}\n@menu\n* Nowhere at all::\n@end menu\n@printindex zz")).toEqual([
    undefined,
    "error [missing-node] text.texi:5: there is no node “Pages”. Did you mean “Page”?",
    "error [missing-node] text.texi:7: there is no node “Nowhere at all”. Check the name, or add an @anchor.",
    "error [unknown-index] text.texi:9: there is no index “zz”. The indices are cp, fn, ky, pg, tp, vr.",
  ]);
});

test.each([
  ["org", "", "https://www.gnu.org/software/emacs/manual/html_node/org/index.html"],
  ["libc", "I/O Overview", "https://www.gnu.org/software/libc/manual/html_node/I_002fO-Overview.html#I_002fO-Overview"],
  ["texinfo", "Top", "https://www.gnu.org/software/texinfo/manual/texinfo/html_node/index.html"],
  ["gdb", "", "https://sourceware.org/gdb/current/onlinedocs/gdb.html/index.html"],
  ["ada-mode", "", "https://elpa.gnu.org/packages/doc/ada-mode.html#Top"],
  ["Calc", "", "https://www.gnu.org/software/emacs/manual/html_node/calc/index.html"],
  ["compat", "Usage", "https://elpa.gnu.org/packages/doc/compat.html#Usage"],
])("(%s)%s is at %s", (manual, node, address) => expect(externalAddress(manual, node)).toBe(address));
