import { database } from "./database.ts";
import { filesIn, planOf } from "./plan.ts";

/** The paths of the pages that the worker can show without the host: those that are saved, in any build, or visited. */
export async function storedPages(root: URL): Promise<Set<string>> {
  const db = await database(root);
  const [catalogs, visits, hashes] = await Promise.all([
    db.getAll("catalogs"),
    db.getAll("visits"),
    db.getAllKeys("files"),
  ]);
  const present = new Set(hashes);
  const pages = new Set(visits.filter(({ hash }) => present.has(hash)).map(({ path }) => path));
  for (const catalog of catalogs) {
    const folders = catalog.parts.map(({ folder }) => folder);
    const plan = await planOf(catalog, folders, ([, hash]) => db.get("files", hash));
    for (const [path, hash] of filesIn(plan, folders)) if (present.has(hash)) pages.add(path);
  }
  return pages;
}
