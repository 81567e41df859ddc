/** From a user's choices to what to build. */

import { existsSync } from "node:fs";
import path from "node:path";
import { EXAMPLES_SOURCE } from "../examples/load.ts";
import { EXAMPLES_FOLDER } from "../examples/model.ts";
import { Failure } from "../failure.ts";
import { LIBRARY_FOLDER } from "../library/model.ts";
import { PROJECT_ROOT } from "../project.ts";
import { PHRASINGS_SOURCE } from "../search/how-to/phrasings.ts";
import { catalog, guideEntry } from "../sources/catalog.ts";
import { readEmacsTree } from "../sources/emacs-tree.ts";
import type { CatalogEntry } from "../sources/entry.ts";
import { isPackagePath, type LibrarySource } from "../sources/library-source.ts";
import { SourcesUnavailable } from "../sources/locate.ts";
import { type LocatedManual, locateManuals } from "../sources/located.ts";
import { selectEntries } from "../sources/select.ts";
import { readSourceLinks, type SourceLinks } from "../sources/source-links.ts";
import { type Brand, brandOf } from "./brand.ts";
import type { PlanContext, Progress, SiteOptions } from "./options.ts";
import { ownManuals } from "./own-manuals.ts";
import { defaultLibrary, namedLibrary } from "./plan-library.ts";

/** What to build. With the files that it names, it decides every byte of the site. */
export interface SitePlan {
  manuals: LocatedManual[];
  library?: LibrarySource | undefined;
  /** The folder of the examples' sources. */
  examples?: string | undefined;
  /** The folder of the phrasings that search gives the reference's sections. */
  phrasings?: string | undefined;
  /** The site's address, with a final slash. */
  url: string | undefined;
  brand: Brand;
  strict: boolean;
  /** Set when upstream's sources could not be had, so that the guide is the only manual. */
  missing?: boolean;
}

function siteUrl(written: string | undefined): string | undefined {
  if (written === undefined) return undefined;
  const url = URL.parse(written);
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new Failure(`--site: “${written}” is not a site's address`, "Write it in full: https://example.org/lispref/");
  }
  return url.origin + url.pathname.replace(/\/?$/, "/");
}

function catalogEntries(options: SiteOptions, progress: Progress): CatalogEntry[] {
  const { emacs, only } = options;
  const all = [...catalog(emacs === undefined ? undefined : readEmacsTree(emacs)), guideEntry(PROJECT_ROOT)];
  return selectEntries(all, options).filter(({ id, source, main }) => {
    // A release of Emacs has only the companions of its day.
    if (!("local" in source) || existsSync(path.join(source.local, main))) return true;
    if (only) throw new Failure(`--only ${id}: ${source.local} has no ${main}`, "Leave that manual out.");
    progress.warn(`Leaving out ${id}: ${source.local} has no ${main}`);
    return false;
  });
}

function sourceLinksOf({ sourceUrl, from: [first] = [] }: SiteOptions): SourceLinks | undefined {
  if (sourceUrl === undefined) return undefined;
  if (first === undefined)
    throw new Failure("--source-url is for a manual or a package of your own", "Name it with --from.");
  return readSourceLinks(sourceUrl, first);
}

function chosenEntries(options: SiteOptions, progress: Progress): CatalogEntry[] {
  const { from, includeFolders, flags } = options;
  if (!from) {
    if (includeFolders || flags) {
      throw new Failure("-I and -D are for a manual of your own", "Name it with --from FILE.texi.");
    }
    return catalogEntries(options, progress);
  }
  const other = (["only", "editions", "emacs"] as const).find((name) => options[name] !== undefined);
  if (other) {
    throw new Failure(`--from and --${other} do not go together`, "--from builds just the manuals that it names.");
  }
  return ownManuals(
    from.filter((name) => !isPackagePath(name)),
    { includeFolders: includeFolders ?? [], flags: flags ?? {} },
  );
}

async function locateOrFallBack(entries: CatalogEntry[], options: SiteOptions, context: PlanContext) {
  const { settings, progress, signal, fallsBack } = context;
  const locating = { settings, signal, onProgress: progress.stage };
  try {
    return { manuals: await locateManuals(entries, locating) };
  } catch (error) {
    if (!(error instanceof SourcesUnavailable)) throw error;
    const hint = `${error.hint}\nOr build only the manuals whose sources you have, with --only and --editions.`;
    if (!fallsBack || options.emacs !== undefined) throw new Failure(error.message, hint);
    progress.warn(`${error.message}\n${hint}\nGoing on with the embedded guide and the examples.`);
    return { missing: true, manuals: await locateManuals([guideEntry(PROJECT_ROOT)], locating) };
  }
}

/** Also gets the sources. */
export async function planSite(options: SiteOptions, context: PlanContext): Promise<SitePlan> {
  const url = siteUrl(options.site);
  const brand = brandOf(options);
  const sourceLinks = sourceLinksOf(options);
  const entries = chosenEntries(options, context.progress).map((entry) => ({ ...entry, sourceLinks }));
  const named = namedLibrary(options, options.from?.filter(isPackagePath) ?? [], sourceLinks);
  const rival = named && entries.find(({ id }) => id.toLowerCase() === LIBRARY_FOLDER);
  if (rival)
    throw new Failure(`${rival.main} would be at ${rival.id}/, where the library is`, "Give it another @setfilename.");

  context.progress.stage("Getting the sources");
  const located = await locateOrFallBack(entries, options, context);
  const library = named ?? (await defaultLibrary(options, context, located.missing ?? false));
  const hasExamples = !options.from && (!options.only || options.only.includes(EXAMPLES_FOLDER) || located.missing);
  const examples = hasExamples ? EXAMPLES_SOURCE : undefined;
  return { url, brand, strict: options.strict ?? false, ...located, library, examples, phrasings: PHRASINGS_SOURCE };
}
