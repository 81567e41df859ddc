/**
 * `content/compiled/`, where the work of one build stays for the next, and where its workers find each other's:
 *
 *     pages/elisp/Lists.html     a page's body
 *     files/elisp/symbols.json   a file that is served as it is
 *     units/…                    each unit's inputs and result
 *     downloads.json             the files of `--formats` that pages link to, with their sizes
 */

import { readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { digestOf, digestOfData } from "../digest.ts";
import { Folder, pathsBelow } from "../folder.ts";
import { CONTENT_FOLDER, formatBody } from "../outputs/body.ts";
import type { Output, PageData } from "../outputs/content.ts";
import { areUnchanged, type Batch, type ResultOf, type Task, Trace, type Unit } from "../outputs/task.ts";
import type { DownloadLink } from "../plan/formats.ts";
import { readCacheFile, writeCacheFile } from "./cache.ts";

/** A page or a file as it was written. */
export interface StoredOutput {
  /** From the site's root. */
  path: string;
  digest: string;
  /** Its size and time, which show whether something else has touched it since. */
  stamp: string;
  page?: Omit<PageData, "body">;
  link?: DownloadLink | undefined;
}

interface UnitRecord<Result> extends Pick<Trace, "sources" | "diagnostics"> {
  inputs: string;
  result: Result;
}

/** From the content folder. */
export const storedPathOf = (output: Pick<StoredOutput, "path" | "page">) =>
  `${output.page ? "pages" : "files"}/${output.path}`;

/** Removes the pages and files that the site no longer has. */
export function keepOnly(outputs: StoredOutput[], root: string): void {
  const folder = path.join(root, CONTENT_FOLDER);
  const wanted = new Set(outputs.map(storedPathOf));
  for (const part of readdirSync(folder).filter((name) => name === "pages" || name === "files")) {
    for (const name of pathsBelow(path.join(folder, part))) {
      if (!wanted.has(`${part}/${name}`)) rmSync(path.join(folder, part, name));
    }
  }
}

/** How long a batch may run before a request to stop gets its turn. */
const SLICE_MILLISECONDS = 20;

let scratch = Buffer.alloc(0);

/** The bytes are good until the next call. A new buffer for each page would have the heap collected again and again. */
function encode(text: string): Buffer {
  if (scratch.length < 3 * text.length) scratch = Buffer.allocUnsafe(3 * text.length);
  return scratch.subarray(0, scratch.write(text));
}

export class ContentFolder {
  readonly #folder: Folder;
  readonly #code: string;
  /** By the task's name. */
  readonly #results = new Map<string, unknown>();

  /** `code` is the digest of the compiler's own code. */
  constructor(root: string, code: string) {
    this.#folder = new Folder(path.join(root, CONTENT_FOLDER));
    this.#code = code;
  }

  readonly resultOf: ResultOf = <Result>(task: Task<Result>) => {
    if (!this.#results.has(task.name)) {
      const last = readCacheFile<UnitRecord<Result>>(this.#fileOf(task));
      this.#results.set(task.name, last?.inputs === this.#inputsOf(task) ? last.result : task.compute(new Trace()));
    }
    return this.#results.get(task.name) as Result;
  };

  /**
   * Runs a unit unless its last result is current, and gives its outputs. `trace` gets what it looked up and found
   * wrong, then or now. `onStart` is called if it has to run.
   */
  async update(unit: Task<unknown> | Batch, trace: Trace, onStart: () => void): Promise<StoredOutput[]> {
    const inputs = this.#inputsOf(unit);
    const last = readCacheFile<UnitRecord<unknown>>(this.#fileOf(unit));
    const outputs = "run" in unit ? ((last?.result ?? []) as StoredOutput[]) : [];
    const intact = outputs.filter((output) => this.#stampOf(output) === output.stamp);
    let result = last?.result;
    if (last?.inputs === inputs && intact.length === outputs.length && areUnchanged(last.sources)) {
      for (const [file, state] of last.sources) trace.sources.set(file, state);
      last.diagnostics.forEach(trace.report);
    } else {
      onStart();
      result = "run" in unit ? await this.#writeAll(unit, trace, intact) : unit.compute(trace);
      const { sources, diagnostics } = trace;
      writeCacheFile(this.#fileOf(unit), { inputs, sources, diagnostics, result } satisfies UnitRecord<unknown>);
    }
    if ("run" in unit) return result as StoredOutput[];
    this.#results.set(unit.name, result);
    return [];
  }

  #fileOf({ name }: Unit): string {
    return this.#folder.prepare(`units/${encodeURIComponent(name.replaceAll(" ", "-"))}`);
  }

  #inputsOf({ inputs }: Unit): string {
    return digestOfData([this.#code, inputs]);
  }

  async #writeAll(batch: Batch, trace: Trace, intact: StoredOutput[]): Promise<StoredOutput[]> {
    const earlier = new Map(intact.map((output) => [storedPathOf(output), output]));
    const stored: StoredOutput[] = [];
    let sliceEnd = 0;
    for await (const output of batch.run(trace)) {
      stored.push(this.#write(output, earlier));
      if (performance.now() < sliceEnd) continue;
      await setImmediate(undefined, { signal: trace.signal });
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
    return stored;
  }

  #stampOf(output: Pick<StoredOutput, "path" | "page">): string {
    const stats = statSync(`${this.#folder.path}/${storedPathOf(output)}`, { throwIfNoEntry: false });
    return `${stats?.size} ${stats?.ctimeMs}`;
  }

  #write(output: Output, earlier: Map<string, StoredOutput>): StoredOutput {
    const isPage = "html" in output;
    const content = isPage ? encode(formatBody(output)) : output.content;
    const page = isPage
      ? { layout: output.layout, title: output.title, manual: output.manual, isListed: output.isListed }
      : undefined;
    const stored = { path: output.path, digest: digestOf(content), page, link: isPage ? undefined : output.link };
    const same = earlier.get(storedPathOf(stored));
    if (same?.digest === stored.digest) return { ...stored, stamp: same.stamp };
    const file = this.#folder.prepare(storedPathOf(stored));
    // On a disk that ignores case, a page whose name changed only so would keep the old spelling.
    if (!same && earlier.size > 0) rmSync(file, { force: true });
    writeFileSync(file, content);
    return { ...stored, stamp: this.#stampOf(stored) };
  }
}
