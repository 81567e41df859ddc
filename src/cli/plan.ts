import { Failure } from "../failure.ts";
import type { SitePlan } from "../site/build.ts";
import { locateManuals } from "../site/manuals.ts";
import { PROJECT_ROOT } from "../site/project.ts";
import { selectEntries } from "../site/select.ts";
import { catalog, guideEntry } from "../sources/catalog.ts";
import { SourcesUnavailable } from "../sources/locate.ts";
import type { SourceSettings } from "../sources/settings.ts";
import type { Flags } from "./flags.ts";
import { progress } from "./progress.ts";

function siteUrl(written: string | undefined): string | undefined {
  if (written === undefined) return undefined;
  const url = URL.parse(written);
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new Failure(`--site: “${written}” is not a site's address`, "Write it in full: https://example.org/lispref/");
  }
  return url.origin + url.pathname.replace(/\/?$/, "/");
}

interface PlanOptions {
  settings: SourceSettings;
  signal: AbortSignal;
  /** Whether to go on with the guide alone when upstream's sources cannot be had. */
  fallsBack: boolean;
}

/** Turns flags into what to build, and gets the sources. */
export async function planSite(flags: Flags, { settings, signal, fallsBack }: PlanOptions): Promise<SitePlan> {
  const plan = { url: siteUrl(flags.last("site")), strict: flags.has("strict") };
  const guide = guideEntry(PROJECT_ROOT);
  const entries = selectEntries([...catalog(), guide], { only: flags.list("only"), editions: flags.list("editions") });
  const options = { settings, signal, onProgress: (message: string) => console.log(`  ${message}`) };
  try {
    return { ...plan, manuals: await progress.stage("Getting the sources", () => locateManuals(entries, options)) };
  } catch (error) {
    if (!fallsBack || !(error instanceof SourcesUnavailable)) throw error;
    const missing = { problem: error.message, hint: error.hint ?? "" };
    progress.warn(`${missing.problem}\n${missing.hint}\nGoing on with the embedded guide alone.`);
    return { ...plan, missing, manuals: await locateManuals([guide], options) };
  }
}
