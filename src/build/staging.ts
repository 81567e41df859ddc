/** A site while it is put together. Its new files are in a folder of their own, and the rest stay in the last site. */

import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { Folder } from "../folder.ts";
import { hashedFile } from "../offline/files.ts";
import { CONTENT_FOLDER } from "../outputs/body.ts";
import type { BuildRecord, BuiltFile } from "./build-record.ts";
import { type StoredOutput, storedPathOf } from "./content-folder.ts";

/** From Astro's root. */
const STAGING_FOLDER = ".astro/staging";

export class Staging {
  readonly #root: string;
  readonly #out: string;
  readonly #record: BuildRecord;
  readonly #files = new Map<string, BuiltFile>();
  readonly folder: Folder;

  constructor({ root, out, record }: { root: string; out: string; record: BuildRecord }) {
    this.#root = root;
    this.#out = out;
    this.#record = record;
    rmSync(path.join(root, STAGING_FOLDER), { recursive: true, force: true });
    this.folder = new Folder(path.join(root, STAGING_FOLDER));
  }

  /** The files so far, by their paths. Those with a stamp stay in the last site. */
  get files(): BuiltFile[] {
    return [...this.#files.keys()].sort().flatMap((name) => this.#files.get(name) ?? []);
  }

  /** Whether the site has the file `name`, or can keep the last site's because that was made from `key` too. */
  has(name: string, key?: string): boolean {
    const kept = this.#files.get(name) ?? (key === undefined ? undefined : this.#record.find(name, key));
    if (kept) this.#files.set(name, kept);
    return kept !== undefined;
  }

  read(name: string): Buffer {
    return readFileSync(`${this.#files.get(name)?.stamp ? this.#out : this.folder.path}/${name}`);
  }

  write(name: string, content: string | Uint8Array, key?: string): void {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    this.folder.write(name, bytes);
    this.#files.set(name, { key, hashed: hashedFile(name, bytes) });
  }

  /** Adds files of the content folder. */
  add(files: StoredOutput[]): void {
    for (const file of files.filter(({ path, digest }) => !this.has(path, digest))) {
      this.write(file.path, readFileSync(path.join(this.#root, CONTENT_FOLDER, storedPathOf(file))), file.digest);
    }
  }
}
