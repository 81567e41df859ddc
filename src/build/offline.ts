import { availableParallelism } from "node:os";
import * as esbuild from "esbuild";
import type { Folder } from "../folder.ts";
import { describeFiles, type SavableLibrary, type SavableManual } from "../offline/catalog.ts";
import { BASE, type HashedFile, type Pack, WORKER_PATH } from "../offline/format.ts";
import { packContent } from "../offline/packs.ts";
import { inParallel } from "../parallel.ts";
import { PROJECT_ROOT } from "../project.ts";

export interface OfflineOptions {
  manuals: SavableManual[];
  library?: SavableLibrary | undefined;
  /** Whether the site has the pack of this name already, or can take it from an earlier build. */
  reusePack?(path: string): boolean;
  signal?: AbortSignal;
}

async function writePacks(
  site: Folder,
  packs: Map<string, Pack[]>,
  { reusePack, signal }: OfflineOptions,
): Promise<void> {
  // Parts with the same content share a pack. A second write could change the last site, through a hard link.
  const distinct = [...new Map([...packs.values()].flat().map((pack) => [pack.path, pack])).values()];
  const needed = distinct.filter(({ path }) => !reusePack?.(path));
  // One more than there are cores, so that the next pack is read while the others are compressed.
  await inParallel(needed, availableParallelism() + 1, async ({ path, files }) => {
    signal?.throwIfAborted();
    site.write(path, await packContent(site.path, files));
  });
}

/** Writes the packs of every part but search's, which can be done while the full text is still being indexed. */
export async function writeManualPacks(site: Folder, files: HashedFile[], options: OfflineOptions): Promise<void> {
  const { packs } = describeFiles(files, options.manuals, options.library);
  packs.delete(BASE);
  await writePacks(site, packs, options);
}

/** Writes the lists and the packs of the finished site's `files` for the browser, and the service worker. */
export async function writeOffline(site: Folder, files: HashedFile[], options: OfflineOptions): Promise<void> {
  const { texts, packs } = describeFiles(files, options.manuals, options.library);
  for (const [name, text] of texts) site.write(name, text);
  await writePacks(site, packs, options);
  // A worker serves only its own folder, so it is at the root. It is the same for every build.
  await esbuild.build({
    absWorkingDir: PROJECT_ROOT,
    entryPoints: ["src/client/offline/worker/main.ts"],
    outfile: site.prepare(WORKER_PATH),
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
  });
}
