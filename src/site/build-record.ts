/** Remembers what a build read and wrote, so that the same build need not run again. */

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import { fileAccess } from "../manual/load.ts";
import { isInside } from "../texinfo/files.ts";
import { ownedEntries } from "./output-folder.ts";
import type { Conversion, SitePlan } from "./plan.ts";
import { dependencyFolders, PROJECT_ROOT } from "./project.ts";

const FORMAT = 1;
const OWN_FILES = ["src", "public", "deploy", "content/releases", "astro.config.mjs", "package.json"];

const recordSchema = z.object({
  format: z.literal(FORMAT),
  sources: z.array(z.string()),
  warnings: z.array(z.string()),
  input: z.string(),
  output: z.string(),
});

function filesBelow(entry: string): string[] {
  if (!statSync(entry, { throwIfNoEntry: false })?.isDirectory()) return [entry];
  const entries = readdirSync(entry, { recursive: true, withFileTypes: true }).filter((each) => !each.isDirectory());
  return entries.map((each) => path.join(each.parentPath, each.name)).sort();
}

/** What cannot be read counts as a value of its own. */
function digest(names: string[], read: (name: string) => string | Buffer): string {
  const hash = createHash("sha1");
  for (const name of names) {
    hash.update(`\0${name}\0`);
    try {
      hash.update(read(name));
    } catch {
      hash.update("\0unreadable");
    }
  }
  return hash.digest("hex");
}

function sizeAndTime(file: string): string {
  const { size, mtimeMs } = statSync(file);
  return `${size} ${mtimeMs}`;
}

export class BuildRecord {
  readonly #file: string;
  readonly #plan: SitePlan;
  readonly #out: string;
  readonly #started = Date.now();
  /** Lispref itself, and the plan. */
  readonly #recipe: string;

  constructor(cache: string, plan: SitePlan, out: string) {
    this.#file = path.join(cache, "builds", `v${FORMAT}`, `${digest([out], () => "")}.json`);
    this.#plan = plan;
    this.#out = out;
    const own = OWN_FILES.flatMap((name) => filesBelow(path.join(PROJECT_ROOT, name)));
    const dependencies = [...dependencyFolders().values()].map((folder) => path.join(folder, "package.json"));
    this.#recipe = digest([...own, ...dependencies], readFileSync) + digest([JSON.stringify(plan)], () => "");
  }

  /** If the output is what this build would make, the warnings that it would give. */
  findCurrent(): { warnings: string[] } | undefined {
    try {
      const record = recordSchema.parse(JSON.parse(readFileSync(this.#file, "utf8")));
      return record.input === this.#input(record.sources) && record.output === this.#output() ? record : undefined;
    } catch {
      return undefined;
    }
  }

  save({ sources, warnings }: Conversion): void {
    // A file that was missing may turn up anywhere, and one that changed meanwhile is not what was read.
    const isSettled = (file: string) =>
      (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? this.#started) < this.#started;
    if (warnings.some((line) => line.includes("cannot find")) || !sources.every(isSettled)) return;
    const record = { format: FORMAT, sources, warnings, input: this.#input(sources), output: this.#output() };
    mkdirSync(path.dirname(this.#file), { recursive: true });
    writeFileSync(this.#file, JSON.stringify(record));
  }

  #input(sources: string[]): string {
    // A new file in a folder that is searched may hide one that was read.
    const searched = this.#plan.manuals.flatMap(({ entry, root }) => fileAccess(entry, root).folders);
    const used = [...new Set(sources.map((file) => path.dirname(file)))];
    const subfolders = new Set(
      searched.flatMap((base) =>
        used.filter((folder) => isInside(folder, base)).map((folder) => path.relative(base, folder)),
      ),
    );
    const folders = [
      ...new Set([...used, ...searched.flatMap((base) => ["", ...subfolders].map((name) => path.join(base, name)))]),
    ];
    return this.#recipe + digest(sources, readFileSync) + digest(folders, (folder) => readdirSync(folder).join("/"));
  }

  #output(): string {
    const files = (ownedEntries(this.#out) ?? []).flatMap((name) => filesBelow(path.join(this.#out, name)));
    return digest(files, sizeAndTime);
  }
}
