/** The builds that the worker knows, and their files. */

import { isEssential, type OfflineCatalog, partsFor } from "../../../offline/format.ts";
import type { StoredFile } from "../database.ts";
import { askHost, type LiveBuild } from "../host.ts";
import { listOf } from "../stored-file.ts";
import { transfer } from "../transfer.ts";
import { db, root } from "./scope.ts";

/** The catalogs that this worker has fetched. They are kept in memory too, in case the disk is full. */
const seen = new Map<string, OfflineCatalog>();
/** A cache of parsed file lists. The key is a list's hash, and the value maps each path to its file's hash. */
const lists = new Map<string, Map<string, string>>();

/** Asks the host which build it has now. */
export async function fetchLiveBuild(): Promise<LiveBuild> {
  const live = await askHost(root);
  if (typeof live === "object") seen.set(live.build, live);
  return live;
}

/** Records the host's answer, and gets what any page of that build needs offline. */
export async function recordLive(live: LiveBuild): Promise<void> {
  const stored = await db();
  if (live === "unreachable") return;
  if (live === "foreign") return stored.delete("builds", "live");
  if ((await stored.get("builds", "live")) !== live.build) {
    // Delete this in its own transaction, so that the old build is not taken for the live one if the write fails.
    await stored.delete("builds", "live");
    const tx = stored.transaction(["builds", "catalogs"], "readwrite");
    await Promise.all([
      tx.done,
      tx.objectStore("catalogs").put(live),
      tx.objectStore("builds").put(live.build, "live"),
    ]);
  }
  const essentials = live.shell.filter(([path]) => isEssential(path));
  const present = new Set(await Promise.all(essentials.map(async ([, h]) => (await stored.getKey("files", h)) ?? "")));
  await transfer(essentials, { root, db: stored, present });
}

export async function catalogOf(build: string | null | undefined): Promise<OfflineCatalog | undefined> {
  return build ? (seen.get(build) ?? (await (await db()).get("catalogs", build))) : undefined;
}

/** The stored catalogs: the saved copy's first, since it is complete, then the job's, the host's, and the rest. */
export async function storedCatalogs(): Promise<OfflineCatalog[]> {
  const tx = (await db()).transaction(["builds", "jobs", "catalogs"]);
  const [copy, job, live, catalogs] = await Promise.all([
    tx.objectStore("builds").get("copy"),
    tx.objectStore("jobs").get("job"),
    tx.objectStore("builds").get("live"),
    tx.objectStore("catalogs").getAll(),
  ]);
  const rank = ({ build }: OfflineCatalog) => [live, job?.build, copy].lastIndexOf(build);
  return catalogs.sort((a, b) => rank(b) - rank(a));
}

export const shellHash = ({ shell }: OfflineCatalog, path: string) => shell.find(([name]) => name === path)?.[1];

async function listedHash({ parts }: OfflineCatalog, path: string): Promise<string | undefined> {
  for (const part of partsFor(parts, path)) {
    const [, list] = part.list;
    const stored = lists.has(list) ? undefined : await (await db()).get("files", list);
    if (stored) lists.set(list, new Map(listOf(stored).files.map(([name, hash]) => [name, hash])));
    const hash = lists.get(list)?.get(path);
    if (hash) return hash;
  }
  return undefined;
}

/** The file as that build has it, if it is stored. */
export async function storedFile(catalog: OfflineCatalog, path: string): Promise<StoredFile | undefined> {
  const hash = shellHash(catalog, path) ?? (await listedHash(catalog, path));
  return hash ? (await db()).get("files", hash) : undefined;
}
