import { rmSync } from "node:fs";
import path from "node:path";
import { removeAbandonedWorkspaces, withWorkspace } from "../sources/workspace.ts";
import { writeAssets } from "./assets.ts";
import { buildPages, prepareAstroRoot, runDevServer } from "./astro.ts";
import { CONTENT_FOLDER } from "./bodies.ts";
import { BuildRecord } from "./build-record.ts";
import { convertInWorker } from "./conversion.ts";
import { Folder } from "./folder.ts";
import { writeOffline } from "./offline.ts";
import { checkSourcesAreSafe, withOutputLock } from "./output-folder.ts";
import type { Conversion, ConversionJob, Progress, SitePlan } from "./plan.ts";
import { PROJECT_ROOT } from "./project.ts";
import { publish } from "./publish.ts";
import type { SiteData } from "./schema.ts";

export interface BuildContext {
  cache: string;
  progress: Progress;
  signal: AbortSignal;
}

/** Writes the content collections, and every file of the site but its pages. */
async function prepareContent(
  job: ConversionJob,
  { progress, signal }: BuildContext,
  watch: boolean,
): Promise<Conversion> {
  const conversion = await convertInWorker(job, progress, signal);
  const assets = await writeAssets(new Folder(job.files), conversion.releases, watch);
  const site: SiteData = { id: "site", url: job.plan.url, missing: job.plan.missing, assets };
  new Folder(job.content).writeJson("site.json", [site]);
  return conversion;
}

/** Builds in the cache, and touches `out` only once the site is whole. */
export async function buildSite(plan: SitePlan, out: string, context: BuildContext): Promise<"built" | "current"> {
  const { cache, progress, signal } = context;
  const record = new BuildRecord(cache, plan, out);
  const current = record.findCurrent();
  for (const warning of current?.warnings ?? []) progress.warn(warning);
  if (current) return "current";

  await removeAbandonedWorkspaces(cache);
  await withWorkspace(cache, async (workspace) => {
    const root = prepareAstroRoot(workspace);
    const job = { plan, content: path.join(root, CONTENT_FOLDER), files: path.join(root, "dist") };
    const conversion = await prepareContent(job, context, false);
    checkSourcesAreSafe(out, conversion.sources);
    progress.stage("Rendering the pages");
    await buildPages(root, signal);
    progress.stage("Listing the files for offline reading");
    await writeOffline(new Folder(job.files), conversion.manuals);
    await withOutputLock(out, signal, () => {
      publish(job.files, out);
      record.save(conversion);
    });
  });
  return "built";
}

/** Converts into the checkout's `content/`, and runs Astro's dev server on that. */
export async function developSite(plan: SitePlan, astroArguments: string[], context: BuildContext): Promise<void> {
  const job = {
    plan,
    content: path.join(PROJECT_ROOT, CONTENT_FOLDER),
    files: path.join(PROJECT_ROOT, "content/public"),
  };
  for (const folder of [job.content, job.files]) rmSync(folder, { recursive: true, force: true });
  await prepareContent(job, context, true);
  await runDevServer(astroArguments, context.signal);
}
