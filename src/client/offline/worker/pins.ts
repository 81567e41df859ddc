/** Which build each tab was loaded from. It is stored, since a browser stops an idle worker and the tabs live on. */

import { db, inBackground, worker } from "./scope.ts";

/** A closed tab's pin is kept this long, since its page may come back from the back-and-forward cache. */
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

/**
 * Marks the pins of closed tabs, so that a sweep can delete their files. Returns the builds of all recently closed tabs,
 * since the browser may have stopped the worker between an earlier marking and its sweep.
 */
export async function releaseClosedTabs(): Promise<string[]> {
  const stored = await db();
  const released: string[] = [];
  for (const pin of await stored.getAll("pins")) {
    if (await worker.clients.get(pin.client)) continue;
    const forget = () => stored.delete("pins", pin.client);
    if (!pin.build || (pin.closedAt && Date.now() - pin.closedAt > CLOSED_PIN_MILLISECONDS)) await forget();
    // On a full disk, deleting the pin is the only way to release it.
    else if (!pin.closedAt) await stored.put("pins", { ...pin, closedAt: Date.now() }).catch(forget);
    if (pin.build) released.push(pin.build);
  }
  return released;
}
