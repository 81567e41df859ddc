/** A build, from its plan to the output folder. */

import path from "node:path";
import { sitemapFiles } from "../outputs/files/sitemap.ts";
import type { Progress } from "../plan/options.ts";
import type { SitePlan } from "../plan/plan.ts";
import { type Assets, bundleAssets } from "./assets.ts";
import type { BuildRecord, BuiltFile } from "./build-record.ts";
import { codeDigests } from "./code-digest.ts";
import { type Compiled, compile } from "./compile.ts";
import { writeManualPacks, writeOffline } from "./offline.ts";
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
  const { plan, root, record, progress } = options;
  const staging = new Staging(root, record);
  const job = { plan, root, cwd: process.cwd(), code: codeDigests().compiler };

  const [compiled, assets] = await Promise.all([compile(job, pool, progress), bundleAssets(plan, false)]);
  pool.drain();
  await render(compiled, assets, staging);

  for (const [name, content] of assets.files) staging.write(name, content);
  for (const { path, content } of sitemapFiles(plan.url, compiled.pages)) staging.write(path, content);
  staging.add([...compiled.files, ...(await compiled.downloads)]);
  await addSearchAndPacks(staging, compiled, options);
  await compiled.finished;
  await moveIntoPlace(staging, compiled, options);
}

/** The manuals are packed for offline reading while search is still being indexed. */
async function addSearchAndPacks(staging: Staging, compiled: Compiled, { plan, progress, signal }: BuildOptions) {
  if (plan.isPreview) return staging.add(await compiled.search);
  const offline = { manuals: compiled.manuals, library: compiled.savableLibrary, reusePack: staging.has, signal };
  progress.stage("Packing the files for offline reading");
  await writeManualPacks(staging.folder, staging.listForReaders(), offline);
  staging.add(await compiled.search);
  await writeOffline(staging.folder, staging.listForReaders(), offline);
}

async function moveIntoPlace(staging: Staging, { sources, warnings }: Compiled, options: BuildOptions): Promise<void> {
  const { out, plan, record, progress } = options;
  const files = staging.list();
  const site = {
    folder: staging.folder.path,
    files: Object.fromEntries(files.entries().map(([name, { hashed }]) => [name, hashed[1]])),
    inputs: [...sources.keys(), ...(plan.brand.logoFile ? [plan.brand.logoFile] : [])],
    substitutes: plan.missing?.substitutes,
  };
  await withOutputLock(out, options, () => {
    const { adopted, spared } = publish(site, out);
    for (const name of spared) progress.stage(`Keeping your own ${path.join(out, name)}`);
    // The next build must not take the user's file for the one that it would make.
    const unusable = adopted.map((name): [string, BuiltFile] => [name, { key: undefined, hashed: undefined }]);
    record.save({ sources, warnings }, new Map([...files, ...unusable]));
  });
}
