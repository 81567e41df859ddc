import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { z } from "zod";
import { Failure } from "../failure.ts";

/** Marks a folder as Lispref's, and lists what in it is. */
const MARKER = ".lispref.json";
const INCOMING = ".lispref-incoming";
const OUTGOING = ".lispref-outgoing";
/** What a folder may hold and still count as empty. */
const HARMLESS = [".git", ".DS_Store", ".gitkeep", "lost+found", INCOMING, OUTGOING];

const markerSchema = z.object({ format: z.literal(1), entries: z.array(z.string()) });

export function ownedEntries(out: string): string[] | undefined {
  try {
    return markerSchema.parse(JSON.parse(readFileSync(path.join(out, MARKER), "utf8"))).entries;
  } catch {
    return undefined;
  }
}

/** Throws unless `out` is absent, empty, or an earlier site. */
export function checkOutputFolder(out: string): void {
  if (!existsSync(out)) return;
  const hint = "Choose a new or empty folder with --out.";
  if (!statSync(out).isDirectory()) throw new Failure(`${out} is a file, not a folder`, hint);
  if (!ownedEntries(out) && readdirSync(out).some((name) => !HARMLESS.includes(name))) {
    throw new Failure(`${out} holds files that Lispref did not make, so it is left as it is`, hint);
  }
}

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
    cpSync(from, to, { recursive: true });
  }
}

/**
 * Replaces the site in `out` with the finished one in `built`. What the user put beside it, such as a CNAME, stays.
 * The swap is a few renames, with no await among them, so that no signal is handled halfway.
 */
export function publish(built: string, out: string): void {
  checkOutputFolder(out);
  const [incoming, outgoing] = [path.join(out, INCOMING), path.join(out, OUTGOING)];
  const clean = () => {
    for (const folder of [incoming, outgoing]) rmSync(folder, { recursive: true, force: true });
  };
  const mark = (entries: string[]) => {
    writeFileSync(path.join(outgoing, MARKER), JSON.stringify({ format: 1, entries }));
    renameSync(path.join(outgoing, MARKER), path.join(out, MARKER));
  };

  const owned = ownedEntries(out) ?? [];
  const fresh = readdirSync(built);
  clean();
  mkdirSync(outgoing, { recursive: true });
  try {
    const present = readdirSync(out);
    const foreign = present.find((name) => fresh.includes(name) && !owned.includes(name));
    if (foreign)
      throw new Failure(`${path.join(out, foreign)} is in the new site's way, and Lispref did not make it`, "Move it.");
    move(built, incoming);
    mark([...new Set([...owned, ...fresh])]);
    for (const name of new Set([...present.filter((name) => owned.includes(name)), ...fresh])) {
      if (present.includes(name)) renameSync(path.join(out, name), path.join(outgoing, name));
      if (fresh.includes(name)) renameSync(path.join(incoming, name), path.join(out, name));
    }
    mark(fresh);
  } finally {
    clean();
  }
}
