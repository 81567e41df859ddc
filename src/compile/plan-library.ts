/** Where a site's library comes from. docs/reference.md has the rules. */

import { existsSync } from "node:fs";
import path from "node:path";
import { Failure } from "../failure.ts";
import { cachedRoot, uncachedPaths } from "../sources/cache.ts";
import { PINNED_LIBRARY } from "../sources/catalog.ts";
import { readEmacsTree } from "../sources/emacs-tree.ts";
import { findInstalledEmacs, hasLispSource, type LibrarySource, readLibraryFolder } from "../sources/library-source.ts";
import { locateSource, SourcesUnavailable } from "../sources/locate.ts";
import type { SourceLinks } from "../sources/source-links.ts";
import type { PlanContext, SiteOptions } from "./options.ts";

/** The library, or else one line that says why there is none and how to get it. */
type Found = LibrarySource | { lacking: string };

async function findPinned({ settings, signal, progress }: PlanContext): Promise<Found> {
  const { release, source } = PINNED_LIBRARY;
  const at = (root: string): LibrarySource => ({ kind: "tree", root, release, commit: source.commit });
  const mirrored = settings.mirror && path.join(settings.mirror, source.folder);
  if (!mirrored || !existsSync(mirrored)) {
    return at((await locateSource(source, { settings, signal, onProgress: progress.stage })).root);
  }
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
  links?: SourceLinks,
): LibrarySource | undefined {
  if (packages.length === 0)
    return library === undefined || library === "none" ? undefined : readLibraryFolder(library);
  if (library !== undefined) {
    throw new Failure("--library does not go with a package's Lisp", "The package that --from names is the library.");
  }
  const absent = packages.find((name) => !existsSync(name));
  if (absent) throw new Failure(`--from: there is no file ${absent}`);
  return { kind: "package", paths: [...new Set(packages.map((name) => path.resolve(name)))], links };
}

/** Emacs's own library, unless the options leave it out. `isOffline` says that a download has just failed. */
export async function defaultLibrary(options: SiteOptions, context: PlanContext, isOffline: boolean) {
  const { library, from, only, emacs } = options;
  if (library !== undefined || from || (only && !only.includes("library"))) return undefined;
  const { progress, fallsBack } = context;
  let found: Found;
  try {
    if (emacs !== undefined) found = findInTree(emacs);
    else found = isOffline ? { lacking: "it could not be downloaded. Use --library DIR." } : await findPinned(context);
  } catch (error) {
    if (!(error instanceof SourcesUnavailable)) throw error;
    if (!fallsBack) throw new Failure(error.message, `${error.hint}\nOr leave the library out, with --library none.`);
    found = { lacking: `${error.message}. Try again later, or use --library DIR.` };
  }
  if (!("lacking" in found)) return found;

  const installed = fallsBack ? findInstalledEmacs(process.env.PATH) : undefined;
  if (installed && "root" in installed) progress.warn(`Taking the library from ${installed.root}: ${found.lacking}`);
  else if (only?.every((name) => name === "library"))
    throw new Failure(`There is no library to build: ${found.lacking}`);
  else progress.warn(`Leaving out the library: ${found.lacking}`);
  return installed;
}
