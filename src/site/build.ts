import { rmSync } from "node:fs";
import path from "node:path";
import { withWorkspace } from "../sources/cache.ts";
import { writeAssets } from "./assets.ts";
import { buildPages, prepareAstroRoot, runDevServer } from "./astro.ts";
import { CONTENT_FOLDER } from "./bodies.ts";
import { convertManuals, type Destinations } from "./convert.ts";
import { Diagnostics } from "./diagnostics.ts";
import { Folder } from "./folder.ts";
import { type LocatedManual, loadManuals } from "./manuals.ts";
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

/** Everything before Astro. Returns the job of indexing, which can run beside it. */
async function prepare(plan: SitePlan, to: Destinations, { progress }: BuildContext, watch = false) {
  const diagnostics = new Diagnostics(progress.warn);
  const count = `${plan.manuals.length} manual${plan.manuals.length === 1 ? "" : "s"}`;
  const { manuals, library } = await progress.stage(`Reading ${count}`, () => loadManuals(plan.manuals, diagnostics));
  diagnostics.enforce(plan.strict);
  const pageCount = manuals.reduce((sum, { manual }) => sum + manual.nodes.length, 0);
  const searchable = await progress.stage(`Converting ${pageCount} nodes`, () => convertManuals(manuals, library, to));
  diagnostics.enforce(plan.strict);
  const site: SiteData = {
    id: "site",
    url: plan.url,
    missing: plan.missing,
    assets: await writeAssets(to.files, { watch }),
  };
  to.content.writeJson("site.json", [site]);
  return () => progress.stage("Indexing for search", () => writeSearch(searchable, to.files));
}

/** Builds in the cache, and touches `out` only once the site is whole. */
export async function buildSite(plan: SitePlan, out: string, context: BuildContext): Promise<void> {
  await withWorkspace(context.cache, async (root) => {
    const to = { content: new Folder(path.join(root, CONTENT_FOLDER)), files: new Folder(path.join(root, "dist")) };
    const index = await prepare(plan, to, context);
    prepareAstroRoot(root);
    await Promise.all([context.progress.stage("Rendering pages", () => buildPages(root, context.signal)), index()]);
    context.signal.throwIfAborted();
    publish(to.files.path, out);
  });
}

/** Converts into the checkout's `content/`, and runs Astro's dev server on that. */
export async function developSite(plan: SitePlan, astroArguments: string[], context: BuildContext): Promise<void> {
  const emptied = (name: string) => {
    rmSync(path.join(PROJECT_ROOT, name), { recursive: true, force: true });
    return new Folder(path.join(PROJECT_ROOT, name));
  };
  const index = await prepare(
    plan,
    { content: emptied(CONTENT_FOLDER), files: emptied("content/public") },
    context,
    true,
  );
  await index();
  await runDevServer(astroArguments, context.signal);
}
