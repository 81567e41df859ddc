/**
 * `content/compiled/`, where compiled pages and files stay from one build to the next:
 *
 *     pages/elisp/Lists.html     a page's body
 *     files/elisp/symbols.json   a file that is served as it is
 *     downloads.json             the files of `--formats` that pages link to, with their sizes
 *     tasks/…                    each task's inputs and result
 *     code/…                     Node's compile cache, with which the compiler starts sooner
 */

import { readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { formatBody } from "../outputs/body.ts";
import type { Output, PageData } from "../outputs/content.ts";
import type { Offer } from "../plan/formats.ts";
import { areUnchanged, type Batch, type Memo, type SourceStates, type Task, Trace } from "../outputs/task.ts";
import { digestOf, digestOfData } from "../digest.ts";
import { Folder, pathsBelow } from "../folder.ts";
import type { Diagnostic, Report } from "../texinfo/diagnostics.ts";
import { readCacheFile, writeCacheFile } from "./cache-file.ts";

/** From Astro's root. */
export const CONTENT_FOLDER = "content/compiled";

/** A page or a file as it was written. */
export interface StoredOutput {
  /** From the site's root. */
  path: string;
  digest: string;
  /** Its size and time, which show whether something else has touched it since. */
  stamp: string;
  page?: Omit<PageData, "body">;
  offer?: Offer | undefined;
}

interface TaskRecord<Result> {
  inputs: string;
  sources: SourceStates;
  diagnostics: Diagnostic[];
  result: Result;
}

/** From the content folder. */
export const storedPathOf = (output: Pick<StoredOutput, "path" | "page">) =>
  `${output.page ? "pages" : "files"}/${output.path}`;

/** How long a batch may run before Pagefind's pipe and a request to stop get their turn. */
const SLICE_MILLISECONDS = 5;

export class ContentFolder implements Memo {
  /** Every source file that the tasks so far depend on. */
  readonly sources: SourceStates = new Map();
  readonly #folder: Folder;
  readonly #code: string;
  readonly #report: Report;

  /** `code` is the digest of the compiler's own code. `report` gets remembered diagnostics as well as new ones. */
  constructor(root: string, code: string, report: Report) {
    this.#folder = new Folder(path.join(root, CONTENT_FOLDER));
    this.#code = code;
    this.#report = report;
  }

  remember<Result>(task: Task<Result>): Result {
    const { last, isCurrent, save } = this.#recordOf<Result>(task);
    if (last && isCurrent) return this.#adopt(last).result;
    const trace = new Trace();
    try {
      return save(trace, task.run(trace));
    } finally {
      this.#adopt(trace);
    }
  }

  /** Runs a batch unless its outputs are current, and writes those that differ. `onRun` is called if it has to run. */
  async update(batch: Batch, signal: AbortSignal, onRun = () => {}): Promise<StoredOutput[]> {
    const { last, isCurrent, save } = this.#recordOf<StoredOutput[]>(batch);
    const intact = last?.result.filter((output) => this.#stampOf(output) === output.stamp) ?? [];
    if (last && isCurrent && intact.length === last.result.length) return this.#adopt(last).result;

    onRun();
    const earlier = new Map(intact.map((output) => [storedPathOf(output), output]));
    const stored: StoredOutput[] = [];
    const trace = new Trace();
    try {
      let sliceEnd = 0;
      for await (const output of batch.run(trace)) {
        stored.push(this.#write(output, earlier));
        if (performance.now() < sliceEnd) continue;
        await setImmediate(undefined, { signal });
        sliceEnd = performance.now() + SLICE_MILLISECONDS;
      }
      return save(trace, stored);
    } finally {
      this.#adopt(trace);
    }
  }

  /** Removes the pages and files that the site no longer has. `isAnothers` tells those that another process is making. */
  keepOnly(outputs: StoredOutput[], isAnothers: (path: string) => boolean): void {
    const wanted = new Set(outputs.map(storedPathOf));
    for (const part of readdirSync(this.#folder.path).filter((name) => name === "pages" || name === "files")) {
      for (const name of pathsBelow(path.join(this.#folder.path, part))) {
        if (!wanted.has(`${part}/${name}`) && !isAnothers(name)) rmSync(path.join(this.#folder.path, part, name));
      }
    }
  }

  #recordOf<Result>(task: Task<unknown>) {
    const file = this.#folder.prepare(`tasks/${encodeURIComponent(task.name.replaceAll(" ", "-"))}`);
    const inputs = digestOfData([this.#code, task.inputs]);
    const last = readCacheFile<TaskRecord<Result>>(file);
    return {
      last,
      isCurrent: last?.inputs === inputs && areUnchanged(last.sources),
      save({ sources, diagnostics }: Trace, result: Result): Result {
        writeCacheFile(file, { inputs, sources, diagnostics, result } satisfies TaskRecord<Result>);
        return result;
      },
    };
  }

  #adopt<Traced extends Pick<Trace, "sources" | "diagnostics">>(traced: Traced): Traced {
    for (const [file, state] of traced.sources) this.sources.set(file, state);
    for (const diagnostic of traced.diagnostics) this.#report(diagnostic);
    return traced;
  }

  #stampOf(output: Pick<StoredOutput, "path" | "page">): string {
    const stats = statSync(`${this.#folder.path}/${storedPathOf(output)}`, { throwIfNoEntry: false });
    return `${stats?.size} ${stats?.ctimeMs}`;
  }

  #write(output: Output, earlier: Map<string, StoredOutput>): StoredOutput {
    const isPage = "html" in output;
    const content = isPage ? Buffer.from(formatBody(output)) : output.content;
    const page = isPage
      ? { layout: output.layout, title: output.title, manual: output.manual, isListed: output.isListed }
      : undefined;
    const stored = { path: output.path, digest: digestOf(content), page, offer: isPage ? undefined : output.offer };
    const same = earlier.get(storedPathOf(stored));
    if (same?.digest === stored.digest) return { ...stored, stamp: same.stamp };
    writeFileSync(this.#folder.prepare(storedPathOf(stored)), content);
    return { ...stored, stamp: this.#stampOf(stored) };
  }
}
