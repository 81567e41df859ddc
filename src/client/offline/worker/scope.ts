/// <reference lib="webworker" />

import { database } from "../database.ts";

export const worker = self as unknown as ServiceWorkerGlobalScope;
export const root = new URL("./", worker.location.href);
export const db = () => database(root);

/** Work that may outlast the answer. Its failure, on a full disk or a lost connection, must not spoil the answer. */
export function inBackground(event: ExtendableEvent, work: Promise<unknown>): void {
  event.waitUntil(work.catch(() => {}));
}

export const pause = (milliseconds: number) => new Promise<undefined>((resolve) => setTimeout(resolve, milliseconds));
