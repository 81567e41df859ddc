/**
 * Downloaded sources, under `<cache>/sources/v1/`:
 *
 *     emacs-30.2-636f166cfc86/files/…            the upstream paths
 *     emacs-30.2-636f166cfc86/receipts/ID.json   what one finished download put there
 *
 * A file arrives by a rename, and counts only once a receipt lists it. All runs write the same bytes
 * for one commit, so they need no lock.
 */
import { randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, stat, writeFile } from "node:fs/promises";
import { dirname, join, relative, sep } from "node:path";
import { z } from "zod";
import type { Source } from "./entry.ts";

const FORMAT = 1;

const receiptSchema = z.object({
  format: z.literal(FORMAT),
  paths: z.array(z.string()),
  files: z.array(z.object({ path: z.string(), size: z.number() })),
});
type Receipt = z.infer<typeof receiptSchema>;

const formatFolder = (cache: string) => join(cache, "sources", `v${FORMAT}`);
const sourceFolder = (cache: string, { folder, commit }: Source) =>
  join(formatFolder(cache), `${folder}-${commit.slice(0, 12)}`);
const receiptFolder = (cache: string, source: Source) => join(sourceFolder(cache, source), "receipts");
const isWithin = (path: string, folder: string) => path === folder || path.startsWith(`${folder}/`);

export function cachedRoot(cache: string, source: Source): string {
  return join(sourceFolder(cache, source), "files");
}

/** The source's paths that were never downloaded in full, or that have lost a file or part of one since. */
export async function uncachedPaths(cache: string, source: Source): Promise<string[]> {
  const root = cachedRoot(cache, source);
  const receipts = await readReceipts(receiptFolder(cache, source));
  const isCached = await Promise.all(
    source.paths.map(async (path) => {
      const receipt = receipts.find(({ paths }) => paths.some((downloaded) => isWithin(path, downloaded)));
      const files = receipt?.files.filter((file) => isWithin(file.path, path)) ?? [];
      const found = await Promise.all(files.map((file) => stat(join(root, file.path)).catch(() => undefined)));
      return files.length > 0 && files.every((file, index) => file.size === found[index]?.size);
    }),
  );
  return source.paths.filter((_, index) => !isCached[index]);
}

async function readReceipts(folder: string): Promise<Receipt[]> {
  const receipts: Receipt[] = [];
  for (const name of await readdir(folder).catch(() => [])) {
    try {
      receipts.push(receiptSchema.parse(JSON.parse(await readFile(join(folder, name), "utf8"))));
    } catch {
      // A damaged receipt is ignored, so its paths are downloaded again.
    }
  }
  return receipts;
}

/** Moves a finished download of `paths` from `downloaded`, a folder in a workspace, into the cache. */
export async function storeDownload(cache: string, source: Source, paths: string[], downloaded: string): Promise<void> {
  const receipt: Receipt = { format: FORMAT, paths, files: [] };
  for (const entry of await readdir(downloaded, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const from = join(entry.parentPath, entry.name);
    const path = relative(downloaded, from).replaceAll(sep, "/");
    const to = join(cachedRoot(cache, source), path);
    receipt.files.push({ path, size: (await stat(from)).size });
    await mkdir(dirname(to), { recursive: true });
    await rename(from, to);
  }
  await mkdir(receiptFolder(cache, source), { recursive: true });
  await writeFile(join(receiptFolder(cache, source), `${randomUUID()}.json`), JSON.stringify(receipt));
}
