/** Whose the output folder is: which of its entries Lispref made, and which run may change them now. */

import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { z } from "zod";
import type { SitePlan } from "../compile/plan.ts";
import type { SourceStates } from "../compile/task.ts";
import { EXAMPLES_FOLDER } from "../examples/model.ts";
import { Failure } from "../failure.ts";
import { isInside } from "../folder.ts";
import { LIBRARY_FOLDER } from "../library/model.ts";
import type { Role } from "../sources/entry.ts";
import { isOwnerGone, ownerName } from "../sources/workspace.ts";

/** Marks a folder as Lispref's, and lists what in it is. */
export const MARKER = ".lispref.json";
/** Starts the name of whatever is there only while a site is moved in. */
export const TRANSIENT = ".lispref-";
const LOCK = `${TRANSIENT}lock`;
const LONGEST_WAIT_MILLISECONDS = 120_000;
/** What a folder may hold and still count as empty. */
const HARMLESS = [".git", ".DS_Store", ".gitkeep", "lost+found"];
const HINT = "Choose a new or empty folder with --out.";

const markerSchema = z.object({
  format: z.literal(1),
  entries: z.array(z.string()),
  /** Those of the site's manuals. Early releases did not write them. */
  roles: z.array(z.string()).optional(),
  /** Only for a site that lacks some of its sources: see `Missing`. */
  standIns: z.record(z.string(), z.string()).optional(),
});

export const markerText = (entries: string[], roles: Role[]) => JSON.stringify({ format: 1, entries, roles });

function readMarker(out: string) {
  try {
    return markerSchema.parse(JSON.parse(readFileSync(path.join(out, MARKER), "utf8")));
  } catch {
    return undefined;
  }
}

export const ownedEntries = (out: string) => readMarker(out)?.entries;

/** Whether this top-level entry of a site is a manual, an older edition, the library or the examples. */
const isVolume = (out: string, name: string) =>
  name === EXAMPLES_FOLDER || ["symbols.json", "elisp"].some((mark) => existsSync(path.join(out, name, mark)));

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
    const [before, after] = [marker.standIns?.[name], missing?.standIns[name]];
    if (after === undefined) return folders.includes(name);
    return before !== undefined && after.localeCompare(before, "en", { numeric: true }) >= 0;
  };
  return marker.entries.some((name) => isVolume(out, name) && !isKept(name));
}

/** Notes which volumes of the site in `out` only stand in for others. The next site that is published drops the note. */
export async function markStandIns(out: string, standIns: Record<string, string>, signal: AbortSignal): Promise<void> {
  await withOutputLock(out, signal, () => {
    const marker = readMarker(out);
    const next = path.join(out, `${TRANSIENT}marker`);
    writeFileSync(next, JSON.stringify({ ...marker, standIns }));
    renameSync(next, path.join(out, MARKER));
  });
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
  if (!existsSync(out) || ownedEntries(out)) return;
  if (readdirSync(out).some((name) => !HARMLESS.includes(name) && !name.startsWith(TRANSIENT))) {
    throw new Failure(`${out} holds files that Lispref did not make, so it is left as it is`, HINT);
  }
}

export function checkSourcesAreSafe(out: string, sources: SourceStates): void {
  const replaced = (ownedEntries(out) ?? []).map((name) => path.join(out, name));
  const isEndangered = (file: string) => replaced.some((folder) => isInside(file, folder)) && existsSync(file);
  const endangered = sources.keys().find(isEndangered);
  if (endangered) {
    throw new Failure(`The source ${endangered} is in a part of ${out} that each build replaces`, "Move it.");
  }
}

function tryLock(lock: string): boolean {
  try {
    writeFileSync(lock, ownerName(), { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  try {
    if (isOwnerGone(readFileSync(lock, "utf8"))) rmSync(lock);
  } catch {
    // Its owner has just let go.
  }
  return false;
}

/** Runs `change` once no other build is changing `out`. */
export async function withOutputLock(out: string, signal: AbortSignal, change: () => void): Promise<void> {
  const lock = path.join(out, LOCK);
  const deadline = Date.now() + LONGEST_WAIT_MILLISECONDS;
  signal.throwIfAborted();
  mkdirSync(out, { recursive: true });
  while (!tryLock(lock)) {
    if (Date.now() > deadline)
      throw new Failure(`Another build is writing to ${out}`, `If there is none, delete ${lock}.`);
    await setTimeout(100, undefined, { signal });
  }
  try {
    change();
  } finally {
    rmSync(lock, { force: true });
  }
}
