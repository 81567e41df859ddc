/** A worker in a process of its own. It has its own heap and working folder, and can be ended at any moment. */

import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { getCompileCacheDir } from "node:module";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { Failure } from "../failure.ts";
import { WORKING_FOLDER } from "../folder.ts";
import type { Worker } from "./worker.ts";

type Method = keyof Worker;

export type Call = { id: number; method: Method; argument: unknown };
export type Answer = { started: string } | { id: number; result?: unknown; error?: Error; fields?: object };

/** How the pool sees a worker. */
export interface WorkerHandle {
  call<Name extends Method>(method: Name, ...argument: Parameters<Worker[Name]>): ReturnType<Worker[Name]>;
  /** Resolves once it writes nothing more. */
  close(): Promise<void>;
}

export class WorkerEnded extends Failure {}

/** It is TypeScript beside this file, or JavaScript where this is compiled. */
const MAIN = new URL(`worker-main${path.extname(import.meta.filename)}`, import.meta.url);
const HEAP_FLAGS = [
  // V8 would collect often while the heap fills with parsed manuals, and then let it grow fourfold.
  "--initial-old-space-size=300",
  "--heap-growing-percent=20",
  // Every core has a worker, so none is free to help with another's garbage.
  "--no-parallel-scavenge",
  "--max-semi-space-size=16",
  // The code that makes long-lived trees also makes short-lived ones, which would be put straight into the old heap.
  "--no-allocation-site-pretenuring",
];
/** The first line of what V8 prints when its heap is full. */
const HEAP_TRACE = /^<--- Last few GCs|^FATAL ERROR: .*out of memory|^# Fatal .*(?:out of memory|OOM|invalid size)/;

export class WorkerProcess implements WorkerHandle {
  readonly #child: ChildProcess;
  readonly #calls = new Map<number, PromiseWithResolvers<unknown>>();
  #lastId = 0;
  #end: Error | undefined;

  /** `advice` says how to build less. */
  constructor(onStart: (unit: string) => void, advice: string) {
    const compileCache = getCompileCacheDir();
    this.#child = fork(MAIN, {
      cwd: WORKING_FOLDER,
      execArgv: [...process.execArgv, ...HEAP_FLAGS],
      env: { ...process.env, NODE_COMPILE_CACHE: compileCache && path.dirname(compileCache) },
      serialization: "advanced",
      stdio: ["ignore", "inherit", "pipe", "ipc"],
    });
    let isHeapFull = false;
    createInterface(this.#child.stderr as Readable).on("line", (line) => {
      isHeapFull ||= HEAP_TRACE.test(line);
      if (!isHeapFull && !/^#?$/.test(line)) console.error(line);
    });
    this.#child.on("message", (answer: Answer) =>
      "started" in answer ? onStart(answer.started) : this.#settle(answer),
    );
    this.#child.on("error", (error) => this.#fail(error));
    this.#child.on("close", (code, signal) => {
      const [problem, hint] = isHeapFull
        ? ["ran out of memory", `Give it more with NODE_OPTIONS=--max-old-space-size=MEGABYTES, or ${advice}.`]
        : [`ended with ${signal ?? `status ${code}`}`, `If it ran out of memory, ${advice}.`];
      this.#fail(new WorkerEnded(`The compiler ${problem}`, hint));
    });
  }

  call<Name extends Method>(method: Name, ...[argument]: Parameters<Worker[Name]>) {
    const answer = Promise.withResolvers<unknown>();
    this.#calls.set(++this.#lastId, answer);
    if (this.#end) this.#fail(this.#end);
    // If the process has just ended, its end is the error to report.
    else this.#child.send({ id: this.#lastId, method, argument } satisfies Call, () => {});
    return answer.promise as ReturnType<Worker[Name]>;
  }

  async close(): Promise<void> {
    // Pagefind shares the worker's stderr, and panics there when it finds the worker gone.
    this.#child.stderr?.destroy();
    if (this.#child.kill("SIGKILL")) await once(this.#child, "exit");
  }

  #settle({ id, result, error, fields }: Extract<Answer, { id: number }>): void {
    if (error) this.#calls.get(id)?.reject(Object.assign(error, fields));
    else this.#calls.get(id)?.resolve(result);
    this.#calls.delete(id);
  }

  #fail(error: Error): void {
    this.#end = error;
    for (const { reject } of this.#calls.values()) reject(error);
    this.#calls.clear();
  }
}
