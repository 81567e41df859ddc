import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildRevised, relist, restyle } from "../offline/builds.ts";
import { LIBRARY, SITE_URL } from "../support/build-site.ts";
import { FIXTURE_MANUALS, lispref } from "../support/command.ts";
import { recordErrors } from "./page-errors.ts";

/** Puts the recorder into the script that every page runs first. */
function addRecorder(site: string): void {
  const [script] = globSync(join(site, "assets/early-*.js"));
  writeFileSync(script, `(${recordErrors})();${readFileSync(script, "utf8")}`);
}

/** Builds the fixture site with the examples, and a next build in which the text and the style sheet have changed. */
export default async function setup(project) {
  const scratch = mkdtempSync(join(tmpdir(), "lispref-engines-"));
  const first = join(scratch, "first");
  const manuals = [...FIXTURE_MANUALS, "--only", "elisp,cl,guide,examples"];
  const [revised] = await Promise.all([
    buildRevised(scratch, manuals),
    lispref(["build", ...manuals, "--library", LIBRARY, "--site", SITE_URL, "--out", first]),
  ]);
  for (const site of [first, revised]) addRecorder(site);
  await relist(first);
  project.provide("builds", { first, next: await restyle(revised, join(scratch, "next")) });
  return () => rmSync(scratch, { recursive: true, force: true });
}
