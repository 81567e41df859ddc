/** What a build and the dev server have in common. */

import type { AstroIntegration } from "astro";
import { describeBrand } from "../compile/brand.ts";
import type { SiteData } from "../compile/content.ts";
import type { Progress } from "../compile/options.ts";
import type { SitePlan } from "../compile/plan.ts";
import { digestOfData } from "../digest.ts";
import type { Assets } from "./assets.ts";
import { codeDigests } from "./code-digest.ts";
import type { CollectionSource, Collections } from "./collections.ts";
import type { CompiledPages } from "./compile-site.ts";
import { Compiler } from "./compiler.ts";

export interface SessionOptions {
  plan: SitePlan;
  /** Astro's root. */
  root: string;
  progress: Progress;
}

/** One of Astro's commands, on one site. It starts to compile as soon as it is made, while Astro starts up. */
export interface Session extends CollectionSource {
  /** Its part in Astro's command, once the configuration is done. */
  hooks: AstroIntegration["hooks"];
}

export function createCompiler({ plan, root }: SessionOptions, purpose: "build" | "watch" | "downloads"): Compiler {
  const job = { plan, root, cwd: process.cwd(), code: codeDigests().compiler };
  return new Compiler({ ...job, isWatching: purpose === "watch", isForDownloads: purpose === "downloads" });
}

export function collectionsOf(
  { url, brand, missing, examples, formats }: SitePlan,
  { manuals, library, pages }: CompiledPages,
  assets: Assets,
  faults?: SiteData["faults"],
): Collections {
  const described = describeBrand(
    brand,
    manuals.map(({ data }) => data),
    library,
  );
  const data = {
    url,
    brand: described,
    missing,
    hasExamples: examples !== undefined,
    hasDownloads: formats.length > 0,
    library,
    assets: assets.paths,
    faults,
  };
  return { site: [{ id: "site", digest: digestOfData(data), data }], manuals, pages };
}
