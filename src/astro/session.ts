/** What a build and the dev server have in common: they give Astro the entries of its three collections. */

import type { AstroIntegration } from "astro";
import type { Assets } from "../build/assets.ts";
import type { Compiled } from "../build/compile.ts";
import { digestOfData } from "../digest.ts";
import type { Entry, ManualData, PageData, SiteData } from "../outputs/content.ts";
import { isUnbranded, siteNameOf } from "../plan/brand.ts";
import type { SitePlan } from "../plan/plan.ts";

export interface Collections {
  site: Entry<SiteData>[];
  manuals: Entry<ManualData>[];
  pages: Entry<PageData>[];
}

/** One of Astro's commands, on one site. It starts to compile as soon as it is made, while Astro starts up. */
export interface Session {
  collections(): Promise<Collections>;
  close(): Promise<void>;
  /** Its part in Astro's command, once the configuration is done. */
  hooks: AstroIntegration["hooks"];
}

export function collectionsOf(
  { url, brand, missing, examples, formats, isPreview }: SitePlan,
  { manuals, library, pages }: Compiled,
  assets: Assets,
  faults?: SiteData["faults"],
): Collections {
  const { isOwn, logo, home } = brand;
  const site: SiteData = {
    url,
    brand: {
      name: siteNameOf(brand, manuals, library),
      isOwn,
      isUnbranded: isUnbranded(brand),
      logo: logo && { aspectRatio: logo.width / logo.height },
      home,
    },
    missing,
    isPreview,
    hasExamples: examples !== undefined,
    hasDownloads: formats.length > 0,
    library,
    assets: assets.paths,
    faults,
  };
  const entryOf = <Data>(id: string, data: Data) => ({ id, digest: digestOfData(data), data });
  return { site: [entryOf("site", site)], manuals: manuals.map((manual) => entryOf(manual.id, manual)), pages };
}
