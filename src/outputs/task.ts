/** The units in which a site is compiled. Each says what it depends on, so that it runs only when that changes. */

import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { digestOf } from "../digest.ts";
import type { Diagnostic } from "../texinfo/diagnostics.ts";
import { LIMITS } from "../texinfo/limits.ts";
import type { Output } from "./content.ts";

export interface Task<Result> {
  /** Unique within a site. */
  name: string;
  /** All that the result depends on, apart from Lispref's own code and the files that it looks up. Usually digests. */
  inputs: unknown;
  run(trace: Trace): Result;
}

/** A task that makes pages and files. */
export type Batch = Task<Iterable<Output> | AsyncIterable<Output>>;

/** Keeps the results of tasks from one build to the next. The integration supplies it. */
export interface Memo {
  /** The task's last result if its inputs and files are unchanged, and else a new one. */
  remember<Result>(task: Task<Result>): Result;
}

/** The state of each source file by its path, missing ones included: a new file can hide one that was read. */
export type SourceStates = Map<string, string>;

/** Leaves out what editors and compilers put beside a source file. */
const isSourceName = (name: string) => !/^[.#]|~$|\.(elc|eln|o)$/.test(name);

/** A folder's state is the list of its files. */
export function stateOf(file: string): string {
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) return `folder ${digestOf(readdirSync(file).filter(isSourceName).sort().join("/"))}`;
    // Reading a device or a pipe may never end.
    if (!stats.isFile() || stats.size > LIMITS.characters) return "unusable";
    // Where a link leads decides whether a manual may read it.
    return `${digestOf(readFileSync(file))} ${realpathSync.native(file)}`;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? "unusable";
  }
}

export function areUnchanged(sources: SourceStates): boolean {
  return sources.entries().every(([file, state]) => stateOf(file) === state);
}

/** What a task looked up and found wrong while it ran. It is kept with the result. */
export class Trace {
  readonly sources: SourceStates = new Map();
  readonly diagnostics: Diagnostic[] = [];

  readonly onLookup = (file: string): void => {
    if (!this.sources.has(file)) this.sources.set(file, stateOf(file));
  };

  readonly report = (diagnostic: Diagnostic): void => {
    this.diagnostics.push(diagnostic);
  };
}
