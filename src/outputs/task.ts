/** The units of a build's work. Each says what it depends on, so that it runs only when that changes, in any worker. */

import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { digestOf } from "../digest.ts";
import type { Diagnostic } from "../texinfo/diagnostics.ts";
import { LIMITS } from "../texinfo/limits.ts";
import type { Output } from "./content.ts";

export interface Unit {
  /** Unique within a site. */
  name: string;
  /** All that its result depends on, apart from Lispref's own code and the files that it looks up. Usually digests. */
  inputs: unknown;
  /** What a build says when it starts on this. */
  stage?: string | undefined;
  /** The units of one group run in one worker, because they use a model that only that worker has parsed. */
  group?: string | undefined;
  /** The tasks of the same round whose results it uses. */
  needs?: Task<unknown>[];
}

/** A unit whose result other units use. The result is plain data, since it is stored for other workers and builds. */
export interface Task<Result> extends Unit {
  compute(trace: Trace): Result;
}

/** A unit that makes pages and files. */
export interface Batch extends Unit {
  run(trace: Trace): Iterable<Output> | AsyncIterable<Output>;
}

/** Gives the result of a task that has run. */
export type ResultOf = <Result>(task: Task<Result>) => Result;

/** The state of each source file by its path, missing ones included: a new file can hide one that was read. */
export type SourceStates = Map<string, string>;

/** Leaves out what editors and compilers put beside a source file. */
const isSourceName = (name: string) => !/^[.#]|~$|\.(elc|eln|o)$/.test(name);

/** A folder's state is the list of its files. `bytes` is what a file holds, if it has just been read. */
export function stateOf(file: string, bytes?: Uint8Array): string {
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) return `folder ${digestOf(readdirSync(file).filter(isSourceName).sort().join("/"))}`;
    // Reading a device or a pipe may never end.
    if (!stats.isFile() || stats.size > LIMITS.characters) return "unusable";
    // Where a link leads decides whether a manual may read it.
    return `${digestOf(bytes ?? readFileSync(file))} ${realpathSync.native(file)}`;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? "unusable";
  }
}

export function areUnchanged(sources: SourceStates): boolean {
  return sources.entries().every(([file, state]) => stateOf(file) === state);
}

/** What a unit looked up and found wrong while it ran. It is kept with the result. */
export class Trace {
  readonly sources: SourceStates = new Map();
  readonly diagnostics: Diagnostic[] = [];
  /** Fires when the result is no longer wanted. */
  readonly signal: AbortSignal | undefined;

  constructor(signal?: AbortSignal) {
    this.signal = signal;
  }

  readonly onLookup = (file: string, bytes?: Uint8Array): void => {
    if (!this.sources.has(file)) this.sources.set(file, stateOf(file, bytes));
  };

  readonly report = (diagnostic: Diagnostic): void => {
    this.diagnostics.push(diagnostic);
  };
}
