/** The folder in which a site is put together. It takes from the last site all that has not changed. */

import { copyFileSync, readFileSync } from "node:fs";
import path from "node:path";
import { Folder, pathsBelow } from "../folder.ts";
import { hashedFile, listFiles } from "../offline/files.ts";
import type { HashedFile } from "../offline/format.ts";
import type { BuildRecord, BuiltFile } from "./build-record.ts";
import { CONTENT_FOLDER, type StoredOutput, storedPathOf } from "./content-folder.ts";

/** From Astro's root. */
export const STAGING_FOLDER = ".astro/staging";

export class Staging {
  readonly #root: string;
  readonly #record: BuildRecord;
  readonly #files = new Map<string, BuiltFile>();
  #folder: Folder | undefined;

  constructor(root: string, record: BuildRecord) {
    this.#root = root;
    this.#record = record;
  }

  /** Astro empties the folder after it has loaded the collections, so it is opened only when it is needed. */
  get folder(): Folder {
    this.#folder ??= new Folder(path.join(this.#root, STAGING_FOLDER));
    return this.#folder;
  }

  /** Takes the file `name` from the last site, if it was made from `key` there too, and tells whether it did. */
  reuse(name: string, key: string | undefined): boolean {
    const reused = key === undefined ? undefined : this.#record.reuse(name, key, this.folder);
    this.#files.set(name, reused ?? { key, hashed: undefined });
    return reused !== undefined;
  }

  /** For a file whose name is the digest of its content, which needs making only once. */
  readonly has = (name: string): boolean => this.#files.has(name) || this.reuse(name, name);

  write(name: string, content: string | Uint8Array): void {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    this.folder.write(name, bytes);
    this.#files.set(name, { key: this.#files.get(name)?.key, hashed: hashedFile(name, bytes) });
  }

  /** Adds files of the content folder. */
  add(files: StoredOutput[]): void {
    for (const file of files.filter(({ path, digest }) => !this.reuse(path, digest))) {
      copyFileSync(path.join(this.#root, CONTENT_FOLDER, storedPathOf(file)), this.folder.prepare(file.path));
    }
  }

  /** Those of the files so far that a reader can save. */
  listForReaders(): HashedFile[] {
    return listFiles(this.folder.path, (name) => this.#describe(name).hashed);
  }

  /** Every file, by its path. */
  list(): Map<string, BuiltFile & { hashed: HashedFile }> {
    return new Map(pathsBelow(this.folder.path).map((name) => [name, this.#describe(name)]));
  }

  /** A file is read at most once. */
  #describe(name: string): BuiltFile & { hashed: HashedFile } {
    const { key, hashed = hashedFile(name, readFileSync(path.join(this.folder.path, name))) } =
      this.#files.get(name) ?? {};
    this.#files.set(name, { key, hashed });
    return { key, hashed };
  }
}
