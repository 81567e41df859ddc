/** From flags to what to build. */

import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { Failure } from "../failure.ts";
import { locateManuals } from "../site/manuals.ts";
import { type OwnManualOptions, ownManuals } from "../site/own-manuals.ts";
import type { SitePlan } from "../site/plan.ts";
import { PROJECT_ROOT } from "../site/project.ts";
import { selectEntries } from "../site/select.ts";
import { catalog, guideEntry } from "../sources/catalog.ts";
import { readEmacsTree } from "../sources/emacs-tree.ts";
import type { CatalogEntry } from "../sources/entry.ts";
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

/** `-I` and `-D`, as makeinfo reads them. */
export function ownManualOptions(flags: Flags): OwnManualOptions {
  const includeFolders = flags
    .all("include")
    .flatMap((list) => (existsSync(list) ? list : list.split(path.delimiter).filter(Boolean)));
  for (const folder of includeFolders) {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      progress.warn(`warning: -I ${folder} is not a folder`);
  }
  const values = flags.all("define").map((definition) => {
    const [, name = "", value = "1"] = /^\s*(\S*)(?:\s+(.*\S))?/s.exec(definition) ?? [];
    return [name, value];
  });
  return { includeFolders, flags: Object.fromEntries(values) };
}

function catalogEntries(flags: Flags): CatalogEntry[] {
  if (flags.has("include") || flags.has("define")) {
    throw new Failure("-I and -D are for a manual of your own", "Name it with --from FILE.texi.");
  }
  const emacs = flags.last("emacs");
  const all = [...catalog(emacs === undefined ? undefined : readEmacsTree(emacs)), guideEntry(PROJECT_ROOT)];
  return selectEntries(all, { only: flags.list("only"), editions: flags.list("editions") }).filter(
    ({ id, source, main }) => {
      // A release of Emacs has only the companions of its day.
      if (!("local" in source) || existsSync(path.join(source.local, main))) return true;
      if (flags.has("only"))
        throw new Failure(`--only ${id}: ${source.local} has no ${main}`, "Leave that manual out.");
      progress.warn(`Leaving out ${id}: ${source.local} has no ${main}`);
      return false;
    },
  );
}

function chosenEntries(flags: Flags): CatalogEntry[] {
  if (!flags.has("from")) return catalogEntries(flags);
  const other = (["only", "editions", "emacs"] as const).find((name) => flags.has(name));
  if (other)
    throw new Failure(`--from and --${other} do not go together`, "--from builds just the manuals that it names.");
  return ownManuals(flags.all("from"), ownManualOptions(flags));
}

interface PlanOptions {
  settings: SourceSettings;
  signal: AbortSignal;
  /** Whether to go on with the guide alone when upstream's sources cannot be had. */
  fallsBack: boolean;
}

/** Also gets the sources. */
export async function planSite(flags: Flags, { settings, signal, fallsBack }: PlanOptions): Promise<SitePlan> {
  const plan = { url: siteUrl(flags.last("site")), strict: flags.has("strict") };
  const entries = chosenEntries(flags);
  const options = { settings, signal, onProgress: progress.stage };
  progress.stage("Getting the sources");
  try {
    return { ...plan, manuals: await locateManuals(entries, options) };
  } catch (error) {
    if (!(error instanceof SourcesUnavailable)) throw error;
    const hint = `${error.hint}\nOr build only the manuals whose sources you have, with --only and --editions.`;
    if (!fallsBack || flags.has("emacs")) throw new Failure(error.message, hint);
    progress.warn(`${error.message}\n${hint}\nGoing on with the embedded guide alone.`);
    return { ...plan, missing: true, manuals: await locateManuals([guideEntry(PROJECT_ROOT)], options) };
  }
}
