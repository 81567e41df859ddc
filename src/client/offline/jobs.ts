/**
 * Saves, updates and removes the offline copy. Tabs and the service worker take turns through a lock, and report to
 * each other through a broadcast channel.
 */

import { type Database, database, nameOf } from "./database.ts";
import { type Interruption, InterruptionError, interruptionOf } from "./interruption.ts";
import type { Shares } from "./plan.ts";
import { save } from "./save.ts";
import { sweep } from "./sweep.ts";

export type JobMessage =
  { type: "stop" } | { type: "progress"; shares: Shares } | { type: "ended"; halt?: Interruption | undefined };

/** Receives the messages of every tab, including this one. Returns a function that stops listening. */
export function listen(root: URL, onMessage: (message: JobMessage) => void): () => void {
  const channel = new BroadcastChannel(nameOf(root));
  channel.onmessage = ({ data }) => onMessage(data);
  return () => channel.close();
}

function broadcast(root: URL, message: JobMessage): void {
  const channel = new BroadcastChannel(nameOf(root));
  channel.postMessage(message);
  channel.close();
}

export const stop = (root: URL) => broadcast(root, { type: "stop" });

export async function isBusy(root: URL): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.some(({ name, mode }) => name === nameOf(root) && mode === "exclusive");
}

/** Resolves once no job holds the lock. This also works if the saving tab is closed before it can send a message. */
export const whenIdle = (root: URL) => navigator.locks.request(nameOf(root), { mode: "shared" }, () => {});

/** Deletes the job's record if nothing is left to do. Otherwise it stores why the job was interrupted. */
async function finishJob(db: Database, interruption: Interruption | undefined): Promise<void> {
  const [job, choices] = [await db.get("jobs", "job"), await db.getAll("choices")];
  if (!choices.some(({ isSaved }) => isSaved)) await db.delete("builds", "copy");
  const isUpdating = choices.length > 0 && job?.build !== (await db.get("builds", "copy"));
  if (!isUpdating && choices.every(({ isSaved }) => isSaved)) await db.delete("jobs", "job");
  else if (job && interruption) await db.put("jobs", { ...job, halt: interruption }, "job");
}

/** Saves the `chosen` parts. Without `chosen`, it only updates what is already saved. */
async function run(root: URL, signal: AbortSignal, chosen?: string[]): Promise<Interruption | undefined> {
  let interruption: Interruption | undefined;
  try {
    signal.throwIfAborted();
    if (chosen) await choose(await database(root), chosen);
    await save({
      root,
      signal,
      isUpdate: !chosen,
      onProgress: (shares) => broadcast(root, { type: "progress", shares }),
    });
  } catch (error) {
    interruption = interruptionOf(error);
  }
  try {
    await finishJob(await database(root), interruption);
    await sweep(await database(root));
  } catch {
    // On a full disk even the reason may not fit. The job then shows as interrupted, and can still be resumed.
  }
  return interruption;
}

async function choose(db: Database, chosen: string[]): Promise<void> {
  for (const { folder, isSaved } of await db.getAll("choices")) {
    if (!isSaved && !chosen.includes(folder)) await db.delete("choices", folder);
  }
  // Delete the files of the parts that are no longer chosen first, to make room.
  await sweep(db);
  const known = await db.getAllKeys("choices");
  for (const folder of chosen) if (!known.includes(folder)) await db.put("choices", { folder, isSaved: false });
}

async function runWithLock(root: URL, chosen?: string[]): Promise<Interruption | undefined> {
  const controller = new AbortController();
  const endListening = listen(
    root,
    ({ type }) => type === "stop" && controller.abort(new InterruptionError("stopped")),
  );
  try {
    return await navigator.locks.request(nameOf(root), { ifAvailable: !chosen }, async (lock) => {
      if (!lock) return undefined;
      const interruption = await run(root, controller.signal, chosen);
      broadcast(root, { type: "ended", halt: interruption });
      return interruption;
    });
  } finally {
    endListening();
  }
}

/** Brings the copy up to date, and adds the `chosen` parts to it. Gives the reason if it could not. */
export const saveParts = (root: URL, chosen: string[]) => runWithLock(root, chosen);

/** Brings the copy up to date, unless another job holds the lock. */
export const updateCopy = (root: URL) => runWithLock(root);

/** Removes these parts, even if they are only partly saved. "everything" also removes the visited pages. */
export async function remove(root: URL, folders: string[] | "everything"): Promise<void> {
  stop(root);
  await navigator.locks.request(nameOf(root), async () => {
    const db = await database(root);
    if (folders === "everything") await Promise.all([db.clear("choices"), db.clear("visits")]);
    else await Promise.all(folders.map((folder) => db.delete("choices", folder)));
    await finishJob(db, undefined);
    await sweep(db, { essentialsOnly: folders === "everything" });
    broadcast(root, { type: "ended" });
  });
}
