import { expect, test } from "vitest";
import { Diagnostics, withoutKnownFaults } from "../../src/outputs/diagnostics.ts";
import { catalog } from "../../src/sources/catalog.ts";
import { DIAGNOSTIC_CODES } from "../../src/texinfo/diagnostic-codes.ts";

test("each known fault names a diagnostic's code", () => {
  const codes = catalog().flatMap(({ knownFaults = [] }) => knownFaults.map(({ code }) => code));
  expect(codes.length).toBeGreaterThan(0);
  expect(DIAGNOSTIC_CODES).toEqual(expect.arrayContaining(codes));
});

test.each([
  ["emacs", "missing-external-node", "help.texi", "native compilation", false],
  ["emacs", "missing-external-node", "help.texi", "Other", true],
  ["emacs", "missing-external-node", "files.texi", "native compilation", true],
  ["emacs", "missing-node", "help.texi", "native compilation", true],
  ["23/elisp", "stray-itemx", "display.texi", undefined, false],
  ["23/elisp", "stray-itemx", "files.texi", undefined, true],
  ["23/elisp", "missing-external-node", "files.texi", "Other", false],
  ["23/elisp", "missing-node", "files.texi", "Other", true],
  ["elisp", "missing-external-node", "files.texi", "Other", true],
])("in %s, whether %s in %s about %s is printed: %s", (id, code, file, subject, isPrinted) => {
  const lines = [];
  const report = withoutKnownFaults(
    catalog().find((entry) => entry.id === id),
    new Diagnostics((line) => lines.push(line)).report,
  );
  report({ code, subject, severity: "error", message: "any words", at: { file: `/doc/${file}`, line: 3 } });
  expect(lines).toEqual(isPrinted ? [`/doc/${file}:3: any words`] : []);
});
