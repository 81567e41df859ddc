/** Answers a navigation, and ties the new tab to the build of the page that it gets. */

import { OFFLINE_PAGE } from "../../../offline/format.ts";
import { addressOf, fileOf, pathOf } from "../addresses.ts";
import type { StoredFile } from "../database.ts";
import { fileFrom, responseFrom, textOf } from "../stored-file.ts";
import { askHost, type Live, recordLive, storedCatalogs, storedFile } from "./builds.ts";
import { pin, pinOf } from "./pins.ts";
import { db, inBackground, pause, root } from "./scope.ts";
import { keepUp } from "./upkeep.ts";
import { buildOfPage, keepVisit, visitedFile } from "./visits.ts";

/** How long a saved page waits to hear of a deploy. A later answer counts for the next page. */
const NEWS_MILLISECONDS = 200;
/** How long the host may take when there is a page to show instead, though maybe an old one. */
const PATIENCE_MILLISECONDS = 3000;

interface Found {
  file: StoredFile;
  build: string;
}

/** The file in each build that has it stored, the copy first. */
async function savedVersions(path: string): Promise<Found[]> {
  const found: Found[] = [];
  for (const catalog of await storedCatalogs()) {
    const file = await storedFile(catalog, path);
    if (file) found.push({ file, build: catalog.build });
  }
  return found;
}

export const anyVersion = async (path: string) => (await savedVersions(path))[0] ?? (await visitedFile(path));

async function currentVersion(versions: Found[], asking: Promise<Live>): Promise<Found | undefined> {
  if (versions.length === 0) return undefined;
  const live = await Promise.race([asking, pause(NEWS_MILLISECONDS)]);
  if (typeof live === "string") return undefined;
  const build = live?.build ?? (await (await db()).get("builds", "live"));
  return versions.find((version) => version.build === build);
}

/** Keeps a page from the host. Gives its build. */
function receive(event: ExtendableEvent, path: string, response: Response, asking: Promise<Live>) {
  const page = fileFrom(response);
  const build = Promise.all([page, asking]).then(([file, live]) => buildOfPage(path, file, live));
  const kept = build.then(async (build) => build && keepVisit(path, await page, build));
  inBackground(event, kept);
  return { build, kept };
}

/** The offline page in the place of one that is not stored, so that the address stays and reloading tries again. */
function standIn(page: StoredFile, path: string): Response {
  const up = "../".repeat(path.split("/").length - 1);
  const html = textOf(page)
    .replace(/(\s(?:href|src|action|data-root)=")(?![#/]|[a-z]+:)/g, `$1${up}`)
    .replace("<html", "<html data-unsaved");
  return new Response(html, { status: 503, headers: page.headers });
}

export async function answerPage(event: FetchEvent, written: string): Promise<Response> {
  const path = fileOf(written);
  const show = ({ file, build }: Found, response = responseFrom(file)) => {
    pin(event, event.resultingClientId, build);
    return response;
  };
  const asking = askHost();
  inBackground(event, asking.then(keepUp));

  const versions = await savedVersions(path);
  const current = await currentVersion(versions, asking);
  if (current) return show(current);

  const spare = versions[0] ?? (await visitedFile(path));
  // Revalidated, since a host may let browsers keep a page for longer than it keeps that page's scripts.
  const fetching = fetch(event.request, { cache: "no-cache" }).catch(() => undefined);
  const response = await (spare ? Promise.race([fetching, pause(PATIENCE_MILLISECONDS)]) : fetching);
  if (spare && (!response || response.status >= 500)) return show(spare);
  if (response) {
    const isPage = response.status === 200 && path.endsWith(".html");
    pin(event, event.resultingClientId, isPage ? receive(event, path, response.clone(), asking).build : null);
    return response;
  }

  if (await anyVersion(`${written}/index.html`)) return Response.redirect(addressOf(root, `${written}/`));
  const offlinePage = await anyVersion(OFFLINE_PAGE);
  return offlinePage ? show(offlinePage, standIn(offlinePage.file, path)) : Response.error();
}

/** Keeps and ties tabs that loaded before the worker was there, from the browser's own cache if it can. */
export async function adopt(event: ExtendableEvent, tabs: readonly Client[]): Promise<void> {
  const asking = askHost();
  const adoptions = tabs.map(async ({ id, url }) => {
    const path = pathOf(root, url);
    if (path === undefined || (await pinOf(id)) !== undefined) return;
    const response = await fetch(url, { cache: "force-cache" });
    if (response.status !== 200) return;
    const { build, kept } = receive(event, fileOf(path), response, asking);
    pin(event, id, build);
    await kept;
  });
  await Promise.allSettled([asking.then(recordLive), ...adoptions]);
}
