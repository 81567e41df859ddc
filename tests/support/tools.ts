import { describe, test } from "vitest";
import { findExecutable } from "./executables.ts";

const DEBIAN_PACKAGES = {
  emacs: "emacs-nox",
  texi2any: "texinfo",
  nginx: "nginx-light",
  "firefox-esr": "firefox-esr",
  WebKitWebDriver: "webkit2gtk-driver",
  Xvfb: "xvfb",
  epubcheck: "epubcheck",
};
export type Tool = keyof typeof DEBIAN_PACKAGES;

/**
 * A `describe` for tests that need a program which npm does not install; `defineTests` gets its path.
 * Without the program the suite fails in CI, and elsewhere is skipped with a line that says so.
 */
export function describeWithTool(tool: Tool, title: string, defineTests: (executable: string) => void): void {
  const executable = findExecutable(tool);
  const absence = `${tool} is not installed (on Debian: apt-get install ${DEBIAN_PACKAGES[tool]})`;
  describe(title, () => {
    if (executable !== undefined) {
      defineTests(executable);
    } else if (process.env.CI === "true") {
      test(`needs ${tool}`, () => {
        throw new Error(`CI skips no test, and ${absence}`);
      });
    } else {
      // Not the console, whose output some reporters hide.
      process.stderr.write(`Skipped "${title}": ${absence}\n`);
      test.skip(`needs ${tool}`);
    }
  });
}
