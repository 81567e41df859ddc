import type { Catalog } from "../../../offline/format.ts";
import { updateCopy } from "../jobs.ts";
import { sweep } from "../sweep.ts";
import { type Live, recordLive } from "./builds.ts";
import { releaseClosedTabs } from "./pins.ts";
import { db, pause, root, worker } from "./scope.ts";

/** A full disk, or a file that the host lacks, is not tried again with every page. */
const RETRY_MILLISECONDS = 60_000;
/** Sweeping holds the database, so the page that is loading goes first. */
const SWEEP_DELAY_MILLISECONDS = 1500;

let hasSwept = false;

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

/** What follows a navigation. If the browser stops the worker halfway, the next page goes on from there. */
export async function keepUp(live: Live): Promise<void> {
  await recordLive(live).catch(() => {});
  if (typeof live === "object" && (await wantsUpdate(live))) await updateCopy(root);
  if (hasSwept) return;
  hasSwept = true;
  await pause(SWEEP_DELAY_MILLISECONDS);
  await releaseClosedTabs();
  await sweep(await db());
}
