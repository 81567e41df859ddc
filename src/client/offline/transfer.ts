import type { Entry } from "../../offline/format.ts";
import type { Database } from "./database.ts";
import { HaltError } from "./halt.ts";
import { download } from "./host.ts";
import type { Remake } from "./renamed-assets.ts";

/** Requests at once: enough to hide the latency, and few enough to leave the page and the host at ease. */
const LANES = 8;
/** So many files that cannot be had mean that the rest cannot either. */
const MOST_FAILURES = 8;

export interface Transfer {
  root: URL;
  db: Database;
  /** The hashes that the database has. It grows. */
  present: Set<string>;
  signal?: AbortSignal;
  remake?: Remake | undefined;
  onStored?(): void;
}

/** Stores each entry that is not there yet. One that fails does not stop the others: it is thrown at the end. */
export async function transfer(entries: Entry[], { root, db, present, signal, remake, onStored }: Transfer) {
  const queue = new Map(entries.filter(([, hash]) => !present.has(hash)).map((entry) => [entry[1], entry])).values();
  const failures: HaltError[] = [];
  const broken = new AbortController();
  const ended = signal ? AbortSignal.any([signal, broken.signal]) : broken.signal;

  async function lane(): Promise<void> {
    for (const entry of queue) {
      if (ended.aborted) return;
      try {
        await db.put("files", (await remake?.(entry)) ?? (await download(root, entry, ended)), entry[1]);
        present.add(entry[1]);
        onStored?.();
      } catch (error) {
        if (!(error instanceof HaltError) || failures.push(error) >= MOST_FAILURES) broken.abort(error);
      }
    }
  }
  await Promise.all(Array.from({ length: LANES }, lane));
  ended.throwIfAborted();
  if (failures[0]) throw failures[0];
}
