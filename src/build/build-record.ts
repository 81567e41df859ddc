/** What the last build into one output folder read and wrote. The next takes from there all that has not changed. */

import { copyFileSync, linkSync, mkdirSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { digestOf, digestOfData } from "../digest.ts";
import type { Folder } from "../folder.ts";
import type { HashedFile } from "../offline/format.ts";
import { areUnchanged, type SourceStates } from "../outputs/task.ts";
import type { SitePlan } from "../plan/plan.ts";
import { keepNewest, readCacheFile, writeCacheFile } from "./cache.ts";
import { codeDigests } from "./code-digest.ts";
import { isMarked } from "./output/marker.ts";

const MOST_RECORDS = 20;

export interface BuiltFile {
  /** The digest of all that it was made from. A file without one is made anew by every build. */
  key: string | undefined;
  /** As the offline lists have it. */
  hashed: HashedFile | undefined;
}

interface Recorded {
  /** The digests of Lispref's code, and of that with the plan. */
  code: string;
  recipe: string;
  sources: SourceStates;
  warnings: string[];
  /** `stamp` is the file's size and time, which show whether something else has touched it since. */
  files: Map<string, BuiltFile & { stamp: string }>;
}

function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.size} ${stats?.mtimeMs}`;
}

const fileOf = (cache: string, out: string) => path.join(cache, "builds/v3", digestOf(out));

/** Whether this version of Lispref has built into `out` before, so that most of its work can be reused. */
export const isBuiltBefore = (cache: string, out: string) =>
  isMarked(out) && readCacheFile<Recorded>(fileOf(cache, out))?.code === codeDigests().whole;

export class BuildRecord {
  readonly #file: string;
  readonly #out: string;
  readonly #recipe: string;
  readonly #last: Recorded | undefined;

  constructor(cache: string, plan: SitePlan, out: string) {
    this.#file = fileOf(cache, out);
    this.#out = out;
    this.#recipe = digestOfData([codeDigests().whole, plan]);
    this.#last = readCacheFile(this.#file);
  }

  /** If the output is just what this build would make, the warnings that it would give. */
  findCurrent(): { warnings: string[] } | undefined {
    const last = this.#last;
    if (last?.recipe !== this.#recipe || !areUnchanged(last.sources)) return undefined;
    const isIntact = last.files.entries().every(([name, { stamp }]) => stamp === stampOf(path.join(this.#out, name)));
    return isIntact && isMarked(this.#out) ? last : undefined;
  }

  /** Puts the last build's file `name` into `site`, if it was made from `key` and is as that build left it. */
  reuse(name: string, key: string, site: Folder): BuiltFile | undefined {
    const last = this.#last?.files.get(name);
    if (last?.key !== key) return undefined;
    const [from, to] = [`${this.#out}/${name}`, site.prepare(name)];
    let checked = to;
    try {
      try {
        linkSync(from, to);
      } catch {
        // The cache is on another disk, or on one that has no hard links.
        copyFileSync(from, to);
        checked = from;
      }
      // Only now, since another build may replace the site at any moment.
      if (stampOf(checked) === last.stamp) return last;
    } catch {
      // The file is gone.
    }
    rmSync(to, { force: true });
    return undefined;
  }

  /** To be called once `files` are in the output folder. */
  save({ sources, warnings }: Pick<Recorded, "sources" | "warnings">, files: Map<string, BuiltFile>): void {
    const stamped = new Map(
      files.entries().map(([name, { key, hashed }]) => [name, { key, hashed, stamp: stampOf(`${this.#out}/${name}`) }]),
    );
    mkdirSync(path.dirname(this.#file), { recursive: true });
    writeCacheFile(this.#file, {
      code: codeDigests().whole,
      recipe: this.#recipe,
      sources,
      warnings,
      files: stamped,
    } satisfies Recorded);
    keepNewest(path.dirname(this.#file), MOST_RECORDS);
  }
}
