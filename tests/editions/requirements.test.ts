import { expect, test } from "vitest";
import { requirementsIn } from "../../src/editions/requirements.ts";
import { SiteHistory } from "../../src/editions/site-history.ts";
import { manualFrom, pagesOf } from "../manual/convert.ts";
import { defun } from "./editions.ts";

/** The data attributes of an example, in a manual of `product` that defines `defined`. */
function needs(
  code,
  { defined = [], product = "Emacs", release = "30.2", feature = undefined, library = undefined } = {},
) {
  const manual = manualFrom(
    `@node Top\n@top Sample\n${defined.map((name) => defun(name)).join("")}@lisp\n${code}\n@end lisp\n`,
  );
  const history = new SiteHistory([{ entry: { id: manual.id, product, release }, outline: manual }], library);
  const requirements = requirementsIn(history, history.releaseOf(manual), () => feature);
  const [html] = pagesOf(manual, { requirements }).values();
  const attribute = (name) => new RegExp(` data-${name}="(.*?)"`).exec(html)?.[1].replaceAll("&quot;", "");
  return { now: attribute("requires"), earlier: attribute("required-earlier") };
}

test.each([
  ["(cl-loop for n below 3 collect (cl-evenp n))", "cl-lib"],
  ["(ring-length (cl-first rings))", "ring cl-lib"],
  ["(mapcar #'cl-evenp '(1 2))", "cl-lib"],
  ['(keymap-set dired-mode-map "q" #\'ignore)', "dired"],
  ["(car '(1 2))", undefined],
  ["(require 'cl-lib)\n(cl-evenp 2)", undefined],
  ["'(cl-evenp 2)", undefined],
  ["(defun ring-length (x) x)\n(ring-length 2)", undefined],
  ["(setq fill-column 70 dired-dwim-target t)", undefined],
  ["(with-eval-after-load 'dired (keymap-set dired-mode-map \"q\" #'ignore))", undefined],
  // cl.el has these, but an example is more likely to have made them up.
  ["(first (second rows))", undefined],
])("%s needs %s", (code, expected) => {
  expect(needs(code).now).toBe(expected);
});

test("a name without its library's prefix counts where the manual defines it", () => {
  expect(needs("(hash-table-keys table)").now).toBeUndefined();
  expect(needs("(hash-table-keys table)", { defined: ["hash-table-keys"] }).now).toBe("subr-x");
});

test("what only older releases need is given with its releases", () => {
  const [code, defined] = ['(string-trim " a ")', ["string-trim"]];
  expect(needs(code, { defined })).toEqual({ now: undefined, earlier: "[[subr-x,24.4,28.1]]" });
  expect(needs(code, { defined, release: "26.3" })).toEqual({ now: "subr-x", earlier: undefined });
});

test("a package's own names need the package, and never a library of Emacs that has their namesakes", () => {
  const [code, options] = ["(ring-length (cl-first rings))", { defined: ["ring-length"], product: "bells" }];
  expect(needs(code, options).now).toBe("cl-lib");
  expect(needs(code, { ...options, feature: "bells" }).now).toBe("bells cl-lib");
  const file = {
    loading: { how: "require", feature: "bells-ring" },
    definitions: [{ name: "ring-length", namespace: "function" }],
  };
  expect(needs(code, { ...options, library: { packageName: "bells", files: [file] } }).now).toBe("bells-ring cl-lib");
});
