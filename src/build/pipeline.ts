/** A build, from its plan to the output folder. */

import path from "node:path";
import { sitemapFiles } from "../outputs/files/sitemap.ts";
import type { Progress } from "../plan/options.ts";
import type { SitePlan } from "../plan/plan.ts";
import { type Assets, bundleOnce } from "./assets.ts";
import type { BuildRecord } from "./build-record.ts";
import { type Compiled, compile } from "./compile.ts";
import { addOfflineFiles, packWhileRendering } from "./offline.ts";
import { withOutputLock } from "./output/lock.ts";
import { publish } from "./output/publish.ts";
import type { Pool } from "./pool.ts";
import { Staging } from "./staging.ts";

export interface BuildOptions {
  plan: SitePlan;
  /** Astro's root. */
  root: string;
  out: string;
  record: BuildRecord;
  progress: Progress;
  signal: AbortSignal;
}

/** Astro's part: it loads the pages as collections, and writes each to `staging` inside its layout. */
export type Render = (compiled: Compiled, assets: Assets, staging: Staging) => Promise<void>;

export async function buildSite(options: BuildOptions, pool: Pool, render: Render): Promise<void> {
  const { plan, root, progress, signal } = options;
  const staging = new Staging(options);

  const [compiled, assets] = await Promise.all([compile(plan, root, pool, progress), bundleOnce(plan)]);
  pool.shrink();
  const rendering = render(compiled, assets, staging);

  for (const { path, content } of [...assets.files, ...sitemapFiles(plan.url, compiled.pages)])
    staging.write(path, content);
  staging.add([...compiled.files, ...(await compiled.search)]);
  // A saved copy would follow a preview, and lose all that the preview lacks.
  const canBeSaved = !plan.isPreview;
  if (canBeSaved) await packWhileRendering(staging, compiled, rendering);
  await rendering;
  staging.add(await compiled.downloads);
  if (canBeSaved) await addOfflineFiles(staging, compiled, signal);

  await compiled.finished;
  await withOutputLock(options.out, options, () => moveIntoPlace(staging, compiled, options));
}

function moveIntoPlace(
  { files, folder }: Staging,
  compiled: Compiled,
  { out, plan, record, progress }: BuildOptions,
): void {
  const site = {
    folder: folder.path,
    files: Object.fromEntries(files.map(({ hashed }) => hashed)),
    unchanged: files.flatMap(({ hashed: [name], stamp }) => (stamp ? name : [])),
    inputs: [...compiled.sources.keys(), ...(plan.brand.logoFile ? [plan.brand.logoFile] : [])],
    substitutes: plan.missing?.substitutes,
  };
  const { adopted, spared } = publish(site, out);
  for (const name of spared) progress.stage(`Keeping your own ${path.join(out, name)}`);
  // The next build must not take the user's file for the one that it would make.
  const recorded = files.map((file) => (adopted.includes(file.hashed[0]) ? { ...file, key: undefined } : file));
  record.save(plan, compiled, recorded);
}
