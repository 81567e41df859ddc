/** `downloads/docset.tgz`, for Dash and Zeal, and its feed. */

import type { SiteFile } from "../../content.ts";
import { exampleInputs } from "../../pages/examples.ts";
import { libraryInputs } from "../../pages/library.ts";
import { nodeInputs } from "../../pages/nodes.ts";
import type { Producer, Site } from "../../site.ts";
import type { Batch, Trace } from "../../task.ts";
import { LARGEST_FILE } from "../common/limits.ts";
import { ArchiveTooLarge, packArchive } from "./archive.ts";
import { bundleFiles } from "./bundle.ts";
import { type Docset, splitDocset, wholeDocset } from "./docset.ts";
import { feedOf } from "./metadata.ts";

async function downloadsOf(docset: Docset, site: Site, trace: Trace, limit?: number): Promise<SiteFile[]> {
  const content = await packArchive(bundleFiles(docset, site, trace), limit);
  const link = { label: `${docset.noun} for Dash and Zeal`, bytes: content.length };
  const { url } = site.plan;
  return [{ path: docset.archive, content, link }, ...(url ? [feedOf(docset, content, url, site)] : [])];
}

async function* makeDocsets(site: Site, limit: number, trace: Trace): AsyncGenerator<SiteFile> {
  const whole = wholeDocset(site);
  const canSplit = site.library?.model.files.some((file) => !file.isForProgrammers);
  try {
    yield* await downloadsOf(whole, site, trace, canSplit ? limit : undefined);
  } catch (error) {
    if (!(error instanceof ArchiveTooLarge)) throw error;
    for (const docset of splitDocset(whole)) yield* await downloadsOf(docset, site, trace);
  }
}

/** If the archive would have more than `limit` bytes, the library's applications move to a second one. */
export function docsetWithin(limit: number, site: Site): Batch {
  const { url, brand } = site.plan;
  const manuals = site.current.map((manual) => [manual.description, nodeInputs(site, manual)]);
  return {
    name: "docset",
    inputs: [limit, url, brand, manuals, libraryInputs(site), exampleInputs(site)],
    run: (trace) => makeDocsets(site, limit, trace),
  };
}

export const docsets: Producer = (site) => [docsetWithin(LARGEST_FILE, site)];
