/** Requests to the site's host that must not be answered from the copy. */

import { CATALOG_PATH, type Catalog, type Entry, FORMAT, isAsset } from "../../offline/format.ts";
import { addressOf } from "./addresses.ts";
import type { StoredFile } from "./database.ts";
import { HaltError } from "./halt.ts";
import { fileFrom, hashOf, textOf } from "./stored-file.ts";

/** The service worker leaves a request with this header alone. */
export const DIRECT_HEADER = "X-Lispref-Direct";

const STALL_MILLISECONDS = 20_000;
/** A poor mobile connection, shared by several requests. */
const SLOWEST_BYTES_A_MILLISECOND = 2;
const RETRY_PAUSES = [100, 600];

interface Asking {
  cache: RequestCache;
  bytes?: number;
  signal?: AbortSignal | undefined;
}

async function ask(root: URL, path: string, { cache, bytes = 0, signal }: Asking) {
  const timeout = AbortSignal.timeout(Math.ceil(STALL_MILLISECONDS + bytes / SLOWEST_BYTES_A_MILLISECOND));
  try {
    const response = await fetch(addressOf(root, path), {
      cache,
      headers: { [DIRECT_HEADER]: "1" },
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    });
    return { status: response.status, file: await fileFrom(response) };
  } catch {
    signal?.throwIfAborted();
    throw new HaltError("network", path);
  }
}

function parseCatalog(file: StoredFile): Catalog | undefined {
  try {
    const catalog: Catalog = JSON.parse(textOf(file));
    const isKnown = catalog.format === FORMAT && Array.isArray(catalog.shell) && Array.isArray(catalog.parts);
    return isKnown ? catalog : undefined;
  } catch {
    return undefined;
  }
}

/** Halts as "unreadable" if the host answers, but with another site, or with a format that this code predates. */
export async function fetchCatalog(root: URL, signal?: AbortSignal): Promise<Catalog> {
  const { status, file } = await ask(root, CATALOG_PATH, { cache: "no-cache", signal });
  if (status >= 500 || status === 429) throw new HaltError("refused", `${CATALOG_PATH} (error ${status})`);
  const catalog = status === 200 && parseCatalog(file);
  if (!catalog) throw new HaltError("unreadable", CATALOG_PATH);
  return catalog;
}

async function fetchVerified(root: URL, [path, hash, bytes]: Entry, asking: Asking): Promise<StoredFile> {
  const { status, file } = await ask(root, path, { ...asking, bytes });
  if (status !== 200) throw new HaltError("refused", `${path} (error ${status})`);
  if ((await hashOf(file)) !== hash) throw new HaltError("altered", path);
  return file;
}

/** Gets exactly the content that `entry` names, in up to three tries. */
export async function download(root: URL, entry: Entry, signal?: AbortSignal): Promise<StoredFile> {
  // The browser has the page's assets already. Other files would only fill its cache with a second copy.
  let cache: RequestCache = isAsset(entry[0]) ? "force-cache" : "no-store";
  for (const pause of RETRY_PAUSES) {
    try {
      return await fetchVerified(root, entry, { cache, signal });
    } catch {
      signal?.throwIfAborted();
      cache = "no-store";
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
  return fetchVerified(root, entry, { cache, signal });
}
