import { describe, expect, test } from "vitest";
import { relativeAddress } from "../../src/manual/address.ts";
import { collector, manualFrom } from "./convert.ts";

/** One node for each "command Name". */
const sections = (...lines) => lines.map((line) => `@node ${line.replace(/^\S+ /, "")}\n@${line}\n`).join("");
const chapters = (...names) => sections("top Top", ...names.map((name) => `chapter ${name}`));

describe("the tree of nodes", () => {
  test("sections give numbers and parents", () => {
    const { nodes } = manualFrom(
      sections(
        ...["top Top", "unnumbered Preface", "section Thanks", "chapter One", "section A", "subsection A1"],
        ...["unnumberedsec Aside", "section B", "chapter Two", "appendix Tips", "appendixsec Style", "appendix More"],
      ),
    );
    expect(nodes.map((node) => [node.number, node.name, node.parent?.name].join("/"))).toEqual([
      ...["/Top/", "/Preface/Top", "/Thanks/Preface", "1/One/Top", "1.1/A/One", "1.1.1/A1/A"],
      ...["/Aside/One", "1.2/B/One", "2/Two/Top", "A/Tips/Top", "A.1/Style/Tips", "B/More/Top"],
    ]);
  });

  test("a chapter after an appendix goes on with the letters", () => {
    const { nodes } = manualFrom(sections("chapter One", "appendix Tips", "chapter Last", "section Inner"));
    expect(nodes.slice(1).map((node) => node.number)).toEqual(["1", "A", "B", "B.1"]);
  });

  test("without a section, the Up pointer or else a menu gives the parent", () => {
    const { nodes } = manualFrom(
      "@node Top\n@node A\n@menu\n* C:: The @emph{third}---last.\n@end menu\n@node B,,,A\n@node C\n@node D\n",
    );
    expect(nodes.map((node) => node.parent?.name)).toEqual([undefined, "Top", "A", "A", "Top"]);
    expect(nodes[3].description).toBe("The third—last.");
  });

  test("a manual without a Top node gets one", () => {
    const { nodes, title } = manualFrom("@settitle Notes\nLoose text.\n@node A\n@chapter First\n");
    expect([title, ...nodes.map((node) => `${node.file} ${node.title}`)]).toEqual([
      "Notes",
      "index.html Notes",
      "A.html First",
    ]);
  });

  test("a pointer to nothing is an error, and a duplicate is fatal", () => {
    const { faults, report } = collector();
    manualFrom("@node Top, Gone\n@node A\n@node A\n@anchor{Top}\n", { report });
    expect(faults).toEqual([
      "error [broken-pointer] text.texi:1: the node “Top” points to “Gone”, which does not exist. Correct the pointer, or leave all of them out.",
      "fatal [duplicate-target] text.texi:3: duplicate node “A”. The first is at text.texi:2. Rename one of them.",
      "fatal [duplicate-target] text.texi:4: duplicate anchor “Top”. The first is at text.texi:1. Rename one of them.",
    ]);
  });

  test("floats are numbered by category within their chapter", () => {
    const float = (category, label) => `@float ${category}, ${label}\n@end float\n`;
    const { targets } = manualFrom(
      chapters("One") +
        float("Figure", "a") +
        float("Table", "b") +
        float("Figure", "c") +
        sections("chapter Two") +
        float("Figure", "d"),
    );
    expect([..."abcd"].map((id) => targets.get(id).label)).toEqual([
      "Figure 1.1",
      "Table 1.1",
      "Figure 1.2",
      "Figure 2.1",
    ]);
  });
});

describe("file names and ids", () => {
  test.each([
    ["Creating   Strings", "Creating-Strings.html", "Creating-Strings"],
    ["@code{let*} Forms", "let_002a-Forms.html", "let_002a-Forms"],
    ["Read-Only I/O", "Read_002dOnly-I_002fO.html", "Read_002dOnly-I_002fO"],
    ["%-Constructs", "_0025_002dConstructs.html", "g_t_0025_002dConstructs"],
    ["3 Ways", "3-Ways.html", "g_t3-Ways"],
    ["Caf@'e", "Cafe.html", "Caf_00e9"],
    ["Café", "Cafe.html", "Caf_00e9"],
    ["../../up", "_002e_002e_002f_002e_002e_002fup.html", "g_t_002e_002e_002f_002e_002e_002fup"],
    ["Index", "Index_.html", "Index"],
  ])("%s", (name, file, id) => {
    expect(manualFrom(chapters(name)).nodes[1]).toMatchObject({ file, id });
  });

  test("of names that differ only by case, the later gets an underscore", () => {
    const { nodes } = manualFrom(chapters("Keys", "keys", "KEYS"));
    expect(nodes.map((node) => node.file)).toEqual(["index.html", "Keys.html", "keys_.html", "KEYS__.html"]);
  });

  test("an anchor has a file of its own, and leads to its node", () => {
    const target = manualFrom(`${chapters("A")}@anchor{A spot}\n`).targets.get("A-spot");
    expect([target.kind, target.file, target.node.name]).toEqual(["anchor", "A-spot.html", "A"]);
  });

  test("repeats are numbered index by index, not in reading order", () => {
    const { indexEntries } = manualFrom(
      `${chapters("A")}@defopt tab-stop\n@end defopt\n@defun tab-stop\n@end defun\n@cindex tab-stop\n@findex tab-stop\n`,
    );
    expect(indexEntries.map(({ index, id }) => `${index} ${id}`)).toEqual([
      "vr index-tab_002dstop-3",
      "fn index-tab_002dstop-1",
      "cp index-tab_002dstop",
      "fn index-tab_002dstop-2",
    ]);
  });

  test("merged entries are printed in the last index of the chain", () => {
    const { indexEntries } = manualFrom(
      "@syncodeindex vr fn\n@synindex fn cp\n@vindex a--b\n@cindex a--b @subentry c\n",
    );
    expect(indexEntries.map(({ printedIn, text }) => `${printedIn} ${text}`)).toEqual(["cp a--b", "cp a–b, c"]);
  });

  test.each([
    ["elisp/A.html", "elisp/B.html", "B.html"],
    ["28/elisp/A.html", "emacs/B.html", "../../emacs/B.html"],
    ["elisp/history/A.html", "elisp/A.html", "../A.html"],
    ["index.html", "cl/A.html", "cl/A.html"],
  ])("from %s, %s is %s", (from, to, address) => expect(relativeAddress(from, to)).toBe(address));
});

describe("definitions", () => {
  const define = (line, body = "") => `@${line}\n${body}\n@end ${line.split(" ")[0]}\n`;
  const definitionsOf = (texts, rules = {}) => manualFrom(chapters("A") + texts.join(""), rules).definitions;

  test.each([
    ["defun f", "Function", "function"],
    ["defspec f", "Special Form", "function"],
    ["deffn {Prefix Command} f", "Prefix Command", "function"],
    ["deffn {User Option} v", "User Option", "variable"],
    ["defvr Face v", "Face", "other"],
    ["deffn Widget w", "Widget", "other"],
  ])("@%s is a %s in the namespace %s", (line, kind, namespace) => {
    expect(definitionsOf([define(line)])[0]).toMatchObject({ kind, namespace });
  });

  test.each([
    ["It adds.  Then it stops.", "It adds."],
    ["It takes a list, e.g. @code{(1 . 2)}, and\nprints it.  More.", "It takes a list, e.g. (1 . 2), and prints it."],
    ["It matches @samp{a. B} once.  More.", "It matches a. B once."],
    ["It finds a key (@pxref{A}).  More.", "It finds a key."],
    ["@cindex x\nIt has a note@footnote{Hidden.  Yes.} too.", "It has a note too."],
    ["@example\nno prose\n@end example", ""],
  ])("the summary of %j", (body, summary) => {
    expect(definitionsOf([define("defun f", body)])[0].summary).toBe(summary);
  });

  test("typed definitions, and C names beside them, are C", () => {
    const lines = ["deftypefn Function int get_size (void)", "deffn Macro MAX_SIZE", "defun module-load file"];
    expect(definitionsOf(lines.map((line) => define(line))).map((one) => one.language)).toEqual(["c", "c", undefined]);
  });

  test("the catalog names what only looks like Lisp, and what is made up", () => {
    const texts = [define("deffn Command moveto points"), define("defun svg-line")];
    const foreignDefinitions = [{ node: "A", kind: "Command", language: "svg" }];
    expect(definitionsOf(texts, { foreignDefinitions, role: "reference" }).map((one) => one.language)).toEqual([
      "svg",
      undefined,
    ]);
    expect(definitionsOf(texts, { imaginaryNodes: ["A"] }).map((one) => one.imaginary)).toEqual([true, true]);
    expect(definitionsOf(texts, { imaginaryNodes: ["B"] }).map((one) => one.imaginary)).toEqual([false, false]);
  });

  test("argument lists lose their parentheses only where the manual writes most of them so", () => {
    const argumentsOf = (...lines) => definitionsOf(lines.map((line) => define(line))).map((one) => one.arguments);
    expect(argumentsOf("defun -a (fn list)", "defmac -b ((var val) &rest body)")).toEqual([
      "fn list",
      "(var val) &rest body",
    ]);
    expect(argumentsOf("defmac a (var list)", "defun b x", "defun c y")).toEqual(["(var list)", "x", "y"]);
  });
});
