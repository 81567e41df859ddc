import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE } from "../../src/project.ts";
import { FIXTURE_MIRROR, PROJECT } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

/** Lays out what `npm pack` would ship as npm installs it, with the dependencies linked instead of downloaded. */
function install(folder) {
  const [{ files }] = JSON.parse(
    execFileSync("npm", ["pack", "--dry-run", "--json"], { cwd: PROJECT, encoding: "utf8" }),
  );
  const modules = join(folder, "node_modules");
  for (const { path } of files) cpSync(join(PROJECT, path), join(modules, "lispref", path));
  for (const name of Object.keys(PACKAGE.dependencies)) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(realpathSync(join(PROJECT, "node_modules", name)), join(modules, name), "junction");
  }
  return join(modules, "lispref");
}

test("the packed files build the reference from under node_modules, and write only to the output and the cache", () => {
  const installed = install(scratchFolder());
  // As Emacs leaves beside a file that is being edited.
  symlinkSync("someone@somewhere.1", join(installed, "src/.#digest.ts"));
  const before = listing(installed);
  const [cwd, home] = [scratchFolder(), scratchFolder()];
  const env = {
    HOME: home,
    TMPDIR: home,
    LISPREF_CACHE: join(cwd, "cache"),
    LISPREF_MIRROR: FIXTURE_MIRROR,
    LISPREF_UPSTREAM: process.env.LISPREF_UPSTREAM,
  };
  const command = [join(installed, "bin/lispref.js"), "build", "--only", "elisp,guide", "--editions", "29"];
  execFileSync(process.execPath, command, { cwd, env, stdio: "pipe" });

  expect(readFileSync(join(cwd, "dist/elisp/Creating-Strings.html"), "utf8")).toContain("Since Emacs 24.4");
  expect(readdirSync(cwd).sort()).toEqual(["cache", "dist"]);
  expect(listing(home)).toEqual([]);
  expect(listing(installed)).toEqual(before);
});
