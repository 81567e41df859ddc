import { expect, test } from "vitest";
import { retiredNames } from "../../src/editions/edition.ts";
import { chaptersOf, defun, edition, lineageOf, nodeOf } from "./editions.ts";

const WATER = "Water the beds early in the morning, before the sun has dried the soil around the roots.";
const editions = [
  edition("21.3", {
    Tools: "",
    " Cans": WATER,
    " Spades": defun("dig depth") + defun("fill hole"),
    " Twine": "Tie it.",
    " Flails": defun("thresh", "Beats the grain."),
    " Gloves": "Wear them.",
    Almanac: defun("moon-phase"),
  }),
  edition("22.3", {
    Tools: "",
    " Watering": `${WATER} Rain counts.`,
    " Earthwork": defun("dig depth &optional width", "Makes holes.") + defun("fill hole", "Unmakes them."),
    " Knots": "@anchor{Twine}\nAll new advice.",
    " Mowers": defun("mow", "Cuts grass."),
  }),
  edition("23.4", {
    Tools: "",
    " Watering": WATER,
    " Gloves": "Thick ones.",
    Lawn: "",
    " Mowers": defun("mow", "Cuts grass."),
  }),
];
const [first, second, third] = editions;
const lineage = lineageOf(editions);
const names = (edition, name) => lineage.versionsOf(nodeOf(edition, name)).map(({ node }) => node.name);

test("renames show by text, by definitions and by an anchor left behind", () => {
  expect(names(third, "Watering")).toEqual(["Cans", "Watering", "Watering"]);
  expect(names(first, "Spades")).toEqual(["Spades", "Earthwork"]);
  expect(names(first, "Twine")).toEqual(["Twine", "Knots"]);
});

test("unrelated nodes stay apart, and a node can come back", () => {
  expect(names(first, "Flails")).toEqual(["Flails"]);
  expect(names(third, "Gloves")).toEqual(["Gloves", "Gloves"]);
});

test("a counterpart is the node itself, else that of its nearest ancestor", () => {
  const counterpart = (from, name, to) => {
    const node = lineage.counterpart(nodeOf(from, name), to);
    const relation = lineage.nodeIn(nodeOf(from, name), to) ? "same" : "ancestor";
    return `${relation} ${node.name}`;
  };
  expect(counterpart(first, "Cans", third)).toBe("same Watering");
  expect(counterpart(second, "Mowers", first)).toBe("ancestor Tools");
  expect(counterpart(third, "Mowers", first)).toBe("ancestor Top");
});

test("any subset of the editions will do", () => {
  expect(lineageOf([first, third]).nodeIn(nodeOf(first, "Cans"), third).name).toBe("Watering");
  expect(chaptersOf(lineageOf([third]), third)).toEqual([]);
});

test("retired names come with their last edition", () => {
  expect(retiredNames(editions).map(({ definition, edition }) => `${definition.name} ${edition.release}`)).toEqual([
    "dig 22.3",
    "fill 22.3",
    "thresh 21.3",
    "moon-phase 21.3",
  ]);
});

test("what's new goes by chapter, removed ones last", () => {
  const [tools, almanac, ...rest] = chaptersOf(lineage, second);
  expect([tools.chapter.name, almanac.chapter.name, almanac.isRemoved, rest]).toEqual(["Tools", "Almanac", true, []]);
  expect(tools.definitions).toMatchObject({
    added: [{ name: "mow" }],
    changed: [{ name: "dig" }, { name: "fill" }],
    removed: [{ name: "thresh" }],
  });
  expect(tools.nodes.renamed.map(({ before }) => before.name)).toEqual(["Cans", "Spades", "Twine"]);
  expect(tools.nodes.removed.map(({ before }) => before.name)).toEqual(["Flails", "Gloves"]);
});
