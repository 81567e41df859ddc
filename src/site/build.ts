import { rmSync } from "node:fs";
import path from "node:path";
import { withWorkspace } from "../sources/cache.ts";
import { writeAddresses } from "./addresses.ts";
import { writeAssets } from "./assets.ts";
import { buildPages, prepareAstroRoot, runDevServer } from "./astro.ts";
import { CONTENT_FOLDER } from "./bodies.ts";
import { convertManuals, type Destinations } from "./convert.ts";
import { Diagnostics } from "./diagnostics.ts";
import { Folder } from "./folder.ts";
import { type LocatedManual, loadManuals } from "./manuals.ts";
import { writeOffline } from "./offline.ts";
import { PROJECT_ROOT } from "./project.ts";
import { publish } from "./publish.ts";
import type { SiteData } from "./schema.ts";
import { writeSearch } from "./search.ts";

export interface Progress {
  /** Announces a stage, runs it, and says how it went. */
  stage<T>(name: string, work: () => T | Promise<T>): Promise<T>;
  warn(line: string): void;
}

export interface SitePlan extends Pick<SiteData, "url" | "missing"> {
  manuals: LocatedManual[];
  strict: boolean;
}

export interface BuildContext {
  cache: string;
  progress: Progress;
  signal: AbortSignal;
}

/** Everything before Astro. */
async function convertSite(plan: SitePlan, to: Destinations, { progress }: BuildContext, watch = false) {
  const diagnostics = new Diagnostics(progress.warn);
  const count = `${plan.manuals.length} manual${plan.manuals.length === 1 ? "" : "s"}`;
  const { manuals, library } = await progress.stage(`Reading ${count}`, () => loadManuals(plan.manuals, diagnostics));
  diagnostics.enforce(plan.strict);
  const nodeCount = manuals.reduce((sum, { manual }) => sum + manual.nodes.length, 0);
  const site = await progress.stage(`Converting ${nodeCount} nodes`, () =>
    convertManuals(manuals, library, plan.url, to),
  );
  diagnostics.enforce(plan.strict);
  writeAddresses(site, to.files);
  const assets = await writeAssets(to.files, site.history.releases.map(({ version }) => version).reverse(), watch);
  to.content.writeJson("site.json", [{ id: "site", url: plan.url, missing: plan.missing, assets } satisfies SiteData]);
  return site;
}

const INDEXING = "Indexing for search";

/** Builds in the cache, and touches `out` only once the site is whole. */
export async function buildSite(plan: SitePlan, out: string, context: BuildContext): Promise<void> {
  const { cache, progress, signal } = context;
  await withWorkspace(cache, async (root) => {
    const to = { content: new Folder(path.join(root, CONTENT_FOLDER)), files: new Folder(path.join(root, "dist")) };
    const site = await convertSite(plan, to, context);
    prepareAstroRoot(root);
    await Promise.all([
      progress.stage("Rendering pages", () => buildPages(root, signal)),
      progress.stage(INDEXING, () => writeSearch(site, to.files)),
    ]);
    await progress.stage("Listing the files for offline use", () => writeOffline(to.files, site.descriptions));
    signal.throwIfAborted();
    publish(to.files.path, out);
  });
}

/** Converts into the checkout's `content/`, and runs Astro's dev server on that. */
export async function developSite(plan: SitePlan, astroArguments: string[], context: BuildContext): Promise<void> {
  const emptied = (name: string) => {
    rmSync(path.join(PROJECT_ROOT, name), { recursive: true, force: true });
    return new Folder(path.join(PROJECT_ROOT, name));
  };
  const to = { content: emptied(CONTENT_FOLDER), files: emptied("content/public") };
  const site = await convertSite(plan, to, context, true);
  await context.progress.stage(INDEXING, () => writeSearch(site, to.files));
  await runDevServer(astroArguments, context.signal);
}
