import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Catalog } from "../../offline/format.ts";
import type { Halt } from "./halt.ts";

const VERSION = 1;

export interface StoredFile {
  body: ArrayBuffer;
  headers: [string, string][];
}

/** Saving that has begun and not ended. */
export interface Job {
  build: string;
  /** Absent while it runs, and after its tab was closed. */
  halt?: Halt;
}

export interface Choice {
  folder: string;
  /** Whether the copy has all of it. If not, the job is to get it. */
  isSaved: boolean;
}

export interface Visit {
  path: string;
  hash: string;
  build: string;
  at: number;
  /** Only a page has one. */
  title?: string;
}

/** The build that a tab, or a tab's worker, was loaded from. */
export interface Pin {
  client: string;
  /** Null if it is of no known build. */
  build: string | null;
  closedAt?: number;
}

/** Removing anything takes only deletions, which a browser allows even on a full disk. */
interface Schema extends DBSchema {
  /** By hash, so that builds share what they have in common and never overwrite each other. */
  files: { key: string; value: StoredFile };
  catalogs: { key: string; value: Catalog };
  /** `copy` is whole. `live` is what the host had when last asked. */
  builds: { key: "copy" | "live"; value: string };
  jobs: { key: "job"; value: Job };
  choices: { key: string; value: Choice };
  visits: { key: string; value: Visit };
  pins: { key: string; value: Pin };
}

export type Database = IDBPDatabase<Schema>;
export const STORES = ["files", "catalogs", "builds", "jobs", "choices", "visits", "pins"] as const;

/** Names the database, the lock and the channel of one site, since sites may share an origin. */
export const nameOf = (root: URL) => `lispref-offline:${root.pathname}`;

const connections = new Map<string, Promise<Database>>();

/** Opens it again if the browser has closed it, as it does when a site's data is cleared. */
export function database(root: URL): Promise<Database> {
  const name = nameOf(root);
  const known = connections.get(name);
  if (known) return known;
  const forget = () => connections.delete(name);
  const opened = openDB<Schema>(name, VERSION, {
    upgrade(db) {
      for (const store of ["files", "builds", "jobs"] as const) db.createObjectStore(store);
      db.createObjectStore("catalogs", { keyPath: "build" });
      db.createObjectStore("choices", { keyPath: "folder" });
      db.createObjectStore("visits", { keyPath: "path" });
      db.createObjectStore("pins", { keyPath: "client" });
    },
    blocking() {
      forget();
      opened.then((db) => db.close());
    },
    terminated: forget,
  });
  opened.catch(forget);
  connections.set(name, opened);
  return opened;
}
