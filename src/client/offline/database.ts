import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { OfflineCatalog } from "../../offline/format.ts";
import type { Interruption } from "./interruption.ts";

const VERSION = 1;

export interface StoredFile {
  body: ArrayBuffer;
  headers: [string, string][];
}

/** A save or an update that has begun and is not finished. */
export interface SaveJob {
  build: string;
  /**
   * Why the job stopped; `halt` is the name under which browsers have it stored. It is absent while the job runs, and
   * if its tab was closed.
   */
  halt?: Interruption;
}

export interface Choice {
  folder: string;
  /** Whether the saved copy has the whole part. If not, the job still has to download it. */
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

/**
 * Readers' browsers already hold these stores, so their names, keys and fields must not change. Removing a manual needs
 * only deletions, which a browser allows even on a full disk.
 */
interface Schema extends DBSchema {
  /** Keyed by hash, so that builds share the files that they have in common and never overwrite each other. */
  files: { key: string; value: StoredFile };
  catalogs: { key: string; value: OfflineCatalog };
  /**
   * `copy` is the build that is completely saved. `live` is the build that the host had when last asked. `used` is there
   * once anything has been chosen, and stays.
   */
  builds: { key: "copy" | "live" | "used"; value: string };
  jobs: { key: "job"; value: SaveJob };
  choices: { key: string; value: Choice };
  visits: { key: string; value: Visit };
  pins: { key: string; value: Pin };
}

export type Database = IDBPDatabase<Schema>;
export const STORES = ["files", "catalogs", "builds", "jobs", "choices", "visits", "pins"] as const;

/** Names the database, the lock and the channel of one site, since sites may share an origin. */
export const nameOf = (root: URL) => `lispref-offline:${root.pathname}`;

const connections = new Map<string, Promise<Database>>();

/** Opens the site's database. It reopens it if the browser has closed it, as happens when site data is cleared. */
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
