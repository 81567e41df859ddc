/** Which build each tab was loaded from. It is stored, since a browser stops an idle worker and the tabs live on. */

import { db, inBackground, worker } from "./scope.ts";

/** A page may come back from the browser's back-and-forward cache. */
const CLOSED_PIN_MILLISECONDS = 60 * 60 * 1000;

type Build = string | null;

const pins = new Map<string, Promise<Build>>();

export function pin(event: ExtendableEvent, client: string | undefined, build: Build | Promise<Build>): void {
  if (!client) return;
  const settled = Promise.resolve(build).catch(() => null);
  pins.set(client, settled);
  inBackground(
    event,
    settled.then(async (build) => (await db()).put("pins", { client, build })),
  );
}

/** Undefined for a tab that this worker did not load. */
export async function pinOf(client: string): Promise<Build | undefined> {
  return pins.get(client) ?? (await (await db()).get("pins", client))?.build;
}

/** Lets a sweep take what only closed tabs needed. Gives the builds of those that have closed since last time. */
export async function releaseClosedTabs(): Promise<string[]> {
  const stored = await db();
  const released: string[] = [];
  for (const pin of await stored.getAll("pins")) {
    if (await worker.clients.get(pin.client)) continue;
    if (pin.closedAt && Date.now() - pin.closedAt < CLOSED_PIN_MILLISECONDS) continue;
    // Deleted first, so that a full disk releases it too.
    await stored.delete("pins", pin.client);
    if (pin.closedAt || !pin.build) continue;
    released.push(pin.build);
    await stored.put("pins", { ...pin, closedAt: Date.now() }).catch(() => {});
  }
  return released;
}
