/** Whether a build may write to an output folder. */

import { accessSync, constants, existsSync, lstatSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { EXAMPLES_FOLDER } from "../../examples/model.ts";
import { Failure } from "../../failure.ts";
import { LIBRARY_FOLDER } from "../../library/model.ts";
import type { SitePlan } from "../../plan/plan.ts";
import { isMarked, readMarker, TRANSIENT } from "./marker.ts";

/** What a folder may hold and still count as empty. */
const HARMLESS = [".git", ".DS_Store", ".gitkeep", "lost+found"];
const HINT = "Choose a new or empty folder with --out.";

/** Whether the site in `out` has something that this one, which lacks some of its sources, would lose. */
export function holdsMoreThan(out: string, { manuals, library, examples, missing }: SitePlan): boolean {
  const marker = readMarker(out);
  if (!marker) return false;
  const folders = [
    ...manuals.map(({ entry }) => entry.id.split("/")[0]),
    library && LIBRARY_FOLDER,
    examples && EXAMPLES_FOLDER,
  ];
  const isKept = (name: string) => {
    const [before, after] = [marker.substitutes?.[name], missing?.substitutes[name]];
    if (after === undefined) return folders.includes(name);
    return before !== undefined && after.localeCompare(before, "en", { numeric: true }) >= 0;
  };
  // Each manual, older edition and library has a list of its symbols.
  return Object.keys(marker.files)
    .filter((name) => name.endsWith("/symbols.json") || name.startsWith(`${EXAMPLES_FOLDER}/`))
    .some((name) => !isKept(name.split("/")[0] ?? ""));
}

function checkWritable(out: string): void {
  try {
    let nearest = out;
    while (!lstatSync(nearest, { throwIfNoEntry: false })) nearest = path.dirname(nearest);
    if (!statSync(nearest).isDirectory()) throw new Error(`${nearest} is a file`);
    accessSync(nearest, constants.W_OK);
  } catch (cause) {
    throw new Failure(`Cannot write a site to ${out}: ${(cause as Error).message}`, HINT, { cause });
  }
}

/** Throws unless `out` can be written, and is absent, empty, or an earlier site. */
export function checkOutputFolder(out: string): void {
  checkWritable(out);
  if (!existsSync(out) || isMarked(out)) return;
  if (readdirSync(out).some((name) => !HARMLESS.includes(name) && !name.startsWith(TRANSIENT))) {
    throw new Failure(`${out} holds files that Lispref did not make, so it is left as it is`, HINT);
  }
}
