import type { OfflineCatalog } from "../../../offline/format.ts";
import type { LiveBuild } from "../host.ts";
import { updateCopy } from "../jobs.ts";
import { MOST_VISITS, sweep } from "../sweep.ts";
import { recordLive } from "./builds.ts";
import { releaseClosedTabs } from "./pins.ts";
import { db, pause, root, worker } from "./scope.ts";

/** How long to wait before retrying an update that failed, so that it is not tried again with every page. */
const RETRY_MILLISECONDS = 60_000;
/** A sweep blocks the database, so it waits for the page to load first. */
const SWEEP_DELAY_MILLISECONDS = 1500;
const VISITS_OVER_LIMIT = 50;

let hasCheckedForGarbage = false;

async function wantsUpdate({ build }: OfflineCatalog): Promise<boolean> {
  const stored = await db();
  const copy = await stored.get("builds", "copy");
  const { connection } = worker.navigator as { connection?: { saveData?: boolean } };
  if (!copy || copy === build || connection?.saveData) return false;
  const job = await stored.get("jobs", "job");
  const interruption = job?.build === build ? job.halt : undefined;
  if (!interruption || interruption.kind === "network") return true;
  return interruption.kind !== "stopped" && Date.now() - interruption.at > RETRY_MILLISECONDS;
}

/** Sweeps only when there is likely something to delete. */
async function sweepIfNeeded(lastLive: string | undefined): Promise<void> {
  const stored = await db();
  const live = await stored.get("builds", "live");
  const isOldTabGone = (await releaseClosedTabs()).some((build) => build !== live);
  const hasTooManyVisits = (await stored.count("visits")) > MOST_VISITS + VISITS_OVER_LIMIT;
  if (live !== lastLive || isOldTabGone || hasTooManyVisits) await sweep(stored);
}

/**
 * Runs after each navigation: records the live build, updates the copy and collects garbage. If the browser stops the
 * worker halfway, the next navigation continues the work.
 */
export async function runMaintenance(live: LiveBuild): Promise<void> {
  const lastLive = await (await db()).get("builds", "live");
  await recordLive(live).catch(() => {});
  if (typeof live === "object" && (await wantsUpdate(live))) await updateCopy(root);
  if (hasCheckedForGarbage) return;
  hasCheckedForGarbage = true;
  await pause(SWEEP_DELAY_MILLISECONDS);
  await sweepIfNeeded(lastLive);
}
