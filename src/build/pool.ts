/** Shares work among workers. It starts one only when there is work that no other is free for. */

import type { Job } from "./worker.ts";
import { WorkerEnded, type WorkerHandle } from "./worker-process.ts";

export interface PoolOptions {
  size: number;
  /** Whether the workers and their models stay for the next job, as they do while watching. */
  isKept?: boolean;
  /** `onStart` is told of each unit that the worker has to run. */
  startWorker(onStart: (unit: string) => void): WorkerHandle;
}

interface Waiting extends PromiseWithResolvers<unknown> {
  group: string | undefined;
  /** How many of the promises that it waits for are not settled. */
  unmet: number;
  work(worker: WorkerHandle): Promise<unknown>;
}

export class Pool {
  readonly #options: PoolOptions;
  readonly #workers = new Set<WorkerHandle>();
  /** What each busy worker is doing. */
  readonly #busy = new Map<WorkerHandle, Promise<unknown>>();
  /** The worker that has each group's models. */
  readonly #owners = new Map<string | undefined, WorkerHandle>();
  /** The workers that have been given the job. */
  readonly #briefed = new Set<WorkerHandle>();
  readonly #queue: Waiting[] = [];
  #job: Job | undefined;
  #onStart = (_unit: string) => {};
  #current = new AbortController();
  #size: number;
  #isDraining = false;

  constructor(options: PoolOptions) {
    this.#options = options;
    this.#size = options.size;
  }

  /** Drops the last job's work, and waits until the workers are free. The signal fires when this job is dropped in turn. */
  async begin(job: Job, onStart: (unit: string) => void): Promise<AbortSignal> {
    this.#drop();
    this.#current = new AbortController();
    const { signal } = this.#current;
    for (const worker of this.#busy.keys()) worker.call("stop").catch(() => {});
    await Promise.allSettled(this.#busy.values());
    signal.throwIfAborted();
    this.#briefed.clear();
    this.#job = job;
    this.#onStart = onStart;
    return signal;
  }

  /** Has the first free worker do `work`, once `after` are done. All the work of a `group` goes to one worker. */
  run<Result>(
    work: (worker: WorkerHandle) => Promise<Result>,
    { group, after = [] }: { group?: string | undefined; after?: Promise<unknown>[] } = {},
  ): Promise<Result> {
    const waiting: Waiting = { ...Promise.withResolvers(), group, unmet: after.length, work };
    this.#queue.push(waiting);
    const meet = () => {
      waiting.unmet--;
      this.#dispatch();
    };
    for (const each of after) each.then(meet, meet);
    this.#dispatch();
    return waiting.promise as Promise<Result>;
  }

  /** Has every worker do `work` at once, rather than each when it first needs the result. They must all be free. */
  async runInEach<Result>(work: (worker: WorkerHandle) => Promise<Result>): Promise<Result> {
    const [result] = await Promise.all(Array.from({ length: this.#workers.size || 1 }, () => this.run(work)));
    return result as Result;
  }

  /** Says that the job has no more work to queue. Memory is then freed as the queue empties, unless the pool is kept. */
  drain(): void {
    this.#isDraining = !this.#options.isKept;
    this.#dispatch();
  }

  /** Leaves a core to Astro. */
  shrink(): void {
    this.#size = Math.max(1, this.#size - 1);
    this.#dispatch();
  }

  /** Resolves once nothing more is written to the content folder. */
  async close(): Promise<void> {
    this.#drop();
    await Promise.all(this.#workers.values().map((worker) => worker.close()));
  }

  #drop(): void {
    this.#current.abort();
    for (const { reject } of this.#queue.splice(0)) reject(this.#current.signal.reason);
  }

  #dispatch(): void {
    if (this.#isDraining) this.#freeMemory();
    for (const waiting of this.#queue.filter(({ unmet }) => unmet === 0)) {
      const worker = this.#owners.get(waiting.group) ?? this.#freeWorker();
      if (worker && !this.#busy.has(worker)) this.#assign(waiting, worker);
    }
  }

  #freeMemory(): void {
    for (const [group = "", owner] of this.#owners) {
      if (this.#busy.has(owner) || this.#queue.some((waiting) => waiting.group === group)) continue;
      this.#owners.delete(group);
      owner.call("release", group).catch(() => {});
    }
    for (const worker of this.#workers) {
      const owners = this.#queue.map(({ group }) => this.#owners.get(group));
      const isNeeded = owners.includes(worker) || (owners.includes(undefined) && this.#workers.size <= this.#size);
      if (isNeeded || this.#busy.has(worker)) continue;
      this.#forget(worker);
      void worker.close();
    }
  }

  #freeWorker(): WorkerHandle | undefined {
    const free = this.#workers.values().find((worker) => !this.#busy.has(worker));
    if (free || this.#workers.size >= this.#size) return free;
    const started = this.#options.startWorker((unit) => this.#onStart(unit));
    this.#workers.add(started);
    return started;
  }

  #assign(waiting: Waiting, worker: WorkerHandle): void {
    this.#queue.splice(this.#queue.indexOf(waiting), 1);
    if (waiting.group !== undefined) this.#owners.set(waiting.group, worker);
    // A worker takes its calls in order, and if this one fails, so does the next.
    if (!this.#briefed.has(worker)) worker.call("begin", this.#job as Job).catch(() => {});
    this.#briefed.add(worker);
    const done = waiting.work(worker).then(waiting.resolve, (error) => {
      if (error instanceof WorkerEnded) this.#forget(worker);
      waiting.reject(error);
    });
    this.#busy.set(
      worker,
      done.then(() => {
        this.#busy.delete(worker);
        this.#dispatch();
      }),
    );
  }

  #forget(worker: WorkerHandle): void {
    this.#workers.delete(worker);
    for (const [group, owner] of this.#owners) if (owner === worker) this.#owners.delete(group);
  }
}
