/** Answers what a page asks for, from the build that the page came from. */

import { isAsset, isBuildSpecific, isSearchChunk, type OfflineCatalog } from "../../../offline/format.ts";
import { fileOf } from "../addresses.ts";
import { fileFrom, hashOf, responseFrom } from "../stored-file.ts";
import { catalogOf, fetchLiveBuild, shellHash, storedCatalogs, storedFile } from "./builds.ts";
import { anyVersion } from "./pages.ts";
import { pin, pinOf } from "./pins.ts";
import { db, inBackground, worker } from "./scope.ts";
import { belongsTo, keepVisit } from "./visits.ts";

/** The tab's pinned build. A tab without one, such as a prefetched tab, gets the build that a reload would give it. */
async function buildOfTab(event: FetchEvent): Promise<string | null> {
  const pinned = await pinOf(event.clientId);
  if (pinned !== undefined) return pinned;
  const live = await fetchLiveBuild();
  const catalog = live === "unreachable" ? (await storedCatalogs())[0] : live;
  const build = typeof catalog === "object" ? catalog.build : null;
  pin(event, event.clientId, build);
  return build;
}

async function isOutdated(build: string): Promise<boolean> {
  const live = await fetchLiveBuild();
  return typeof live === "object" && live.build !== build;
}

/**
 * Answers 410, since a file of another build could break the page. Every tab of the build is told to offer a reload,
 * because the request may come from a web worker whose tab is unknown.
 */
async function refuseOutdated(build: string): Promise<Response> {
  for (const tab of await worker.clients.matchAll()) if ((await pinOf(tab.id)) === build) tab.postMessage("outdated");
  return new Response("This page is older than the site.", { status: 410 });
}

/** Gives the host's file only if it has this hash, and keeps it. */
async function fetchExact(event: FetchEvent, hash: string, build: string): Promise<Response> {
  const response = await fetch(event.request, { cache: "no-cache" });
  const file = await fileFrom(response.clone());
  if ((await hashOf(file)) === hash) {
    inBackground(
      event,
      db().then((stored) => stored.put("files", file, hash)),
    );
    return responseFrom(file);
  }
  // If there was no deploy, the hash differs because the host rewrites files. The site must still work there.
  return (await isOutdated(build)) ? refuseOutdated(build) : response;
}

/** For a file whose name holds its hash: if the host has it, it is the right one. */
async function fetchContentAddressed(event: FetchEvent): Promise<Response> {
  const response = await fetch(event.request);
  const build = response.status === 404 && (await buildOfTab(event));
  return build && (await isOutdated(build)) ? refuseOutdated(build) : response;
}

/** Fetches text or a picture, such as a page for a link's preview. A stored version of any build is a fallback. */
async function fetchContent(event: FetchEvent, path: string, catalog: OfflineCatalog | undefined): Promise<Response> {
  const response = await fetch(event.request).catch(() => undefined);
  if (!response || response.status >= 500) {
    const fallback = await anyVersion(path);
    return fallback ? responseFrom(fallback.file) : (response ?? Response.error());
  }
  // A page is kept only when it is opened, since only then is its build known.
  if (response.status === 200 && catalog && belongsTo(catalog, path) && !path.endsWith(".html")) {
    const kept = fileFrom(response.clone()).then((file) => keepVisit(path, file, catalog.build));
    inBackground(event, kept);
  }
  return response;
}

async function answerAsset(event: FetchEvent, path: string): Promise<Response> {
  const catalog = (await storedCatalogs()).find((known) => shellHash(known, path));
  const file = catalog && (await storedFile(catalog, path));
  return file ? responseFrom(file) : fetchContentAddressed(event);
}

export async function answerResource(event: FetchEvent, requestedPath: string): Promise<Response> {
  const path = fileOf(requestedPath);
  // A web worker, such as Pagefind's, belongs to the build of the tab that starts it.
  if (event.resultingClientId) pin(event, event.resultingClientId, buildOfTab(event));
  // An asset's name holds its hash, so it is answered without waiting to learn the tab's build.
  if (isAsset(path)) return answerAsset(event, path);

  const build = await buildOfTab(event);
  const catalog = await catalogOf(build);
  const file = catalog && (await storedFile(catalog, path));
  if (file) return responseFrom(file);
  if (!isBuildSpecific(path)) return fetchContent(event, path, catalog);
  if (!build) return fetch(event.request);
  if (isSearchChunk(path)) return fetchContentAddressed(event);
  const hash = catalog && shellHash(catalog, path);
  if (hash) return fetchExact(event, hash, build);
  return (await isOutdated(build)) ? refuseOutdated(build) : fetch(event.request);
}
