import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { findUses, readCode } from "../../src/analysis/uses.ts";
import { PROJECT } from "../support/command.ts";

const KNOWN = {
  findFunction: (name) => ({ name, kind: "Function", arguments: "" }),
  isVariable: (name) => name === "kiln-heat",
};
const analyze = (code) => findUses(readCode(code), KNOWN);
const useOf = (name, code) => analyze(code).uses.find(({ symbol }) => symbol.name === name);

test("data, local names and the code's own definitions are no uses, but binding a known variable is", () => {
  const { uses } = analyze(`(defun my-fire (pot-size)
    (let ((kiln-heat 9) (my-cone 1)) (kiln-load pot-size my-cone kiln-shelf '(kiln-cool)) (my-fire 1)))`);
  expect(uses.map(({ symbol, namespace }) => `${namespace} ${symbol.name}`)).toEqual([
    "function defun",
    "function let",
    "variable kiln-heat",
    "function kiln-load",
    "variable kiln-shelf",
  ]);
});

test.each([
  ["(kiln-x 1)", { isGuarded: false, isOnlyNamed: false, needsLibrary: true, mayBeData: false }],
  ["(when (fboundp 'kiln-x) (kiln-x))", { isGuarded: true }],
  ["(setq kiln-x 1)", { isOnlyNamed: true, needsLibrary: false }],
  ["(setq a kiln-x)", { isOnlyNamed: false, needsLibrary: true }],
  ["(add-to-list 'kiln-x 1)", { isOnlyNamed: true, needsLibrary: true }],
  ["(with-eval-after-load 'kiln (kiln-x))", { needsLibrary: false }],
  ["(my-quote (kiln-x)) (defmacro my-quote (form))", { mayBeData: true }],
  ["(thread-first 1 (kiln-x 2))", { arguments: [undefined, { spelling: "2" }] }],
  ["(thread-last 1 (kiln-x 2))", { arguments: [{ spelling: "2" }, undefined] }],
  ["(pcase 1 ((pred (kiln-x 2))))", { arguments: [{ spelling: "2" }, undefined] }],
])("how %s uses its name", (code, expected) => {
  expect(useOf("kiln-x", code)).toMatchObject(expected);
});

test("required features are told from other libraries", () => {
  expect(analyze(`(require 'kiln) (load "glaze") (use-package wheel)`)).toMatchObject({
    required: new Set(["kiln"]),
    libraries: new Set(["kiln", "glaze", "wheel"]),
  });
});

test("the analysis runs where there is nothing of Node", async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: ["uses", "dates", "examples"].map((name) => `export * from "./src/analysis/${name}.ts";`).join(""),
      resolveDir: PROJECT,
    },
    bundle: true,
    platform: "browser",
    globalName: "analysis",
    write: false,
    logLevel: "error",
  });
  const bundled = runInNewContext(`${outputFiles[0].text}; analysis`);
  const facts = new Map([
    ["kiln-load", { since: "27.1", arities: [] }],
    ["kiln-cool", { since: "30.1", arities: [] }],
  ]);
  const scanned = { tableOf: () => facts };
  const text = String.raw`(load "\N{BULLET}") (kiln-load) (if (fboundp 'kiln-cool) (kiln-cool))`;
  const code = bundled.findUses(bundled.readCode(text), bundled.scannedNames(scanned));
  expect(bundled.releaseNeededBy(code, scanned)).toBe("27.1");
});
