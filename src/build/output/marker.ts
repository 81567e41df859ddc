/** The file that marks an output folder as Lispref's, and says which files in it are. */

import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import { SITE_MARKER } from "../../folder.ts";
import { filesOfFormat1 } from "./marker-format-1.ts";

/** Starts the name of whatever is there only while a site is moved in. */
export const TRANSIENT = ".lispref-";

/** Each file's hash, by its path. A file with other content is the user's. */
export type Hashes = Record<string, string>;

export interface SiteMarker {
  files: Hashes;
  /** The last site's files, while the new ones are moved in. After a crash, a file may be of either. */
  replacing?: Hashes | undefined;
  /** Only for a site that lacks some of its sources: see `Missing`. */
  substitutes?: Record<string, string> | undefined;
}

const texts = z.record(z.string(), z.string());
const storedMarker = z.discriminatedUnion("format", [
  z.object({ format: z.literal(1), entries: z.array(z.string()), standIns: texts.optional() }),
  z.object({ format: z.literal(2), files: texts, replacing: texts.optional(), substitutes: texts.optional() }),
]);

function readStored(out: string) {
  try {
    return storedMarker.parse(JSON.parse(readFileSync(path.join(out, SITE_MARKER), "utf8")));
  } catch {
    return undefined;
  }
}

export const isMarked = (out: string) => readStored(out) !== undefined;

export function readMarker(out: string): SiteMarker | undefined {
  const stored = readStored(out);
  return stored?.format === 1 ? { files: filesOfFormat1(out, stored.entries), substitutes: stored.standIns } : stored;
}

export function writeMarker(out: string, marker: SiteMarker): void {
  const next = path.join(out, `${TRANSIENT}marker`);
  try {
    writeFileSync(next, JSON.stringify({ format: 2, ...marker }));
    renameSync(next, path.join(out, SITE_MARKER));
  } finally {
    rmSync(next, { force: true });
  }
}
