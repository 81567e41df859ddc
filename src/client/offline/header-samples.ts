import { type HashedFile, type OfflineCatalog, partOf } from "../../offline/format.ts";
import type { StoredFile } from "./database.ts";
import { downloadPath } from "./host.ts";
import { hashOf } from "./stored-file.ts";

type KeptHeaders = StoredFile["headers"];

const extensionOf = (path: string) => /\.[^./]*$/.exec(path)?.[0] ?? "";

/**
 * Whether the host's answer is that file, even if the host has rewritten it. What stands in for a missing script or
 * picture is a page, so the type gives it away.
 */
async function isSampleOf([path, hash]: HashedFile, file: StoredFile): Promise<boolean> {
  const isPage = new Headers(file.headers).get("content-type")?.startsWith("text/html") ?? false;
  return isPage === path.endsWith(".html") || (await hashOf(file)) === hash;
}

/**
 * The type and the security headers for the files in packs. Those that come with a pack are not theirs, so the host is
 * asked for one real file of each kind: a page of each part, a script, and so on.
 */
export class HeaderSamples {
  readonly #root: URL;
  readonly #catalog: OfflineCatalog;
  readonly #samples = new Map<string, Promise<KeptHeaders>>();

  constructor(root: URL, catalog: OfflineCatalog) {
    this.#root = root;
    this.#catalog = catalog;
  }

  async headersFor(entries: HashedFile[], signal: AbortSignal | undefined): Promise<Map<HashedFile, KeptHeaders>> {
    const smallestFirst = entries.toSorted((a, b) => a[2] - b[2]);
    const found = new Map<HashedFile, KeptHeaders>();
    for (const entry of smallestFirst) found.set(entry, await this.#sample(entry, signal));
    return found;
  }

  /** The first entry of a kind is its sample. If that fails, the next that is asked for takes its place. */
  #sample(entry: HashedFile, signal: AbortSignal | undefined): Promise<KeptHeaders> {
    const [path] = entry;
    const kind = `${partOf(this.#catalog.parts, path)?.folder} ${extensionOf(path)}`;
    const known = this.#samples.get(kind);
    if (known) return known;
    const accepts = (file: StoredFile) => isSampleOf(entry, file);
    const sample = downloadPath(this.#root, path, { signal, accepts }).then(({ headers }) => headers);
    this.#samples.set(kind, sample);
    sample.catch(() => this.#samples.delete(kind));
    return sample;
  }
}
