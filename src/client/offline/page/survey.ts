import type { Catalog } from "../../../offline/format.ts";
import { database, type Visit } from "../database.ts";
import type { Halt } from "../halt.ts";
import { isBusy } from "../jobs.ts";
import { planOf, type Shares, sharesOf } from "../plan.ts";

/** What this browser has of the site. */
export interface Survey {
  /** The host's, or else the newest that is stored. */
  catalog: Catalog | undefined;
  /** The folders that the copy has whole, and those that are still to come. */
  saved: string[];
  wanted: string[];
  /** Whether the copy is of an older build than `catalog`. */
  isOutdated: boolean;
  isBusy: boolean;
  halt: Halt | undefined;
  shares: Shares;
  /** Pages, the latest first. */
  visits: Visit[];
}

async function read(root: URL, live: Catalog | undefined): Promise<Survey> {
  const db = await database(root);
  // Asked first: if saving ends meanwhile, the page looks again.
  const busy = await isBusy(root);
  const [copy, lastSeen, job, choices, catalogs, visits] = await Promise.all([
    db.get("builds", "copy"),
    db.get("builds", "live"),
    db.get("jobs", "job"),
    db.getAll("choices"),
    db.getAll("catalogs"),
    db.getAll("visits"),
  ]);
  const stored = (build: string | undefined) => catalogs.find((known) => known.build === build);
  const catalog = live ?? stored(job?.build) ?? stored(lastSeen) ?? stored(copy);
  const offered = choices.filter((choice) => catalog?.parts.some(({ folder }) => folder === choice.folder));
  const folders = (isSaved: boolean) => offered.filter((c) => c.isSaved === isSaved).map(({ folder }) => folder);
  const [saved, wanted] = [folders(true), folders(false)];
  const begun = stored(job?.build);
  const plan = begun && (await planOf(begun, [...saved, ...wanted], ([, hash]) => db.get("files", hash)));
  return {
    catalog,
    saved,
    wanted,
    isOutdated: saved.length > 0 && copy !== catalog?.build,
    isBusy: busy,
    halt: job?.halt,
    shares: plan ? sharesOf(plan, new Set(await db.getAllKeys("files"))) : new Map(),
    visits: visits.filter(({ title }) => title).sort((a, b) => b.at - a.at),
  };
}

const REOPEN_MILLISECONDS = 200;

/** Clearing a site's data closes its database under whoever reads it. The second try opens it anew. */
export async function survey(root: URL, live: Catalog | undefined): Promise<Survey> {
  try {
    return await read(root, live);
  } catch {
    await new Promise((resolve) => setTimeout(resolve, REOPEN_MILLISECONDS));
    return read(root, live);
  }
}
