import type { OfflineCatalog } from "../../../offline/format.ts";
import { database, type Visit } from "../database.ts";
import type { Interruption } from "../interruption.ts";
import { isBusy } from "../jobs.ts";
import { checkForLoss } from "../loss.ts";
import { planOf, type Shares, sharesOf } from "../plan.ts";
import { foldersInAddress } from "./bookmark.ts";

/** A copy that is no longer there. An address may also have come from another browser, or another person. */
export interface Loss {
  folders: string[];
  evidence: "note" | "address";
}

/** What this browser has stored of the site at one moment. */
export interface Snapshot {
  /** The host's catalog if it could be fetched, or else the newest stored one. */
  catalog: OfflineCatalog | undefined;
  /** The folders that are completely saved, and those that are chosen but not yet saved. */
  saved: string[];
  pending: string[];
  loss: Loss | undefined;
  /** Whether the copy is of an older build than `catalog`. */
  isOutdated: boolean;
  isBusy: boolean;
  interruption: Interruption | undefined;
  shares: Shares;
  /** The visited pages, the latest first. */
  visits: Visit[];
}

async function findLoss(root: URL, catalog: OfflineCatalog | undefined): Promise<Loss | undefined> {
  const noted = await checkForLoss(root);
  if (!noted) return undefined;
  const evidence = noted.length > 0 ? "note" : "address";
  const named = evidence === "note" ? noted : foldersInAddress();
  // Without a catalog, what the site still has is unknown.
  const folders = named.filter((name) => name && (catalog?.parts.some(({ folder }) => folder === name) ?? true));
  return folders.length > 0 ? { folders, evidence } : undefined;
}

async function read(root: URL, live: OfflineCatalog | undefined): Promise<Snapshot> {
  const db = await database(root);
  // This is checked first, so that if saving ends while the rest is read, the page still refreshes once more.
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
  const listed = choices.filter((choice) => catalog?.parts.some(({ folder }) => folder === choice.folder));
  const folders = (isSaved: boolean) => listed.filter((c) => c.isSaved === isSaved).map(({ folder }) => folder);
  const [saved, pending] = [folders(true), folders(false)];
  const begun = stored(job?.build);
  const plan = begun && (await planOf(begun, [...saved, ...pending], ([, hash]) => db.get("files", hash)));
  return {
    catalog,
    saved,
    pending,
    loss: await findLoss(root, catalog),
    isOutdated: saved.length > 0 && copy !== catalog?.build,
    isBusy: busy,
    interruption: job?.halt,
    shares: plan ? sharesOf(plan, new Set(await db.getAllKeys("files"))) : new Map(),
    visits: visits.filter(({ title }) => title).sort((a, b) => b.at - a.at),
  };
}

const REOPEN_MILLISECONDS = 200;

/** Tries twice, since clearing the site's data closes the database in the middle of a read. */
export async function takeSnapshot(root: URL, live: OfflineCatalog | undefined): Promise<Snapshot> {
  try {
    return await read(root, live);
  } catch {
    await new Promise((resolve) => setTimeout(resolve, REOPEN_MILLISECONDS));
    return read(root, live);
  }
}
