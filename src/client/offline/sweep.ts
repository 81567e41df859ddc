import { BASE, isEssential } from "../../offline/format.ts";
import { type Database, STORES, type Visit } from "./database.ts";
import { listOf } from "./stored-file.ts";

export const MOST_VISITS = 500;
/** The number of builds is limited, since each keeps its own scripts, styles and search catalog stored. */
const MOST_VISITED_BUILDS = 5;

function recentVisits(visits: Visit[]): Set<Visit> {
  const recent = visits.toSorted((a, b) => b.at - a.at).slice(0, MOST_VISITS);
  const builds = [...new Set(recent.map(({ build }) => build))].slice(0, MOST_VISITED_BUILDS);
  return new Set(recent.filter(({ build }) => builds.includes(build)));
}

/**
 * Collects garbage: deletes the files that no saved part, job, open tab or visited page needs. With `essentialsOnly`,
 * it also deletes the shell's files that are not essential. It may run at any time, because it is one transaction and a
 * build is always recorded before its files are.
 */
export async function sweep(db: Database, { essentialsOnly = false } = {}): Promise<void> {
  const tx = db.transaction(STORES, "readwrite");
  const [files, builds] = [tx.objectStore("files"), tx.objectStore("builds")];
  const work = async () => {
    const visits = await tx.objectStore("visits").getAll();
    const recent = recentVisits(visits);
    for (const visit of visits) if (!recent.has(visit)) await tx.objectStore("visits").delete(visit.path);

    const open = (await tx.objectStore("pins").getAll()).filter(({ closedAt }) => !closedAt);
    const job = await tx.objectStore("jobs").get("job");
    const inUse = new Set([await builds.get("copy"), job?.build, ...open.map(({ build }) => build)]);
    const known = new Set([...inUse, await builds.get("live"), ...[...recent].map(({ build }) => build)]);
    const chosen = await tx.objectStore("choices").getAllKeys();
    if (chosen.length > 0) chosen.push(BASE);

    const needed = new Set([...recent].map(({ hash }) => hash));
    for (const { build, shell, parts } of await tx.objectStore("catalogs").getAll()) {
      if (!known.has(build)) {
        await tx.objectStore("catalogs").delete(build);
        continue;
      }
      for (const [path, hash] of shell) if (!essentialsOnly || isEssential(path)) needed.add(hash);
      for (const { folder, list } of inUse.has(build) ? parts : []) {
        const stored = chosen.includes(folder) && (await files.get(list[1]));
        for (const [, hash] of stored ? [list, ...listOf(stored).files] : []) needed.add(hash);
      }
    }
    const unneeded = (await files.getAllKeys()).filter((hash) => !needed.has(hash));
    await Promise.all(unneeded.map((hash) => files.delete(hash)));
  };
  await Promise.all([tx.done, work()]);
}
