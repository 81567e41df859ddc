import { expect, test } from "vitest";
import { element } from "../../src/html/hast.ts";
import { serialize } from "../../src/html/serialize.ts";
import { changesOf, parameterSentences, renderParameterDates } from "../../src/outputs/annotations/dates.ts";
import { renderArgumentChange } from "../../src/outputs/history/changes.ts";
import { signatureDiffers } from "../../src/releases/arity.ts";
import { argumentsSince, dateParameters } from "../../src/releases/parameter-dates.ts";
import { parseParameters } from "../../src/releases/parameters.ts";
import { arityPeriods } from "../../src/releases/scan/timeline.ts";

/** `lists` are those of 21.1, 22.1 and so on. */
function date(lists, shown = lists.at(-1)) {
  return dateParameters(parseParameters(shown), arityPeriods(lists.map((list, at) => [`${21 + at}.1`, list])));
}

const brief = (parameters) =>
  changesOf(parameters)
    .map((change) => change.join(" "))
    .join(", ");

test.each([
  ["a new one", ["a", "a", "a &optional b"], "b added 23.1"],
  ["a renamed one", ["a &optional b", "x &optional y"], ""],
  ["one that is renamed after it came", ["a", "a &optional b", "a &optional y"], "y added 22.1"],
  ["one that became optional", ["a b", "a &optional b"], "b optional 22.1"],
  ["one that came required and became optional", ["a", "a b", "a &optional b"], "b added 22.1, b optional 23.1"],
  ["one that left and returned", ["a &optional b", "a", "a &optional b"], "b added 23.1"],
  ["one put before an older one", ["a &optional c", "a &optional b c"], "b added 22.1, c moved 22.1"],
  ["one put before, and one after", ["a c", "a b c d"], "b added 22.1, c moved 22.1, d added 22.1"],
  ["a young one that is moved", ["a", "a &optional c", "a &optional b c"], "b added 23.1, c added 22.1, c moved 23.1"],
  ["one that became required", ["a &optional b", "a b"], "b required 22.1"],
  ["one that a rest may have demanded", ["&rest args", "a &rest args"], ""],
  ["a new rest", ["a", "a &rest more"], "more added 22.1"],
  ["a rest in place of a fixed one", ["a b", "a &rest more"], "more repeated 22.1"],
  ["one that a rest already accepted", ["&rest args", "a &optional b"], ""],
  ["a new keyword", ["a &key b", "a &key (c 1) b &allow-other-keys"], ":c added 22.1"],
  ["a keyword with a variable of its own", ["&key b", "&key b ((:c see) 1)"], ":c added 22.1"],
  ["a keyword that a rest may have had", ["a &rest keys", "a &key b"], ""],
  ["keywords in place of a fixed one", ["a b", "a &key c"], ":c added 22.1"],
  ["one that came while the list was unreadable", ["a", undefined, "a &optional b"], ""],
  ["one that came before the list was unreadable", ["a", "a b", undefined, "a b"], "b added 22.1"],
])("%s", (_, lists, expected) => {
  expect(brief(date(lists))).toBe(expected);
});

test("a signature that is written differently is dated by position", () => {
  expect(brief(date(["a", "a &optional b c"], "x [y]"))).toBe("y added 22.1");
  expect(brief(date(["a", "a &key b"], "x &rest options"))).toBe("options added 22.1");
  expect(brief(date(["a", "a &optional b"], "a &optional b imagined"))).toBe("b added 22.1");
});

test.each([
  ["a &optional (b 1)", { b: "22.1" }],
  ["a &key b", { b: "22.1" }],
  ["a &key :b", { ":b": "22.1" }],
  ["a", undefined],
])("argumentsSince spells its keys as “%s” does", (written, expected) => {
  expect(argumentsSince(written, date(["a", written]))).toEqual(expected);
});

test("dates are said in sentences, except those that hold for every reader", () => {
  const lists = ["a", "a b", "a b &optional c d e", "a &optional b c d e f"];
  const said = (render) => serialize([element("p", {}, render(changesOf(date(lists))))]).replace(/<.*?>/g, "");
  expect(said(renderParameterDates)).toBe("Takes f since 24.1. b is optional since 24.1.");
  expect(said(parameterSentences)).toBe(
    "Takes b since 22.1; c, d and e since 23.1; f since 24.1. b is optional since 24.1.",
  );
});

test.each([
  ["a", "a &optional b c", "Gains b and c."],
  ["a b", "a &optional b", "b is now optional."],
  ["a &optional b c", "a b c", "b and c are now required."],
  ["a &optional b c", "a &optional b", "No longer takes c."],
  ["a b", "a", "No longer takes b."],
  ["a", "a b", "Gains b. Needs 2 arguments, where it needed 1."],
  ["a c d", "a b c d", "Gains b. Needs 4 arguments, where it needed 3."],
  ["a &optional b", "a &rest more", "Takes any number of more."],
  ["&key x y", "&key y z", "Gains :z. No longer takes :x."],
  ["&key x y", "&key y z &allow-other-keys", "Gains :z."],
  ["a", "&optional x", "Needs no argument, where it needed 1."],
  ["arg arg", "arg &optional arg", "Needs only 1 argument, where it needed 2."],
  ["arg", "arg &optional arg arg", "Takes up to 3 arguments, where it took 1."],
])("from (%s) to (%s)", (older, newer, expected) => {
  const [before, after] = arityPeriods([older, newer].map((list, at) => [`${21 + at}.1`, list]));
  expect(serialize([element("p", {}, renderArgumentChange({ before, after }))]).replace(/<.*?>/g, "")).toBe(expected);
});

test.each([
  ["Function", ["a b"], "x y", false],
  ["Function", ["a &optional b"], "a &optional b c", true],
  ["Function", ["a &optional b"], "a", true],
  ["Function", ["a b"], "a &optional b", true],
  ["Function", ["a &optional b &rest c"], "a &rest args", false],
  ["Function", ["a &rest options"], "a &key b c", false],
  ["Function", ["a &key :c :b"], "a &key b c", false],
  ["Function", ["a &key :b"], "a &key b c", true],
  ["Function", ["a", "a b"], "a &optional b", false],
  ["Macro", ["(var list) body…"], "spec &rest body", false],
  ["Macro", ["name value [doc]"], "&rest args", false],
  ["Macro", ["spec forms…"], "spec body", false],
  ["Function", ["f seq &rest more"], "f seq...", false],
  ["Macro", ["name &key options… &rest pairs…"], "name &key doc &rest pairs", false],
  ["Macro", ["name"], "name &optional doc", true],
])("%s %j against (%s)", (kind, signatures, real, expected) => {
  expect(signatureDiffers(signatures, { name: "f", kind, arguments: real })).toBe(expected);
});
