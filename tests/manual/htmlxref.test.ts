import { join } from "node:path";
import { expect, test } from "vitest";
import { externalAddress } from "../../src/manual/external.ts";
import { htmlxrefFolders, parseHtmlxref, readHtmlxref } from "../../src/manual/htmlxref.ts";
import { scratchFolder } from "../support/scratch.ts";
import { collector, refuse } from "./convert.ts";

const variable = (name) => `$\{${name}}`;

test.each([
  ["oven node https://a.example/oven/", "https://a.example/oven/Hot-Air.html#Hot-Air"],
  ["oven section https://a.example/oven", "https://a.example/oven/Hot-Air.html#Hot-Air"],
  ["oven mono https://a.example/oven.html", "https://a.example/oven.html#Hot-Air"],
  ["oven mono https://a.example/o.html\noven chapter ../oven/", "../oven/Hot-Air.html#Hot-Air"],
  ["oven node /first/\noven node /second/", "/first/Hot-Air.html#Hot-Air"],
  [
    `\uFEFF  # Hosts\r\n\r\nA=https://a.example\r\nB = ${variable("A")}/b\r\n\toven\tnode\t${variable("B")}/oven/`,
    "https://a.example/b/oven/Hot-Air.html#Hot-Air",
  ],
  ["oven node", "../oven_html/Hot-Air.html#Hot-Air"],
  ["oven mono", "../oven.html#Hot-Air"],
  ["oven chapter\noven mono https://a.example/o.html", "../oven_html/Hot-Air.html#Hot-Air"],
  ["stove node https://a.example/", undefined],
])("with %j, a node is at %s", (text, address) => {
  expect(externalAddress("oven", "Hot Air", parseHtmlxref(text, "htmlxref.cnf", refuse))).toBe(address);
});

test("the author's word outranks the built-in table", () => {
  const table = parseHtmlxref("emacs mono https://a.example/e.html", "htmlxref.cnf", refuse);
  expect(externalAddress("emacs", "", table)).toBe("https://a.example/e.html#Top");
});

test.each([
  ["oven split https://a.example/", "“split” is none of node"],
  [`oven node ${variable("HOST")}/oven/`, "is not set above"],
  ["oven node javascript:alert(1)//", "not an address that a page may link to"],
])("%j is reported, and ignored", (line, cause) => {
  const { faults, report } = collector();
  expect(parseHtmlxref(`# Manuals\n${line}`, "htmlxref.cnf", report).size).toBe(0);
  expect(faults).toEqual([expect.stringContaining(cause)]);
  expect(faults[0]).toContain("htmlxref.cnf:2");
});

test("every place that texi2any reads is read, and the earlier one decides", () => {
  const top = scratchFolder({
    "htmlxref.cnf": "a mono /here",
    "doc/htmlxref.cnf": "a node /beside/\nb node /beside/",
    "doc/htmlxref.d/more.cnf": "b node /more/\nc node /more/",
    "doc/htmlxref.d/notes.txt": "not a table",
    ".texinfo/htmlxref.cnf": "c node /hidden/\nd node /hidden/",
    "home/.config/texinfo/htmlxref.cnf": "d node /user/\ne node /user/",
  });
  const tried = [];
  const folders = htmlxrefFolders(join(top, "doc/m.texi"), top, { HOME: join(top, "home") });
  const table = readHtmlxref(folders, refuse, (file) => tried.push(file));
  expect([..."abcde"].map((name) => Object.values(table.get(name))[0])).toEqual([
    "/here",
    "/beside/",
    "/more/",
    "/hidden/",
    "/user/",
  ]);
  expect(tried).toContain(join(top, ".texinfo/htmlxref.d"));
});
