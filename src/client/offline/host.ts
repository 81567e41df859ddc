/** Requests to the site's host that must not be answered from the copy. */

import { CATALOG_PATH, FORMAT, type HashedFile, isAsset, type OfflineCatalog } from "../../offline/format.ts";
import { addressOf } from "./addresses.ts";
import type { StoredFile } from "./database.ts";
import { InterruptionError, interruptionOf } from "./interruption.ts";
import { hashOf, headersFrom, textOf } from "./stored-file.ts";

/** The service worker leaves a request with this header alone. */
export const DIRECT_HEADER = "X-Lispref-Direct";

/** A request fails once nothing has arrived for this long, so a slow connection may take its time over a large file. */
const SILENCE_MILLISECONDS = 30_000;
const PROMPT_MILLISECONDS = 5000;
const RETRY_PAUSES = [100, 600];

interface RequestOptions {
  cache: RequestCache;
  signal?: AbortSignal | undefined;
}

async function fetchFile(root: URL, path: string, { cache, signal }: RequestOptions) {
  const silence = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = () => {
    clearTimeout(timer);
    timer = setTimeout(() => silence.abort(), SILENCE_MILLISECONDS);
  };
  const watched = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      restartTimer();
      output.enqueue(chunk);
    },
  });
  try {
    restartTimer();
    const response = await fetch(addressOf(root, path), {
      cache,
      headers: { [DIRECT_HEADER]: "1" },
      signal: signal ? AbortSignal.any([signal, silence.signal]) : silence.signal,
    });
    const body = await new Response(response.body?.pipeThrough(watched)).arrayBuffer();
    return { status: response.status, file: { body, headers: headersFrom(response) } };
  } catch {
    signal?.throwIfAborted();
    throw new InterruptionError("network", path);
  } finally {
    clearTimeout(timer);
  }
}

function parseCatalog(file: StoredFile): OfflineCatalog | undefined {
  try {
    const catalog: OfflineCatalog = JSON.parse(textOf(file));
    const isKnown = catalog.format === FORMAT && Array.isArray(catalog.shell) && Array.isArray(catalog.parts);
    return isKnown ? catalog : undefined;
  } catch {
    return undefined;
  }
}

/** Throws "unreadable" if the host answers with something else than a catalog in a format that this code knows. */
export async function fetchCatalog(root: URL, signal?: AbortSignal): Promise<OfflineCatalog> {
  const { status, file } = await fetchFile(root, CATALOG_PATH, { cache: "no-cache", signal });
  if (status >= 500 || status === 429) throw new InterruptionError("refused", `${CATALOG_PATH} (error ${status})`);
  const catalog = status === 200 && parseCatalog(file);
  if (!catalog) throw new InterruptionError("unreadable", CATALOG_PATH);
  return catalog;
}

/** "foreign": the host answers, but not with a site that this code understands. */
export type LiveBuild = OfflineCatalog | "foreign" | "unreachable";

/** Which build the host has now. `navigator.onLine` is no guide: it is false beside a server on localhost. */
export const askHost = (root: URL, signal?: AbortSignal): Promise<LiveBuild> =>
  fetchCatalog(root, signal).catch((error) =>
    interruptionOf(error).kind === "unreadable" ? "foreign" : "unreachable",
  );

/** For a reader who is waiting: a slow host counts as unreachable. */
export const askHostPromptly = (root: URL) => askHost(root, AbortSignal.timeout(PROMPT_MILLISECONDS));

interface DownloadOptions {
  signal?: AbortSignal | undefined;
  /** Whether what has arrived is the file that was asked for. */
  accepts?(file: StoredFile): Promise<boolean>;
}

/** Gets the file at `path`, in up to three tries. */
export async function downloadPath(root: URL, path: string, { signal, accepts }: DownloadOptions): Promise<StoredFile> {
  const attempt = async (cache: RequestCache) => {
    const { status, file } = await fetchFile(root, path, { cache, signal });
    if (status !== 200) throw new InterruptionError("refused", `${path} (error ${status})`);
    if (accepts && !(await accepts(file))) throw new InterruptionError("altered", path);
    return file;
  };
  // The browser's cache already has the page's assets. Other files bypass it, so that they are not stored twice.
  let cache: RequestCache = isAsset(path) ? "force-cache" : "no-store";
  for (const pause of RETRY_PAUSES) {
    try {
      return await attempt(cache);
    } catch {
      signal?.throwIfAborted();
      cache = "no-store";
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
  return attempt(cache);
}

/** Gets exactly the content that the entry names. */
export const download = (root: URL, [path, hash]: HashedFile, signal?: AbortSignal): Promise<StoredFile> =>
  downloadPath(root, path, { signal, accepts: async (file) => (await hashOf(file)) === hash });
