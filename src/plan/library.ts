/** Where a site's library comes from. docs/reference.md has the rules. */

import { existsSync } from "node:fs";
import path from "node:path";
import { Failure } from "../failure.ts";
import { describeChoice, listPackages } from "../library/package/package.ts";
import { cachedRoot, uncachedPaths } from "../sources/cache.ts";
import { PINNED_LIBRARY } from "../sources/catalog.ts";
import { readEmacsTree } from "../sources/emacs-tree.ts";
import type { Source } from "../sources/entry.ts";
import { findInstalledEmacs, hasLispSource, type LibrarySource, readLibraryFolder } from "../sources/library-source.ts";
import { type LocateOptions, locateSource, SourcesUnavailable } from "../sources/locate.ts";
import type { SourceSettings } from "../sources/settings.ts";
import type { SourceLinks } from "../sources/source-links.ts";
import type { PlanContext, Progress, SiteOptions } from "./options.ts";

const LIBRARY_SOURCE: Source = { ...PINNED_LIBRARY.source, part: "the library" };

/** The library, or else one line that says why there is none and how to get it. */
type Found = LibrarySource | { lacking: string };

function mirroredRelease({ mirror }: SourceSettings): string | undefined {
  const folder = mirror && path.join(mirror, LIBRARY_SOURCE.folder);
  return folder && existsSync(folder) ? folder : undefined;
}

const wantsDefault = ({ library, from, only }: SiteOptions) =>
  library === undefined && !from && (!only || only.includes("library"));

/** The library's source, if `defaultLibrary` would download it when the cache lacks it. */
export function libraryDownloads(options: SiteOptions, settings: SourceSettings): Source[] {
  return wantsDefault(options) && options.emacs === undefined && !mirroredRelease(settings) ? [LIBRARY_SOURCE] : [];
}

async function findPinned(locating: LocateOptions): Promise<Found> {
  const { settings } = locating;
  const { release, source } = PINNED_LIBRARY;
  const at = (root: string): LibrarySource => ({ kind: "tree", root, release, commit: source.commit });
  const mirrored = mirroredRelease(settings);
  if (!mirrored) return at((await locateSource(LIBRARY_SOURCE, locating)).root);
  // Whoever has set up a mirror may have no network, so nothing is downloaded.
  if (hasLispSource(mirrored)) return at(mirrored);
  if ((await uncachedPaths(settings.cache, source)).length === 0) return at(cachedRoot(settings.cache, source));
  return { lacking: `${mirrored} has no lisp/. Add lisp/ and src/ of Emacs ${release} there, or use --library DIR.` };
}

function findInTree(folder: string): Found {
  const { local: root, release } = readEmacsTree(folder);
  return hasLispSource(root)
    ? { kind: "tree", root, release }
    : { lacking: `${root} has no lisp/. Use --library DIR.` };
}

/** The library that the options name themselves, which is checked before anything is downloaded. */
export function namedLibrary(
  { library }: SiteOptions,
  packages: string[],
  links: SourceLinks | undefined,
  progress: Progress,
): LibrarySource | undefined {
  if (packages.length === 0)
    return library === undefined || library === "none" ? undefined : readLibraryFolder(library);
  if (library !== undefined) {
    throw new Failure("--library does not go with a package's Lisp", "The package that --from names is the library.");
  }
  const absent = packages.find((name) => !existsSync(name));
  if (absent) throw new Failure(`--from: there is no file ${absent}`);
  const paths = [...new Set(packages.map((name) => path.resolve(name)))];
  // Faults are reported when the files are read.
  const listed = listPackages(paths, { report() {}, onLookup() {} });
  for (const each of listed) progress.stage(describeChoice(each));
  return { kind: "package", paths, links, files: listed.flatMap(({ files }) => files.map(({ file }) => file)) };
}

/**
 * Emacs's own library, unless the options leave it out. A failed download is an error unless there is `onUnavailable`,
 * and `lacksLibrary` tells of it.
 */
export async function defaultLibrary(
  options: SiteOptions,
  context: PlanContext,
  locating: LocateOptions,
  onUnavailable: ((error: SourcesUnavailable) => void) | undefined,
): Promise<{ library: LibrarySource | undefined; lacksLibrary: boolean }> {
  if (!wantsDefault(options)) return { library: undefined, lacksLibrary: false };
  try {
    const found = options.emacs === undefined ? await findPinned(locating) : findInTree(options.emacs);
    return { library: "lacking" in found ? substitute(found.lacking, options, context) : found, lacksLibrary: false };
  } catch (error) {
    if (!(error instanceof SourcesUnavailable)) throw error;
    if (!onUnavailable)
      throw new Failure(error.message, `${error.hint}\nOr leave the library out, with --library none.`);
    onUnavailable(error);
    return {
      library: substitute("it could not be downloaded. Use --library DIR.", options, context),
      lacksLibrary: true,
    };
  }
}

/** The installed Emacs, where that may take the place of a library that is `lacking`. */
function substitute(lacking: string, { only }: SiteOptions, { progress, fallsBack }: PlanContext) {
  const installed = fallsBack ? findInstalledEmacs(process.env.PATH) : undefined;
  if (installed && "root" in installed) progress.warn(`Taking the library from ${installed.root}: ${lacking}`);
  else if (only?.every((name) => name === "library")) throw new Failure(`There is no library to build: ${lacking}`);
  else progress.warn(`Leaving out the library: ${lacking}`);
  return installed;
}
