/** Answers a navigation, and pins the tab to the build of the page that it gets. */

import { OFFLINE_PAGE } from "../../../offline/format.ts";
import { addressOf, fileOf, pathOf } from "../addresses.ts";
import type { StoredFile } from "../database.ts";
import type { LiveBuild } from "../host.ts";
import { fileFrom, responseFrom, textOf } from "../stored-file.ts";
import { fetchLiveBuild, recordLive, storedCatalogs, storedFile } from "./builds.ts";
import { runMaintenance } from "./maintenance.ts";
import { pin, pinOf } from "./pins.ts";
import { db, inBackground, pause, root } from "./scope.ts";
import { buildOfPage, keepVisit, visitedFile } from "./visits.ts";

/** How long a saved page waits for the host's catalog. An answer that comes later is used for the next page. */
const CATALOG_TIMEOUT_MILLISECONDS = 200;
/** How long to wait for a page from the host when there is a stored version, perhaps an old one, to fall back on. */
const PAGE_TIMEOUT_MILLISECONDS = 3000;

interface StoredVersion {
  file: StoredFile;
  build: string;
}

/** The file in each build that has it stored, the copy first. */
async function savedVersions(path: string): Promise<StoredVersion[]> {
  const found: StoredVersion[] = [];
  for (const catalog of await storedCatalogs()) {
    const file = await storedFile(catalog, path);
    if (file) found.push({ file, build: catalog.build });
  }
  return found;
}

export const anyVersion = async (path: string) => (await savedVersions(path))[0] ?? (await visitedFile(path));

/** The host's build at the last check. There is none while the copy lags behind it, since that build is not whole. */
async function presumedBuild(): Promise<string | undefined> {
  const stored = await db();
  const [lastLive, copy] = await Promise.all([stored.get("builds", "live"), stored.get("builds", "copy")]);
  return copy === undefined || copy === lastLive ? lastLive : undefined;
}

async function currentVersion(
  versions: StoredVersion[],
  liveBuild: Promise<LiveBuild>,
): Promise<StoredVersion | undefined> {
  if (versions.length === 0) return undefined;
  const live = await Promise.race([liveBuild, pause(CATALOG_TIMEOUT_MILLISECONDS)]);
  if (typeof live === "string") return undefined;
  const build = live?.build ?? (await presumedBuild());
  return versions.find((version) => version.build === build);
}

/** Stores a page from the host as a visit. Returns promises of its build and of the end of the write. */
function storePage(event: ExtendableEvent, path: string, response: Response, liveBuild: Promise<LiveBuild>) {
  const page = fileFrom(response);
  const build = Promise.all([page, liveBuild]).then(([file, live]) => buildOfPage(path, file, live));
  const kept = build.then(async (build) => build && keepVisit(path, await page, build));
  inBackground(event, kept);
  return { build, kept };
}

/** Serves the offline page in place of one that is not stored. There is no redirect, so reloading tries again. */
function notSavedResponse(page: StoredFile, path: string): Response {
  const up = "../".repeat(path.split("/").length - 1);
  const html = textOf(page)
    .replace(/(\s(?:href|src|action|data-root)=")(?![#/]|[a-z]+:)/g, `$1${up}`)
    .replace("<html", "<html data-unsaved");
  return new Response(html, { status: 503, headers: page.headers });
}

export async function answerPage(event: FetchEvent, requestedPath: string): Promise<Response> {
  const path = fileOf(requestedPath);
  const show = ({ file, build }: StoredVersion, response = responseFrom(file)) => {
    pin(event, event.resultingClientId, build);
    return response;
  };
  const liveBuild = fetchLiveBuild();
  inBackground(event, liveBuild.then(runMaintenance));

  const versions = await savedVersions(path);
  const current = await currentVersion(versions, liveBuild);
  if (current) return show(current);

  const fallback = versions[0] ?? (await visitedFile(path));
  // Revalidated, since a host may let browsers keep a page for longer than it keeps that page's scripts.
  const fetching = fetch(event.request, { cache: "no-cache" }).catch(() => undefined);
  const response = await (fallback ? Promise.race([fetching, pause(PAGE_TIMEOUT_MILLISECONDS)]) : fetching);
  if (fallback && (!response || response.status >= 500)) return show(fallback);
  if (response) {
    const isPage = response.status === 200 && path.endsWith(".html");
    pin(event, event.resultingClientId, isPage ? storePage(event, path, response.clone(), liveBuild).build : null);
    return response;
  }

  if (await anyVersion(`${requestedPath}/index.html`)) return Response.redirect(addressOf(root, `${requestedPath}/`));
  const offlinePage = await anyVersion(OFFLINE_PAGE);
  return offlinePage ? show(offlinePage, notSavedResponse(offlinePage.file, path)) : Response.error();
}

/** Stores and pins the pages of tabs that loaded before the worker ran, from the browser's cache if possible. */
export async function adopt(event: ExtendableEvent, tabs: readonly Client[]): Promise<void> {
  const liveBuild = fetchLiveBuild();
  const adoptions = tabs.map(async ({ id, url }) => {
    const path = pathOf(root, url);
    if (path === undefined || (await pinOf(id)) !== undefined) return;
    const response = await fetch(url, { cache: "force-cache" });
    if (response.status !== 200) return;
    const { build, kept } = storePage(event, fileOf(path), response, liveBuild);
    pin(event, id, build);
    await kept;
  });
  await Promise.allSettled([liveBuild.then(recordLive), ...adoptions]);
}
