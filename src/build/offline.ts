/** Adds to a site what readers need to save it: the lists of its files, and their packs. */

import { availableParallelism } from "node:os";
import { setTimeout } from "node:timers/promises";
import { describeFiles } from "../offline/catalog.ts";
import { isForReaders } from "../offline/files.ts";
import { BASE, type Pack } from "../offline/format.ts";
import { packContent } from "../offline/packs.ts";
import { inParallel } from "../parallel.ts";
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
}
