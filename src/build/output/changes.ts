/** What must move so that an output folder holds a new site. Only what Lispref made, and nobody has changed, may go. */

import { type Dirent, readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import path from "node:path";
import { hashOf } from "../../offline/files.ts";
import type { Hashes, SiteMarker } from "./marker.ts";

/** The site works with any version of these, so the user's own takes the place of Lispref's. */
const HOST_FILES = ["_headers", "robots.txt", "404.html", ".nojekyll"];

export interface NewSite {
  files: Hashes;
  /** Those of the files that are in the output folder already. */
  unchanged: string[];
  /** It holds all the others. */
  folder: string;
  /** What the build read. These are the user's, by whatever path, even if an earlier build made them. */
  inputs: Iterable<string>;
}

const identityOf = ({ dev, ino }: Stats) => `${dev} ${ino}`;

function identitiesOf(files: Iterable<string>): Set<string> {
  const identities = new Set<string>();
  for (const file of files) {
    try {
      identities.add(identityOf(statSync(file)));
    } catch {
      // A build also looks for files that are not there.
    }
  }
  return identities;
}

const entriesIn = (folder: string) =>
  new Map(readdirSync(folder, { withFileTypes: true }).map((entry) => [entry.name, entry]));

/** All paths are from the site's root. A folder stands for all that it holds. */
export class Changes {
  readonly leaving: string[] = [];
  readonly arriving: string[] = [];
  /** The user's, where the new site has something else. */
  readonly inTheWay: string[] = [];
  /** The user's, which serve as the new site's. */
  readonly adopted: string[] = [];
  /** Those of the user's files that stay although the new site has another version, or no longer has any. */
  readonly spared: string[] = [];
  /** The last site's files, as they were found. */
  readonly found: Hashes = {};
  readonly #out: string;
  readonly #last: SiteMarker;
  readonly #site: NewSite;
  readonly #inputs: Set<string>;
  readonly #lastFolders: Set<string>;

  constructor(out: string, last: SiteMarker, site: NewSite) {
    this.#out = out;
    this.#last = last;
    this.#site = site;
    this.#inputs = identitiesOf(site.inputs);
    const names = Object.keys({ ...last.files, ...last.replacing });
    this.#lastFolders = new Set(names.map((name) => path.posix.dirname(name)));
    for (const folder of this.#lastFolders) this.#lastFolders.add(path.posix.dirname(folder));
    this.#compareFolder("");
  }

  #compareFolder(prefix: string): void {
    const fresh = entriesIn(path.join(this.#site.folder, prefix));
    for (const [base, present] of entriesIn(path.join(this.#out, prefix))) {
      const [name, coming] = [prefix + base, fresh.get(base)];
      fresh.delete(base);
      if (coming?.isDirectory() && present.isDirectory()) this.#compareFolder(`${name}/`);
      else if (coming?.isFile() && present.isFile()) this.#compareFile(name);
      else if (this.#clearAway(name, present)) coming && this.arriving.push(name);
      else if (coming) this.#yieldTo(name);
    }
    for (const base of fresh.keys()) this.arriving.push(prefix + base);
  }

  #compareFile(name: string): void {
    const { hash, isOwn } = this.#examine(name);
    if (hash === this.#site.files[name]) {
      if (!isOwn) this.adopted.push(name);
    } else if (isOwn) {
      this.leaving.push(name);
      this.arriving.push(name);
    } else this.#yieldTo(name);
  }

  #yieldTo(name: string): void {
    if (!HOST_FILES.includes(name)) return void this.inTheWay.push(name);
    this.adopted.push(name);
    this.spared.push(name);
  }

  /** Lets go what is Lispref's of an entry that the new site does not need, and tells whether that is all of it. */
  #clearAway(name: string, entry: Dirent): boolean {
    const isWhole = entry.isDirectory() ? this.#clearFolder(name) : entry.isFile() && this.#isStale(name);
    if (isWhole) this.leaving.push(name);
    return isWhole;
  }

  #clearFolder(name: string): boolean {
    if (!this.#lastFolders.has(name)) return false;
    const start = this.leaving.length;
    const entries = [...entriesIn(path.join(this.#out, name)).values()];
    const isWhole = entries.map((entry) => this.#clearAway(`${name}/${entry.name}`, entry)).every(Boolean);
    if (isWhole) this.leaving.length = start;
    return isWhole;
  }

  #isStale(name: string): boolean {
    if (this.#lastHashesOf(name).length === 0) return false;
    if (Object.hasOwn(this.#site.files, name)) return false;
    const { isOwn } = this.#examine(name);
    if (!isOwn) this.spared.push(name);
    return isOwn;
  }

  #lastHashesOf(name: string): string[] {
    return [this.#last.files, this.#last.replacing ?? {}].flatMap((hashes) =>
      Object.hasOwn(hashes, name) ? (hashes[name] ?? []) : [],
    );
  }

  #examine(name: string): { hash: string; isOwn: boolean } {
    const file = path.join(this.#out, name);
    const hash = hashOf(readFileSync(file));
    const isOwn = this.#lastHashesOf(name).includes(hash) && !this.#inputs.has(identityOf(statSync(file)));
    if (isOwn) this.found[name] = hash;
    return { hash, isOwn };
  }
}
