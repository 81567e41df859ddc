import type { CatalogEntry } from "./entry.ts";
import { findAtHand, type LocateOptions, locateSource, prepareDownloads, SourcesUnavailable } from "./locate.ts";
import type { Source } from "./source.ts";

export interface LocatedManual {
  entry: CatalogEntry;
  /** The folder that holds its source. */
  root: string;
}

/** Each upstream source once, with the paths of all the manuals that it holds. */
export function sourcesOf(entries: CatalogEntry[]): Source[] {
  const sources = entries.flatMap(({ source }) => ("local" in source ? [] : source));
  return [...Map.groupBy(sources, ({ folder }) => folder).values()].flatMap(([source, ...others]) => {
    if (!source) return [];
    const all = [...new Set([source, ...others].flatMap(({ paths }) => paths))];
    return { ...source, paths: all.filter((path) => !all.some((other) => path.startsWith(`${other}/`))) };
  });
}

/**
 * Gets the manuals' sources, in their order. A source that cannot be had is an error, unless there is `onUnavailable`:
 * then the manuals that need it are left out.
 */
export async function locateManuals(
  entries: CatalogEntry[],
  options: LocateOptions,
  onUnavailable?: (error: SourcesUnavailable) => void,
): Promise<LocatedManual[]> {
  const sources = sourcesOf(entries);
  const downloads = options.downloads ?? (await prepareDownloads(sources, options));
  const roots = new Map<string, string>();
  for (const source of sources) {
    try {
      roots.set(source.folder, (await locateSource(source, { ...options, downloads })).root);
    } catch (error) {
      if (!onUnavailable || !(error instanceof SourcesUnavailable)) throw error;
      onUnavailable(error);
    }
  }

  const located: LocatedManual[] = [];
  for (const entry of entries) {
    const { source } = entry;
    // A manual's own files may be at hand although others of its release are not.
    const root =
      "local" in source
        ? source.local
        : (roots.get(source.folder) ?? (await findAtHand(source, options.settings))?.root);
    if (root !== undefined) located.push({ entry, root });
  }
  return located;
}
