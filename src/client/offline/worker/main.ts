/** The service worker. All its state is in the database, so a new worker can take over from an old one. */

import { isDownload } from "../../../offline/format.ts";
import { pathOf } from "../addresses.ts";
import { askHost, DIRECT_HEADER } from "../host.ts";
import { adopt, answerPage } from "./pages.ts";
import { answerResource } from "./resources.ts";
import { db, inBackground, root, worker } from "./scope.ts";

/**
 * Takes over at once, unless the old worker may be updating the copy. A takeover would then come whenever that ends,
 * and Chromium can lose a navigation at that moment. The offline page asks for it later, or the last tab closes.
 */
async function takeOverIfCalm(): Promise<void> {
  const copy = await db()
    .then((stored) => stored.get("builds", "copy"))
    .catch(() => undefined);
  const live = copy === undefined ? undefined : await askHost(root);
  const mayBeUpdating = live === "unreachable" || (typeof live === "object" && live.build !== copy);
  if (!mayBeUpdating) worker.skipWaiting();
}

worker.addEventListener("install", (event) => {
  inBackground(event, takeOverIfCalm());
  const tabs = worker.clients.matchAll({ includeUncontrolled: true });
  inBackground(
    event,
    tabs.then((all) => adopt(event, all)),
  );
});

worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("message", (event) => {
  if (event.data === "take over") worker.skipWaiting();
  if (event.data !== "adopt" || !(event.source instanceof Client)) return;
  inBackground(
    event,
    adopt(event, [event.source]).then(() => worker.clients.claim()),
  );
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = pathOf(root, request.url);
  if (path === undefined || request.method !== "GET" || request.headers.has(DIRECT_HEADER)) return;
  // Of the downloads, only one that opens as a page is answered, so that it can say "Not saved".
  if (isDownload(path) && (request.mode !== "navigate" || path.startsWith("downloads/"))) return;
  const answer = request.mode === "navigate" ? answerPage(event, path) : answerResource(event, path);
  // If the storage fails in any way, fall back to the network, as if there were no worker.
  event.respondWith(answer.catch(() => fetch(request)).catch(() => Response.error()));
});
