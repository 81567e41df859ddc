/** Lispref as an author has it: installed outside the checkout, with a small manual. */

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { PROJECT_ROOT } from "../../src/project.ts";
import { type Measurement, measure } from "./measure.ts";

const npm = (...words: string[]) =>
  execFileSync("npm", [...words, "--silent"], { cwd: PROJECT_ROOT, encoding: "utf8" });

/** Installs `commit`, or else the working tree, into `folder`. What it returns edits a manual and times its build. */
export function install(folder: string, commit?: string): () => Promise<Measurement> {
  const source = commit
    ? `git+${pathToFileURL(PROJECT_ROOT)}#${commit}`
    : path.join(folder, npm("pack", "--pack-destination", folder).trim());
  npm("install", "-g", "--prefix", folder, "--ignore-scripts", "--install-links", "--allow-git=all", source);
  const manual = path.join(folder, "loom.texi");
  const command = [path.join(folder, "bin/lispref"), "build", "--from", manual, "--out", path.join(folder, "site")];
  let edits = 0;
  return () => {
    writeFileSync(manual, `@node Top\n@top Loom\n@node Weaving\n@chapter Weaving\nThis is edit ${++edits}.\n`);
    return measure([process.execPath, ...command], { LISPREF_CACHE: path.join(folder, "cache") });
  };
}
