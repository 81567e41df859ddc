/** The scripts and styles. Astro's own bundles are modules at absolute addresses, which a page opened from a folder cannot load. */

import path from "node:path";
import * as esbuild from "esbuild";
import { releasesFor } from "../editions/site-history.ts";
import { WORKER_PATH } from "../offline/format.ts";
import type { SiteFile } from "../outputs/content.ts";
import { withAccent } from "../plan/accent.ts";
import type { SitePlan } from "../plan/plan.ts";
import { BROWSERS, PROJECT_ROOT } from "../project.ts";

/** Each becomes one file. */
const ENTRY_POINTS = ["src/client/bundles/*.ts", "src/client/bundles/*.css"];

export interface Assets {
  /** Each bundle's path from the site's root, by its plain name. */
  paths: Record<string, string>;
  files: SiteFile[];
  /** The files that they were made from. */
  sources: string[];
}

/** A worker serves only its own folder, so it is at the root. It is the same for every build. */
async function bundleServiceWorker(): Promise<SiteFile[]> {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: PROJECT_ROOT,
    entryPoints: ["src/client/offline/worker/main.ts"],
    write: false,
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
  });
  return outputFiles.map(({ contents }) => ({ path: WORKER_PATH, content: contents }));
}

/** For a build. The process of esbuild is then ended, since it would keep its memory. */
export async function bundleOnce(plan: SitePlan): Promise<Assets> {
  const [assets, worker] = await Promise.all([bundleAssets(plan, false), plan.isPreview ? [] : bundleServiceWorker()]);
  await esbuild.stop();
  return { ...assets, files: [...assets.files, ...worker] };
}

export async function bundleAssets(
  { manuals, library, examples, brand }: SitePlan,
  isWatching: boolean,
): Promise<Assets> {
  const entries = manuals.map(({ entry }) => entry);
  const hasDates = examples !== undefined || (library && library.kind !== "package");
  const releases = releasesFor(entries, hasDates).map(({ version }) => version);
  const { metafile, outputFiles } = await esbuild.build({
    absWorkingDir: PROJECT_ROOT,
    entryPoints: isWatching ? [...ENTRY_POINTS, "src/styles/faults.css"] : ENTRY_POINTS,
    // With its hash in a bundle's name, a page never meets the scripts of another build.
    entryNames: isWatching ? "[name]" : "[name]-[hash]",
    outdir: "assets",
    write: false,
    bundle: true,
    define: { RELEASES: JSON.stringify(releases.reverse()) },
    format: "iife",
    target: ["es2022", ...BROWSERS],
    minify: !isWatching,
    metafile: true,
    plugins: brand.accent ? [withAccent(brand.accent)] : [],
  });
  const paths = Object.entries(metafile.outputs).map(([output, { entryPoint = "" }]) => [
    path.parse(entryPoint).name + path.extname(output),
    output,
  ]);
  return {
    paths: Object.fromEntries(paths),
    files: outputFiles.map((file) => ({ path: `assets/${path.basename(file.path)}`, content: file.contents })),
    sources: Object.keys(metafile.inputs).map((file) => path.resolve(PROJECT_ROOT, file)),
  };
}
