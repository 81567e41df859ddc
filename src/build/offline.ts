/** Adds to a site what readers need to save it: the lists of its files, their packs, and the service worker. */

import { availableParallelism } from "node:os";
import { setTimeout } from "node:timers/promises";
import * as esbuild from "esbuild";
import { describeFiles } from "../offline/catalog.ts";
import { isForReaders } from "../offline/files.ts";
import { BASE, type Pack, WORKER_PATH } from "../offline/format.ts";
import { packContent } from "../offline/packs.ts";
import { inParallel } from "../parallel.ts";
import { PROJECT_ROOT } from "../project.ts";
import type { Compiled } from "./compile.ts";
import type { Staging } from "./staging.ts";

const LOOK_MILLISECONDS = 500;

type Site = Pick<Staging, "files" | "has" | "read" | "write">;

type Savable = Pick<Compiled, "manuals" | "savableLibrary">;

function describe(site: Site, { manuals, savableLibrary }: Savable, isWanted = (_name: string) => true) {
  const files = site.files.map(({ hashed }) => hashed).filter(([name]) => isWanted(name) && isForReaders(name));
  return describeFiles(files, manuals, savableLibrary);
}

async function addPacks(site: Site, packs: Map<string, Pack[]>, signal?: AbortSignal): Promise<void> {
  // One more than there are cores, so that the next pack is read while the others are compressed.
  await inParallel([...packs.values()].flat(), availableParallelism() + 1, async ({ path, files }) => {
    signal?.throwIfAborted();
    // A pack's name is the digest of its content.
    if (!site.has(path, path)) site.write(path, await packContent(files.map(([name]) => site.read(name))), path);
  });
}

/** Packs each top-level folder as soon as it has all its pages, on the core that Astro leaves idle. */
export async function packWhileRendering(site: Site, compiled: Compiled, rendering: Promise<void>) {
  const folderOf = (name: string) => name.slice(0, name.indexOf("/") + 1);
  const waiting = Map.groupBy(compiled.pages, ({ id }) => folderOf(id));
  while (await Promise.race([rendering, setTimeout(LOOK_MILLISECONDS, true, { ref: false })])) {
    const finished = new Set(waiting.keys().filter((folder) => waiting.get(folder)?.every(({ id }) => site.has(id))));
    if (finished.size === 0) continue;
    for (const folder of finished) waiting.delete(folder);
    const { packs } = describe(site, compiled, (name) => finished.has(folderOf(name)));
    // Its files are in many folders.
    packs.delete(BASE);
    await addPacks(site, packs);
  }
}

/** For a site that has all its other files. */
export async function addOfflineFiles(site: Site, savable: Savable, signal?: AbortSignal): Promise<void> {
  const { texts, packs } = describe(site, savable);
  for (const [name, text] of texts) site.write(name, text);
  await addPacks(site, packs, signal);
  // A worker serves only its own folder, so it is at the root. It is the same for every build.
  const { outputFiles } = await esbuild.build({
    absWorkingDir: PROJECT_ROOT,
    entryPoints: ["src/client/offline/worker/main.ts"],
    write: false,
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
  });
  for (const { contents } of outputFiles) site.write(WORKER_PATH, contents);
}
