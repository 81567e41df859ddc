/** From a user's choices to what to build. */

import { existsSync } from "node:fs";
import path from "node:path";
import { EXAMPLES_SOURCE } from "../examples/load.ts";
import { Failure } from "../failure.ts";
import { LIBRARY_FOLDER } from "../library/model.ts";
import { PROJECT_ROOT } from "../project.ts";
import { PHRASINGS_SOURCE } from "../search/indexing/phrasings.ts";
import { catalog, guideEntry } from "../sources/catalog.ts";
import { readEmacsTree } from "../sources/emacs-tree.ts";
import { type CatalogEntry, isOlderEdition } from "../sources/entry.ts";
import { isPackagePath, type LibrarySource } from "../sources/library-source.ts";
import type { LocatedManual } from "../sources/locate.ts";
import { selectEntries } from "../sources/select.ts";
import { readSourceLinks, type SourceLinks } from "../sources/source-links.ts";
import { type Brand, brandOf } from "./brand.ts";
import { chosenFormats, type FormatName } from "./formats.ts";
import { namedLibrary } from "./library.ts";
import type { Missing } from "./missing.ts";
import type { PlanContext, Progress, SiteOptions } from "./options.ts";
import { ownManuals } from "./own-manuals.ts";
import { getSources } from "./sources.ts";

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
  formats: FormatName[];
  /** SOURCE_DATE_EPOCH, which dates the books. */
  epoch?: string | undefined;
  strict: boolean;
  /** Set when some of the sources could not be downloaded. */
  missing?: Missing;
  /** Set on the site of the reference alone, which `serve` shows while it builds the rest. */
  isPreview?: boolean;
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

/** Also gets the sources. For a large site, `onReference` gets a plan of the newest reference alone, as soon as that has arrived. */
export async function planSite(
  options: SiteOptions,
  context: PlanContext & { onReference?(preview: SitePlan): void },
): Promise<SitePlan> {
  const url = siteUrl(options.site);
  const brand = brandOf(options);
  const formats = chosenFormats(options.formats);
  const sourceLinks = sourceLinksOf(options);
  const entries = chosenEntries(options, context.progress).map((entry) => ({ ...entry, sourceLinks }));
  const named = namedLibrary(options, options.from?.filter(isPackagePath) ?? [], sourceLinks, context.progress);
  const clashing = named && entries.find(({ id }) => id.toLowerCase() === LIBRARY_FOLDER);
  if (clashing)
    throw new Failure(
      `${clashing.main} would be at ${clashing.id}/, where the library is`,
      "Give it another @setfilename.",
    );

  context.progress.stage("Getting the sources");
  const isLarge = !options.only || entries.some(isOlderEdition);
  const common = { url, brand, strict: options.strict ?? false, phrasings: PHRASINGS_SOURCE };
  const { hasExamples, ...sources } = await getSources(entries, named, options, context, (reference) => {
    if (isLarge) context.onReference?.({ ...common, manuals: [reference], formats: [], isPreview: true });
  });
  const examples = hasExamples ? EXAMPLES_SOURCE : undefined;
  const idle = sources.manuals.length > 0 ? [] : formats.filter((name) => name === "page" || name === "epub");
  if (idle.length > 0) context.progress.warn(`There is no manual, so --formats makes no ${idle.join(" and no ")}`);
  const epoch = formats.includes("epub") ? process.env.SOURCE_DATE_EPOCH : undefined;
  return { ...common, ...sources, formats, epoch, examples };
}
