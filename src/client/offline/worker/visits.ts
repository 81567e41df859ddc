/** Stores the pages and pictures that the reader visits. Unlike saved files, they are not checked against a hash. */

import { BASE, isDownload, type OfflineCatalog, partOf } from "../../../offline/format.ts";
import type { StoredFile } from "../database.ts";
import type { LiveBuild } from "../host.ts";
import { hashOf, textOf } from "../stored-file.ts";
import { shellHash, storedCatalogs } from "./builds.ts";
import { db } from "./scope.ts";

const ASSET_LINK = /<(?:link|script)\b[^>]*?\b(?:href|src)="[^"]*?(assets\/[^"/]+)"/g;

/** Whether a path is part of this site. The worker's scope may also hold other things, such as another site. */
export const belongsTo = (catalog: OfflineCatalog, path: string) =>
  shellHash(catalog, path) !== undefined || (partOf(catalog.parts, path)?.folder ?? BASE) !== BASE;

/** The build of a page that has just come from the host: the live one, unless its scripts and styles say otherwise. */
export async function buildOfPage(path: string, page: StoredFile, live: LiveBuild): Promise<string | null> {
  if (typeof live === "string") return null;
  const assets = [...textOf(page).matchAll(ASSET_LINK)].map(([, asset = ""]) => asset);
  const fits = (catalog: OfflineCatalog) =>
    belongsTo(catalog, path) && assets.every((asset) => shellHash(catalog, asset));
  return (fits(live) ? live : (await storedCatalogs()).find(fits))?.build ?? null;
}

export async function keepVisit(path: string, file: StoredFile, build: string): Promise<void> {
  if (isDownload(path)) return;
  const hash = await hashOf(file);
  const html = path.endsWith(".html") ? textOf(file) : "";
  const title = html.includes('http-equiv="refresh"') ? undefined : /<title>([^<]*)/.exec(html)?.[1];
  const tx = (await db()).transaction(["files", "visits"], "readwrite");
  await Promise.all([
    tx.done,
    tx.objectStore("files").put(file, hash),
    tx.objectStore("visits").put({ path, hash, build, at: Date.now(), ...(title && { title }) }),
  ]);
}

export async function visitedFile(path: string): Promise<{ file: StoredFile; build: string } | undefined> {
  const stored = await db();
  const visit = await stored.get("visits", path);
  const file = visit && (await stored.get("files", visit.hash));
  return file && { file, build: visit.build };
}
