import { expect, test } from "vitest";
import { checkAgainstReleases } from "../../scripts/examples/rules.ts";
import { exampleOf, scanned } from "./support.ts";

test.each([
  ["(car '(1))", "24.1"],
  ['(string-search "a" "b")', "28.1"],
  ["(mapcar #'string-pad nil)", "28.1"],
  ["(length (list (always)))", "28.1"],
  ['(string-trim "a")', "24.4"],
  ['(string-trim "a" "b")', "26.1"],
  ["(sort (list 2 1) #'<)", "24.1"],
  ["(sort (list 2 1))", "30.1"],
  ["(sort (list 2 1) :key #'abs)", "30.1"],
  ["(< 1 2 3)", "24.4"],
  ["(thread-last nil (assoc 1))", "25.1"],
  ["(thread-first 1 (assoc nil #'eq))", "26.1"],
  ["(let ((inhibit-message t)) 1)", "25.1"],
  ["'(string-search always)", "24.1"],
  ["(let ((string-search 1)) string-search)", "24.1"],
  ["(defun take (n) n)\n(take 1)", "24.1"],
  ['(when (fboundp \'string-search) (string-search "a" "b"))', "24.1"],
  ["(rx (seq (any digit) (repeat 2 word)))", "24.1"],
  ['(rx (literal "a"))', "27.1"],
  ["(pcase 1 (`(take ,n) n))", "24.1"],
  ["(pcase 1 ('a 1))", "25.1"],
  ["(pcase 1 (`(,(or 1 (cl-type string))) 1))", "28.1"],
  ["(pcase 1 ((pred (not stringp)) 1))", "28.1"],
  [";; Since: 27.1\n(car nil)", "27.1"],
  [';; Since: 25.1\n(string-search "a" "b")', "28.1"],
])("%s runs since %s", (body, since) => expect(exampleOf(body).since).toBe(since));

test("a name that the example teaches counts where it is only quoted", () => {
  expect(exampleOf("(list 'tab-bar)", "tab-bar").since).toBe("27.1");
});

function faultsOf(body) {
  const faults = [];
  checkAgainstReleases(exampleOf(body), scanned, ({ at, message }) => faults.push(`${at.line}: ${message}`));
  return faults;
}

test.each([
  ["(list\n (string-join nil))", "6: string-join needs (require 'subr-x) before Emacs 29.1"],
  ["(json-encode 1)", "5: json-encode needs (require 'json)"],
  ["(let ((json-null 1)) 1)", "5: json-null needs (require 'json)"],
  ["(point-at-bol)", "5: point-at-bol is obsolete since Emacs 29.1"],
  ["(defun my-f () (forward-wrod))", "5: Emacs has no function forward-wrod."],
  ["(setq fill-colum 70)", "5: Emacs has no variable fill-colum."],
  ["(string-to-int nil)", "5: string-to-int was removed in Emacs 26.1"],
  ["(car 1 2)", "5: car does not take these arguments today"],
  [";; Since: 27.7\n(car nil)", "3: “Since:” has 27.7, which is no release"],
])("%j is wrong", (body, fault) => expect(faultsOf(body)).toEqual([expect.stringContaining(fault)]));

test.each([
  "(require 'subr-x)\n(string-join nil)",
  ";; Since: 29.1\n(string-join nil)",
  "(require 'url)\n(let ((url-request-method nil)) t)",
  "(setq json-null 1)",
  "(with-eval-after-load 'json (json-encode 1))",
  "(require 'cl-lib)\n(cl-defstruct book title)\n(book-title (make-book))",
  "(letrec ((again (lambda () (funcall again)))) again)",
  "(pcase 1 ((pred (equal 1)) t))",
  "(defmacro my-with (spec) spec)\n(my-with (row 1))",
  "(when (fboundp 'in-the-future) (in-the-future))",
  "(no-such-function)\n;; error→ void-function",
  "(car 1 2)\n;; error→ wrong-number-of-arguments",
])("%j is right", (body) => expect(faultsOf(body)).toEqual([]));
