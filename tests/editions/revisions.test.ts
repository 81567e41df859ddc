import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { serialize } from "../../src/html/serialize.ts";
import { renderChapters } from "../../src/outputs/history/in-manual.ts";
import { renderNodeHistory } from "../../src/outputs/history/node-page.ts";
import { renderRevision } from "../../src/outputs/history/revision.ts";
import { chaptersOf, defun, edition, lineageOf, nodeOf, revisionsOf } from "./editions.ts";

function historyOf(...contents) {
  const editions = contents.map((nodes, index) =>
    edition(`${25 + index}.1`, typeof nodes === "string" ? { A: nodes } : nodes),
  );
  const holder = editions.find(({ manual }) => manual.nodes.some(({ name }) => name === "A"));
  return revisionsOf(lineageOf(editions), nodeOf(holder, "A"));
}

const MARKS = { inserted: ["{+", "+}"], removed: ["[-", "-]"] };
const mark = (change, text) => MARKS[change]?.join(text) ?? text;
function edits(before, after) {
  return historyOf(before, after)[0]
    .blocks.filter(({ status }) => status !== "unchanged")
    .map(({ status, runs }) =>
      mark(status, runs.map(({ change, text }) => mark(change, text)).join("")).replace(/\+\}\{\+|-\]\[-/g, ""),
    );
}

const SOIL = "Good soil is dark and crumbly, and it smells of the forest floor after rain.";
const SEED = "Old seed comes up thinly, so sow twice as much as the packet tells you to.";
const example = (code) => `@example\n${code}\n@end example`;

test.each([
  ["refilling", "One two\nthree.  Four.", "One\ntwo three. Four."],
  ["quotes", "A ``hardy'' plant.", "A @dfn{hardy} plant."],
  ["small caps", "In @sc{ascii}, the @sc{car}.", "In @acronym{ASCII}, the @code{car}."],
  [
    "code markup",
    "Returns nil or -1 for the nth seed-tray.",
    "Returns @code{nil} or @minus{}1 for the @var{n}th @code{seed-tray}.",
  ],
  ["the form of a reference", "It grows (@pxref{Top}).", "It grows.  @xref{Top,, The Garden}."],
  ["index entries and anchors", "It grows.", "@cindex growth\n@anchor{Growth}\nIt grows."],
  ["a menu", "It grows.", "It grows.\n\n@menu\n* Top::  Back.\n@end menu"],
  ["a split paragraph", `${SOIL} ${SEED}`, `${SOIL}\n\n${SEED}`],
  ["a new order", defun("a", SOIL) + defun("b", SEED), defun("b", SEED) + defun("a", SOIL)],
  ["a list for paragraphs", `${SOIL}\n\n${SEED}`, `@itemize\n@item\n${SOIL}\n@item\n${SEED}\n@end itemize`],
  ["indentation", example("(sow\n 'pea)"), "@lisp\n@group\n(sow 'pea)\n@end group\n@end lisp"],
  ["dots", defun("a body..."), defun("a body@dots{}")],
])("no change: %s", (_, before, after) => {
  expect(historyOf(before, after)[0]).toMatchObject({ status: "unchanged", blocks: [] });
});

describe("changes", () => {
  test.each([
    [
      SOIL,
      SOIL.replace("dark", "black"),
      ["Good soil is [-dark-]{+black+} and crumbly, and it smells of the forest floor after rain."],
    ],
    [
      SOIL,
      SOIL.replace(" after rain", ""),
      ["Good soil is dark and crumbly, and it smells of the forest floor [-after rain-]."],
    ],
    ["Sow in May if dry.", "Sow in May (or June) if dry.", ["Sow in May {+(or June+}) if dry."]],
    ["It returns 1 on success.", "It returns -1 on success.", ["It returns [-1-]{+-1+} on success."]],
    [
      SOIL,
      "The soil of a forest is no good in pots, and it is often full of slugs.",
      [`[-${SOIL}-]`, "{+The soil of a forest is no good in pots, and it is often full of slugs.+}"],
    ],
    [defun("sow seed"), defun("sow seed &optional depth"), ["Function: sow seed {+&optional depth+}"]],
    [
      example("(sow 'pea)\n(reap)"),
      example("(sow 'pea)\n(sow 'bean)\n(reap)"),
      ["(sow 'pea)\n{+(sow 'bean)\n+}(reap)"],
    ],
    [example("(mapc 'sow seeds)"), example("(mapc #'sow seeds)"), ["(mapc [-'sow-]{+#'sow+} seeds)"]],
    [`Dig.@footnote{${SOIL}}`, "Dig.", [`[-${SOIL}-]`]],
  ])("%s → %s", (before, after, expected) => expect(edits(before, after)).toEqual(expected));

  test("a block knows its definition, its term and its code", () => {
    const text = (value) =>
      defun("sow", `@table @code\n@item :depth\nThe default is @code{${value}} here.\n@end table`);
    const block = historyOf(text("nil"), text("t"))[0].blocks.find(({ status }) => status === "changed");
    expect(block).toMatchObject({ kind: "item", term: ":depth", definition: { name: "sow" } });
    expect(block.runs).toContainEqual({ text: "t", style: "code", change: "inserted" });
  });

  test("a moved definition is compared with its old text, and is not removed where it was", () => {
    const [here, there] = [
      { A: SEED, B: defun("dig", SOIL) },
      { A: `${SEED}\n\n${defun("dig", `${SOIL} Mostly.`)}`, B: "" },
    ];
    expect(edits(here, there)).toEqual([`${SOIL} {+Mostly.+}`]);
    expect(historyOf(here, there)[0].definitions).toMatchObject({
      added: [],
      movedIn: [{ from: { node: { name: "B" } } }],
    });
    expect(edits(there, here)).toEqual([]);
    expect(historyOf(there, here)[0].definitions).toMatchObject({ removed: [], movedOut: [{ to: { name: "dig" } }] });
  });

  test("a life runs from addition to removal", () => {
    const statuses = historyOf({}, SOIL, SOIL, SEED, {}, {}).map(({ status }) => status);
    expect(statuses).toEqual(["removed", "changed", "unchanged", "added"]);
  });

  test("no word of either edition is lost or made up", () => {
    const word = fc.constantFrom(..."pea bean leek kale corn beet @code{rake} @var{hoe}".split(" "));
    const paragraphs = fc.array(fc.array(word, { minLength: 1, maxLength: 14 }), { maxLength: 5 });
    const wordsIn = (text) => (text.replace(/@\w+/g, "").match(/[a-z]+/g) ?? []).sort();
    fc.assert(
      fc.property(paragraphs, paragraphs, (...both) => {
        const [before, after] = both.map((text) => text.map((words) => words.join(" ")).join("\n\n"));
        const { blocks } = historyOf(before, after)[0];
        fc.pre(blocks.length > 0);
        const without = (change) =>
          blocks
            .flatMap(({ status, runs }) =>
              status === change ? [] : runs.filter((run) => run.change !== change).map(({ text }) => text),
            )
            .join(" ");
        expect(wordsIn(without("removed"))).toEqual(wordsIn(after));
        expect(wordsIn(without("inserted"))).toEqual(wordsIn(before));
      }),
      { seed: 30 },
    );
  });
});

describe("rendering", () => {
  const href = (manual, node, id) => `${manual.id}/${node.file}#${id}`;
  const [before, after] = [
    `${SEED}\n\n${defun("dig", SOIL)}`,
    `${SEED}\n\n${defun("dig &optional depth", SOIL)}${defun("rake", "<b>Not markup.")}`,
  ];
  const plain = (html) => html.replace(/<\/(dt|dd|li)>/g, " ").replace(/<.*?>/g, "");

  test("a history has a section an edition, newest first, with the unchanged folded", () => {
    const editions = historyOf(before, after, after).map((revision) => ({
      release: revision.edition.release,
      revision: renderRevision(revision, { href, standingOf: () => undefined }),
      changes: [],
    }));
    const { content, landmarks } = renderNodeHistory(editions);
    const html = serialize(content);
    expect(html.match(/data-release="\d+"/g).join()).toBe('data-release="27",data-release="26",data-release="25"');
    expect(landmarks).toEqual([{ id: "emacs-26", text: "Emacs 26" }]);
    expect(html).toContain("<ins><var>&amp;optional depth</var></ins>");
    expect(html).toContain('<a href="26.1/A.html#index-dig"><code>dig</code></a> now shows <var>depth</var>');
    expect(html).toContain(`<summary>Unchanged: 1 passage</summary><p>${SEED}</p>`);
    expect(html).toContain("<ins>&lt;b>Not markup.</ins>");
  });

  function news(older, newer, standing = undefined) {
    const editions = [edition("25.3", { A: older }), edition("26.3", { A: newer })];
    const page = { href, standingOf: () => standing, historyHref: () => "past.html" };
    return serialize(
      renderChapters(chaptersOf(lineageOf(editions), editions[1]), {
        ...page,
        previous: editions[0],
        edition: editions[1],
      }),
    );
  }

  test("what's new dates a name that is only newly documented, and links to its section's history", () => {
    const html = news(before, after, { since: "19.34", orEarlier: true });
    expect(plain(html)).toContain("Newly documented rake in Emacs since 19.34 or earlier");
    expect(html).toContain('href="past.html#emacs-26"');
  });

  test.each([
    [{ remainsIn: "30.2" }, "rake still in Emacs 30.2 ", false],
    [{ removed: "28.1" }, "rake removed from Emacs in 28.1 ", true],
    [undefined, "rake  ", false],
  ])("a name that the manual drops, with the standing %j", (standing, expected, isMarkedRemoved) => {
    const html = news(after, before, standing);
    expect(plain(html)).toContain(`No longer in the manual ${expected}`);
    expect(html.includes('data-change="removed"')).toBe(isMarkedRemoved);
  });

  test("a keyword that leaves the prose is no change of signature", () => {
    const table = (...keywords) =>
      `@table @code\n${keywords.map((each) => `@item ${each} x\nIt counts.\n`).join("")}@end table`;
    const html = news(defun("sow &rest options", table(":depth", ":row")), defun("sow &rest options", table(":depth")));
    expect(plain(html)).toContain("Reworded sow");
    expect(html).not.toContain(":row");
  });
});
