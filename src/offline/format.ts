/**
 * What a build tells the browser about its files; docs/offline.md describes the formats. Saved copies hold these
 * objects, so the names of their fields must not change.
 */

export const FORMAT = 1;
export const WORKER_PATH = "service-worker.js";
export const CATALOG_PATH = "offline-data/catalog.json";
export const LISTS_FOLDER = "offline-data/lists";
export const PACKS_FOLDER = "offline-data/packs";
/** A pack is this line and then its files, one after the other, all gzipped. The number is the format's version. */
export const PACK_HEADER = "lispref pack 1\n";
export const OFFLINE_PAGE = "offline.html";
/** How many hexadecimal digits of a file's SHA-256 name it. */
export const HASH_LENGTH = 20;
/** The `folder` of the part that every saved copy has: search, and whatever else belongs to no manual. */
export const BASE = "";

/** `path` is from the site's root, and not URL-encoded. */
export type HashedFile = [path: string, hash: string, bytes: number];

export const bytesOf = (entries: HashedFile[]) => entries.reduce((sum, [, , bytes]) => sum + bytes, 0);

/** A pack holds a run of a part's files. They are counted from those in the catalog's `shell`, and on through its list. */
export type PackEntry = [path: string, first: number, count: number];

export interface FileList {
  format: typeof FORMAT;
  files: HashedFile[];
  /** The lists in copies that were saved from early releases lack it. */
  packs?: PackEntry[];
}

export interface Pack {
  path: string;
  files: HashedFile[];
}

export const packsOf = (entries: PackEntry[], files: HashedFile[]): Pack[] =>
  entries.map(([path, first, count]) => ({ path, files: files.slice(first, first + count) }));

/** A group of files that a reader saves or removes together, such as one manual. */
export interface Part {
  /** It also identifies the part. */
  folder: string;
  /**
   * Set on an extension of another part, to that part's folder. Its files are there too, and its own `folder` is only a
   * name. It is saved only together with that part.
   */
  extends?: string;
  label: string;
  note: string;
  isOld: boolean;
  isDefault: boolean;
  /** The size of all its files, including those that are listed in the catalog's `shell`. */
  bytes: number;
  /** Its `FileList`. */
  list: HashedFile;
}

/** Describes one build. It is fetched with every page, so it stays small: the long lists are separate files. */
export interface OfflineCatalog {
  format: typeof FORMAT;
  /** A hash of the other fields, so two builds of the same site have the same id. */
  build: string;
  /** The files at the site's root and the build-specific ones, except search chunks. No `FileList` repeats them. */
  shell: HashedFile[];
  parts: Part[];
}

/** The part with the deepest folder that holds `path`. It is never an extension. */
export function partOf<T extends Pick<Part, "folder" | "extends">>(parts: T[], path: string): T | undefined {
  const holders = parts.filter((part) => !part.extends && (part.folder === BASE || path.startsWith(`${part.folder}/`)));
  return holders.sort((a, b) => b.folder.length - a.folder.length)[0];
}

/** The parts whose lists may have `path`: the one that holds its folder, and then that part's extensions. */
export function partsFor(parts: Part[], path: string): Part[] {
  const holder = partOf(parts, path);
  return holder ? [holder, ...parts.filter((part) => part.extends === holder.folder)] : [];
}

/** A script or style sheet. Its name holds its hash. */
export const isAsset = (path: string) => path.startsWith("assets/");

/**
 * Whether a file works only with the pages of its own build: scripts, styles and search indexes. The `.js` case is an
 * older edition's table for search, which is in that edition's folder.
 */
export const isBuildSpecific = (path: string) => /^(assets|search|pagefind)\/|\.js$/.test(path);

/** One of Pagefind's thousands of files, or a shard of one of search's split tables. Its path changes with its content. */
export const isSearchChunk = (path: string) => /^(pagefind\/(fragment|index)|search\/[^/]+)\//.test(path);

/** The files that are stored even for a reader who saves no manual. */
export const isEssential = (path: string) =>
  isAsset(path) || [OFFLINE_PAGE, "index.html", "icon.svg", "manifest.webmanifest"].includes(path);

/** Whether a file is one of those that `--formats` makes. They are large, and repeat the pages, so none is stored. */
export const isDownload = (path: string) =>
  /^(llms\.txt|downloads\/[^/]+\.(epub|tgz|xml)|.+\/single_page(\.html|\.css)?|.+\/[^/]+\.md)$/.test(path);
