/** How the integration hands the entries of the collections to their loaders. */

import type { Entry, ManualData, PageData, SiteData } from "../outputs/content.ts";

export interface Collections {
  site: Entry<SiteData>[];
  manuals: Entry<ManualData>[];
  pages: Entry<PageData>[];
}

export interface CollectionSource {
  collections(): Promise<Collections>;
  close(): Promise<void>;
}

// Astro loads its configuration and the loaders as separate sets of modules, so a module's own variable would not do.
const shared = globalThis as { lisprefSources?: Map<string, CollectionSource> };
shared.lisprefSources ??= new Map();

/** By the address of Astro's root. */
export const COLLECTION_SOURCES = shared.lisprefSources;
