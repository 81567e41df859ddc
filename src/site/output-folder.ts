/** Whose the output folder is: which of its entries Lispref made, and which run may change them now. */

import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { z } from "zod";
import { Failure } from "../failure.ts";
import { isOwnerGone, ownerName } from "../sources/workspace.ts";
import { isInside } from "../texinfo/files.ts";

/** Marks a folder as Lispref's, and lists what in it is. */
export const MARKER = ".lispref.json";
/** Starts the name of whatever is there only while a site is moved in. */
export const TRANSIENT = ".lispref-";
const LOCK = `${TRANSIENT}lock`;
const LONGEST_WAIT_MILLISECONDS = 120_000;
/** What a folder may hold and still count as empty. */
const HARMLESS = [".git", ".DS_Store", ".gitkeep", "lost+found"];
const HINT = "Choose a new or empty folder with --out.";

const markerSchema = z.object({ format: z.literal(1), entries: z.array(z.string()) });

export const markerText = (entries: string[]) => JSON.stringify({ format: 1, entries });

export function ownedEntries(out: string): string[] | undefined {
  try {
    return markerSchema.parse(JSON.parse(readFileSync(path.join(out, MARKER), "utf8"))).entries;
  } catch {
    return undefined;
  }
}

/** The folders of the current manuals of the site in `out`. */
export function manualsIn(out: string): string[] {
  return (ownedEntries(out) ?? []).filter((name) => existsSync(path.join(out, name, "symbols.json")));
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

export function checkSourcesAreSafe(out: string, sources: string[]): void {
  const replaced = (ownedEntries(out) ?? []).map((name) => path.join(out, name));
  const endangered = sources.find((file) => replaced.some((folder) => isInside(path.resolve(file), folder)));
  if (endangered)
    throw new Failure(`The source ${endangered} is in a part of ${out} that each build replaces`, "Move it.");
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
