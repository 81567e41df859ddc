/** Adds to a site what readers need to save it: the lists of its files, their packs, and the service worker. */

import { availableParallelism } from "node:os";
import * as esbuild from "esbuild";
import { describeFiles, type SavableLibrary, type SavableManual } from "../offline/catalog.ts";
import { isForReaders } from "../offline/files.ts";
import { WORKER_PATH } from "../offline/format.ts";
import { packContent } from "../offline/packs.ts";
import { inParallel } from "../parallel.ts";
import type { Progress } from "../plan/options.ts";
import { PROJECT_ROOT } from "../project.ts";
import type { Staging } from "./staging.ts";

type Site = Pick<Staging, "files" | "has" | "read" | "write">;

export interface Savable {
  manuals: SavableManual[];
  savableLibrary?: SavableLibrary | undefined;
}

/** For a site that has all its other files. */
export async function addOfflineFiles(
  site: Site,
  { manuals, savableLibrary }: Savable,
  { progress, signal }: { progress?: Progress; signal?: AbortSignal } = {},
) {
  progress?.stage("Packing the files for offline reading");
  const files = site.files.map(({ hashed }) => hashed).filter(([name]) => isForReaders(name));
  const { texts, packs } = describeFiles(files, manuals, savableLibrary);
  for (const [name, text] of texts) site.write(name, text);
  // One more than there are cores, so that the next pack is read while the others are compressed.
  await inParallel([...packs.values()].flat(), availableParallelism() + 1, async ({ path, files }) => {
    signal?.throwIfAborted();
    // A pack's name is the digest of its content.
    if (!site.has(path, path)) site.write(path, await packContent(files.map(([name]) => site.read(name))), path);
  });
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
