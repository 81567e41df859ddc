import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseFile, parseText } from "../../src/texinfo/parse.ts";
import { describeWithTool } from "../support/tools.ts";
import { untrueClaims } from "./emacs.ts";
import { SIGNS, stepsOf } from "./steps.ts";

const GUIDE = join(import.meta.dirname, "../../content/guide/guide.texi");

function report({ message, at }) {
  throw new Error(`${at.file}:${at.line}: ${message}`);
}

const guide = parseFile(GUIDE, { report });
const steps = stepsOf(guide);

test.each(Object.entries(SIGNS))("every @%s{} in the guide's source is found as a claim", (command, sign) => {
  const source = guide.files.map((file) => readFileSync(file, "utf8")).join("");
  // In @samp, the text is speaking of the sign itself.
  const written = source.match(new RegExp(`(?<!@samp\\{)@${command}\\{\\}`, "g")) ?? [];
  expect(written.length).toBeGreaterThan(0);
  expect(steps.flatMap((step) => step.claims).filter((claim) => claim.sign === sign)).toHaveLength(written.length);
});

describeWithTool("emacs", "the guide's examples in Emacs", (emacs) => {
  const check = (example) => untrueClaims(emacs, stepsOf(parseText(`@lisp\n${example}\n@end lisp\n`, { report })));
  const picture = (text) => `--- Buffer: b ---\n${text}\n--- Buffer: b ---`;

  test("every claim is true", () => {
    expect(untrueClaims(emacs, steps)).toEqual([]);
  });

  test.each([
    ["value", "(+ 1 2) @result{} 4", "(+ 1 2) ⇒ 4, but Emacs gives 3"],
    ["output", '(princ "a")\n@print{} b', "⊣ b, but Emacs gives a"],
    ["error", "(/ 1 0)\n@error{} Oops", "error→ Oops, but Emacs gives Arithmetic error"],
    ["claim of an error", "(/ 1 1)\n@error{} Arithmetic error", "but Emacs gives nothing"],
    ["source of an error", "(/ 1 0)\n(/ 1 1)\n@error{} Arithmetic error", "In an earlier form"],
    ["form with no claim", "(/ 1 0)", "error→ nothing, but Emacs gives Arithmetic error"],
    ["expansion", "(when a b)\n@expansion{} (and a b)", "but Emacs gives (if a (progn b))"],
    ["equivalence", "(+ 1 2) @equiv{} (* 1 2)", "≡ 2, but Emacs gives 3"],
    ["picture", `${picture("a@point{}b")}\n(insert "c")\n${picture("a@point{}cb")}`, "but Emacs gives ac★b"],
  ])("a wrong %s is caught", (_, example, fault) => {
    expect(check(example)).toEqual([expect.stringContaining(fault)]);
  });
});

describeWithTool("texi2any", "the guide in GNU Texinfo", (texi2any) => {
  test("it converts with no warning", () => {
    const options = { encoding: "utf8", env: { ...process.env, LC_ALL: "C" } } as const;
    const { status, stderr } = spawnSync(texi2any, ["--html", "--no-split", "--output=-", GUIDE], options);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
});
