/** What a build and the dev server have in common. */

import type { AstroIntegration } from "astro";
import { describeBrand } from "../plan/brand.ts";
import type { SiteData } from "../outputs/content.ts";
import type { Progress } from "../plan/options.ts";
import type { SitePlan } from "../plan/plan.ts";
import { digestOfData } from "../digest.ts";
import type { Assets } from "../build/assets.ts";
import { codeDigests } from "../build/code-digest.ts";
import type { CollectionSource, Collections } from "./collections.ts";
import type { CompiledPages } from "../build/compile-site.ts";
import { Compiler } from "../build/compiler.ts";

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
