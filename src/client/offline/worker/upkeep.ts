import type { Catalog } from "../../../offline/format.ts";
import { updateCopy } from "../jobs.ts";
import { MOST_VISITS, sweep } from "../sweep.ts";
import { type Live, recordLive } from "./builds.ts";
import { releaseClosedTabs } from "./pins.ts";
import { db, pause, root, worker } from "./scope.ts";

/** A full disk, or a file that the host lacks, is not tried again with every page. */
const RETRY_MILLISECONDS = 60_000;
/** Sweeping holds the database, so the page that is loading goes first. */
const SWEEP_DELAY_MILLISECONDS = 1500;
const SPARE_VISITS = 50;

let hasTidied = false;

async function wantsUpdate({ build }: Catalog): Promise<boolean> {
  const stored = await db();
  const copy = await stored.get("builds", "copy");
  const { connection } = worker.navigator as { connection?: { saveData?: boolean } };
  if (!copy || copy === build || connection?.saveData) return false;
  const job = await stored.get("jobs", "job");
  const halt = job?.build === build ? job.halt : undefined;
  if (!halt || halt.kind === "network") return true;
  return halt.kind !== "stopped" && Date.now() - halt.at > RETRY_MILLISECONDS;
}

/** Sweeps only when there is likely something to delete. */
async function tidy(lastLive: string | undefined): Promise<void> {
  const stored = await db();
  const live = await stored.get("builds", "live");
  const isOldTabGone = (await releaseClosedTabs()).some((build) => build !== live);
  const isCrowded = (await stored.count("visits")) > MOST_VISITS + SPARE_VISITS;
  if (live !== lastLive || isOldTabGone || isCrowded) await sweep(stored);
}

/** What follows a navigation. If the browser stops the worker halfway, the next page goes on from there. */
export async function keepUp(live: Live): Promise<void> {
  const lastLive = await (await db()).get("builds", "live");
  await recordLive(live).catch(() => {});
  if (typeof live === "object" && (await wantsUpdate(live))) await updateCopy(root);
  if (hasTidied) return;
  hasTidied = true;
  await pause(SWEEP_DELAY_MILLISECONDS);
  await tidy(lastLive);
}
