import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PROJECT } from "../support/command.ts";
import { describeWithTool } from "../support/tools.ts";

const snippet = /```elisp\n(.*?)```/s.exec(readFileSync(join(PROJECT, "docs/search.md"), "utf8"))[1];

describeWithTool("emacs", "the command in docs/search.md", (emacs) => {
  test.each(["mapcar", "1+", "let*", "/=", "%", "string<", "&rest"])("looks up %s at point", (name) => {
    const program = `(progn ${snippet}
      (setq browse-url-browser-function (lambda (url &rest _) (princ url)))
      (with-temp-buffer
        (emacs-lisp-mode)
        (insert "(${name} a b)")
        (goto-char 2)
        (call-interactively #'lispref-lookup)))`;
    const url = new URL(execFileSync(emacs, ["-Q", "--batch", "--eval", program], { encoding: "utf8" }));
    expect(url.pathname).toMatch(/\/search\.html$/);
    expect([...url.searchParams]).toEqual([
      ["q", name],
      ["go", ""],
    ]);
  });
});
