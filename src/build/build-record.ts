/** What the last build into one output folder read and wrote. The next leaves in place all that has not changed. */

import { mkdirSync, statSync } from "node:fs";
import path from "node:path";
import { digestOf, digestOfData } from "../digest.ts";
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
  hashed: HashedFile;
  /** Its size and time in the output folder, which show whether something else has touched it since. */
  stamp?: string;
}

interface Recorded {
  /** The digests of Lispref's code, and of the plan. */
  code: string;
  plan: string;
  sources: SourceStates;
  warnings: string[];
  files: BuiltFile[];
}

export class BuildRecord {
  readonly #file: string;
  readonly #out: string;
  readonly #last: Recorded | undefined;
  readonly #files: Map<string, BuiltFile>;

  constructor(cache: string, out: string) {
    this.#file = path.join(cache, "builds/v3", digestOf(out));
    this.#out = out;
    this.#last = isMarked(out) ? readCacheFile(this.#file) : undefined;
    this.#files = new Map(this.#last?.files.map((file) => [file.hashed[0], file]));
  }

  /** Whether this version of Lispref made the last site, so that most of its work can be reused. */
  get isOfThisVersion(): boolean {
    return this.#last?.code === codeDigests().whole;
  }

  /** If the output is just what `plan` would make, the warnings that it would give. */
  findCurrent(plan: SitePlan): { warnings: string[] } | undefined {
    const last = this.#last;
    if (!this.isOfThisVersion || last?.plan !== digestOfData(plan) || !areUnchanged(last.sources)) return undefined;
    return last.files.every((file) => file.stamp === this.#stampOf(file)) ? last : undefined;
  }

  /** The last build's file `name`, if it was made from `key` and is as that build left it. */
  find(name: string, key: string): BuiltFile | undefined {
    const last = this.#files.get(name);
    return last?.key === key && last.stamp === this.#stampOf(last) ? last : undefined;
  }

  /** To be called once `files` are in the output folder. */
  save(plan: SitePlan, { sources, warnings }: Pick<Recorded, "sources" | "warnings">, files: BuiltFile[]): void {
    const stamped = files.map((file) => ({ ...file, stamp: file.stamp ?? this.#stampOf(file) }));
    const record: Recorded = { code: codeDigests().whole, plan: digestOfData(plan), sources, warnings, files: stamped };
    mkdirSync(path.dirname(this.#file), { recursive: true });
    writeCacheFile(this.#file, record);
    keepNewest(path.dirname(this.#file), MOST_RECORDS);
  }

  #stampOf({ hashed: [name] }: BuiltFile): string {
    const stats = statSync(`${this.#out}/${name}`, { throwIfNoEntry: false });
    return `${stats?.size} ${stats?.mtimeMs}`;
  }
}
