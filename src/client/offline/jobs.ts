/** Everything that changes the copy. Tabs and the service worker take turns by a lock, and tell each other. */

import { type Database, database, nameOf } from "./database.ts";
import { type Halt, HaltError, haltOf } from "./halt.ts";
import type { Shares } from "./plan.ts";
import { save } from "./save.ts";
import { sweep } from "./sweep.ts";

export type News = { type: "stop" } | { type: "progress"; shares: Shares } | { type: "ended"; halt?: Halt | undefined };

/** Hears this tab's own news too. Returns what ends the listening. */
export function listen(root: URL, hear: (news: News) => void): () => void {
  const channel = new BroadcastChannel(nameOf(root));
  channel.onmessage = ({ data }) => hear(data);
  return () => channel.close();
}

function tell(root: URL, news: News): void {
  const channel = new BroadcastChannel(nameOf(root));
  channel.postMessage(news);
  channel.close();
}

export const stop = (root: URL) => tell(root, { type: "stop" });

export async function isBusy(root: URL): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.some(({ name, mode }) => name === nameOf(root) && mode === "exclusive");
}

/** Also notices a tab that is closed while it saves, which can tell nobody. */
export const whenIdle = (root: URL) => navigator.locks.request(nameOf(root), { mode: "shared" }, () => {});

/** Keeps the record of the job only while something is left to do. */
async function settle(db: Database, halt: Halt | undefined): Promise<void> {
  const [job, choices] = [await db.get("jobs", "job"), await db.getAll("choices")];
  if (!choices.some(({ isSaved }) => isSaved)) await db.delete("builds", "copy");
  const isUpdating = choices.length > 0 && job?.build !== (await db.get("builds", "copy"));
  if (!isUpdating && choices.every(({ isSaved }) => isSaved)) await db.delete("jobs", "job");
  else if (job && halt) await db.put("jobs", { ...job, halt }, "job");
}

/** With no `chosen`, it is an update. */
async function run(root: URL, signal: AbortSignal, chosen?: string[]): Promise<Halt | undefined> {
  let halt: Halt | undefined;
  try {
    signal.throwIfAborted();
    if (chosen) await choose(await database(root), chosen);
    await save({ root, signal, isUpdate: !chosen, onProgress: (shares) => tell(root, { type: "progress", shares }) });
  } catch (error) {
    halt = haltOf(error);
  }
  try {
    await settle(await database(root), halt);
    await sweep(await database(root));
  } catch {
    // On a full disk even the reason may not fit. The job then reads as interrupted, and can be resumed all the same.
  }
  return halt;
}

async function choose(db: Database, chosen: string[]): Promise<void> {
  for (const { folder, isSaved } of await db.getAll("choices")) {
    if (!isSaved && !chosen.includes(folder)) await db.delete("choices", folder);
  }
  // What is no longer wanted makes room first.
  await sweep(db);
  const known = await db.getAllKeys("choices");
  for (const folder of chosen) if (!known.includes(folder)) await db.put("choices", { folder, isSaved: false });
}

async function runInTurn(root: URL, chosen?: string[]): Promise<Halt | undefined> {
  const stopper = new AbortController();
  const endListening = listen(root, ({ type }) => type === "stop" && stopper.abort(new HaltError("stopped")));
  try {
    return await navigator.locks.request(nameOf(root), { ifAvailable: !chosen }, async (lock) => {
      if (!lock) return undefined;
      const halt = await run(root, stopper.signal, chosen);
      tell(root, { type: "ended", halt });
      return halt;
    });
  } finally {
    endListening();
  }
}

/** Brings the copy up to date, and adds the `chosen` parts to it. Gives the reason if it could not. */
export const saveParts = (root: URL, chosen: string[]) => runInTurn(root, chosen);

/** Brings the copy up to date, unless a tab is at work on it. */
export const updateCopy = (root: URL) => runInTurn(root);

/** Removes these parts, whole or not; or everything, visited pages too. */
export async function remove(root: URL, folders: string[] | "everything"): Promise<void> {
  stop(root);
  await navigator.locks.request(nameOf(root), async () => {
    const db = await database(root);
    if (folders === "everything") await Promise.all([db.clear("choices"), db.clear("visits")]);
    else await Promise.all(folders.map((folder) => db.delete("choices", folder)));
    await settle(db, undefined);
    await sweep(db, { bare: folders === "everything" });
    tell(root, { type: "ended" });
  });
}
