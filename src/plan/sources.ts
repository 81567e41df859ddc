/** Gets the sources of a site, and makes do with those that arrive where that is allowed. */

import { EXAMPLES_FOLDER } from "../examples/model.ts";
import { Failure } from "../failure.ts";
import { LIBRARY_FOLDER } from "../library/model.ts";
import { PROJECT_ROOT } from "../project.ts";
import { guideEntry } from "../sources/catalog.ts";
import { type CatalogEntry, isOlderEdition } from "../sources/entry.ts";
import type { LibrarySource } from "../sources/library-source.ts";
import {
  type LocatedManual,
  type LocateOptions,
  locateManuals,
  prepareDownloads,
  SourcesUnavailable,
  sourcesOf,
} from "../sources/locate.ts";
import { defaultLibrary, libraryDownloads } from "./library.ts";
import { describeMissing, type Missing } from "./missing.ts";
import type { PlanContext, SiteOptions } from "./options.ts";

export interface SiteSources {
  manuals: LocatedManual[];
  library: LibrarySource | undefined;
  hasExamples: boolean;
  missing?: Missing;
}

/** Tells of each failed download as it happens. Those that fail for the same cause as an earlier one add nothing. */
function warnOfFailures({ progress }: PlanContext): (error: SourcesUnavailable) => void {
  const causes = new Set<unknown>();
  return ({ message, hint, cause }) => {
    if (!causes.has(cause)) progress.warn(`${message}\n${hint}`);
    causes.add(cause);
  };
}

/** Every other page leads to the reference, so if that is missing, the newest edition that arrived takes its place. */
function withReference(
  manuals: LocatedManual[],
  absent: CatalogEntry[],
): { manuals: LocatedManual[]; substitutes?: Missing["substitutes"] } {
  const reference = absent.find(({ role }) => role === "reference");
  const substitute = reference && manuals.find(({ entry }) => isOlderEdition(entry));
  if (!substitute) return { manuals };
  const promoted = { ...substitute, entry: { ...substitute.entry, id: reference.id, role: reference.role } };
  return {
    manuals: [promoted, ...manuals.filter((manual) => manual !== substitute)],
    substitutes: { [reference.id]: substitute.entry.release ?? "" },
  };
}

/** What readers need most comes first, in case the host soon has enough of us: the reference, then the library. */
async function gather(
  entries: CatalogEntry[],
  options: SiteOptions,
  context: PlanContext,
  onReference: (reference: LocatedManual) => void,
) {
  const onUnavailable = context.fallsBack ? warnOfFailures(context) : undefined;
  const { settings, progress, signal } = context;
  const hostOptions = { settings, signal, onProgress: progress.stage };
  const downloads = await prepareDownloads(
    [...sourcesOf(entries), ...libraryDownloads(options, settings)],
    hostOptions,
  );
  const locating: LocateOptions = { ...hostOptions, downloads };
  const locate = (chosen: CatalogEntry[]) =>
    locateManuals(chosen, locating, onUnavailable).catch((error) => {
      if (!(error instanceof SourcesUnavailable)) throw error;
      const hint = "Or build only the manuals whose sources you have, with --only and --editions.";
      throw new Failure(error.message, `${error.hint}\n${hint}`);
    });

  const current = await locate(entries.filter((entry) => !isOlderEdition(entry)));
  current.filter(({ entry }) => entry.role === "reference").forEach(onReference);
  const found = await defaultLibrary(options, context, locating, onUnavailable);
  const located = [...current, ...(await locate(entries.filter(isOlderEdition)))];
  return { located: located.sort((a, b) => entries.indexOf(a.entry) - entries.indexOf(b.entry)), ...found };
}

/** `named` is the library, if the options name one. */
export async function getSources(
  entries: CatalogEntry[],
  named: LibrarySource | undefined,
  options: SiteOptions,
  context: PlanContext,
  onReference: (reference: LocatedManual) => void,
): Promise<SiteSources> {
  const { from, only } = options;
  const gathered = await gather(entries, options, context, onReference);
  const { located, lacksLibrary } = gathered;
  const library = named ?? gathered.library;
  const hasExamples = !from && (!only || only.includes(EXAMPLES_FOLDER));
  const absent = entries.filter((entry) => !located.some((manual) => manual.entry === entry));
  if (absent.length === 0 && !lacksLibrary) return { manuals: located, library, hasExamples };

  const { manuals, substitutes = {} } = withReference(located, absent);
  if (lacksLibrary && library && "release" in library) substitutes[LIBRARY_FOLDER] = library.release ?? "";
  const missing: Missing = {
    manuals: absent.filter(({ edition }) => !edition).map(({ label, id }) => label ?? id),
    editions: absent.flatMap(({ edition, release }) => (edition && release) || []),
    library: lacksLibrary,
    substitutes,
  };
  context.progress.warn(describeMissing(missing).join("\n"));
  if (manuals.length > 0 || absent.length === 0) return { manuals, library, hasExamples, missing };
  // With none of the manuals that were asked for, the site is what Lispref has of its own.
  return { manuals: await locateManuals([guideEntry(PROJECT_ROOT)], context), library, hasExamples: true, missing };
}
