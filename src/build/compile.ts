/** Runs the rounds of outputs/rounds.ts in a pool of workers, and brings the content folder up to date. */

import { availableParallelism } from "node:os";
import { counted } from "../counted.ts";
import { Failure } from "../failure.ts";
import { CONTENT_FOLDER } from "../outputs/body.ts";
import type { Entry, PageData } from "../outputs/content.ts";
import { Diagnostics } from "../outputs/diagnostics.ts";
import type { Round } from "../outputs/rounds.ts";
import type { SourceStates } from "../outputs/task.ts";
import type { Progress } from "../plan/options.ts";
import type { SitePlan } from "../plan/plan.ts";
import { isOlderEdition } from "../sources/entry.ts";
import { codeDigests } from "./code-digest.ts";
import { keepOnly, type StoredOutput, storedPathOf } from "./content-folder.ts";
import { Pool } from "./pool.ts";
import type { Job, ListedUnit, SiteDescription, UnitReport } from "./worker.ts";
import { WorkerProcess } from "./worker-process.ts";

export interface Compiled extends SiteDescription {
  pages: Entry<PageData>[];
  /** The files that go with the pages, such as images. */
  files: StoredOutput[];
  /** These are still being made, so that Astro can render meanwhile. */
  search: Promise<StoredOutput[]>;
  downloads: Promise<StoredOutput[]>;
  /** Settles when the content folder holds this site and nothing else. */
  finished: Promise<void>;
  sources: SourceStates;
  warnings: string[];
}

/** The source cannot be made into a site. */
export class CompileFailure extends Failure {
  /** The files that were looked up until then. An edit to one of them may mend it. */
  readonly sources: SourceStates;
  /** The diagnostics that came before it. */
  readonly warnings: string[];

  constructor(problem: string, sources: SourceStates, warnings: string[]) {
    super(problem);
    this.sources = sources;
    this.warnings = warnings;
  }
}

/** Each holds the outlines of the whole site, so more would cost memory and gain little. */
const MOST_WORKERS = 8;

function adviceOnMemory({ manuals, library, formats }: SitePlan): string {
  const isOwn = manuals.length > 0 ? manuals.every(({ entry }) => entry.role === "own") : library?.kind === "package";
  const advice = isOwn ? "name less with --from, or split the largest manual" : "build less, with --only or --editions";
  return formats.length > 0 ? `${advice}, or ask for fewer --formats` : advice;
}

/** A site of an author's is one group of units, which one worker finishes before a second would have started. */
export function poolFor(plan: SitePlan, isKept = false): Pool {
  const isLarge =
    plan.manuals.some(({ entry }) => isOlderEdition(entry)) || (plan.library?.kind ?? "package") !== "package";
  return new Pool({
    isKept,
    size: isLarge ? Math.min(availableParallelism(), MOST_WORKERS) : 1,
    startWorker: (onStart) => new WorkerProcess(onStart, adviceOnMemory(plan)),
  });
}

function describeSources({ manuals, library, examples }: SitePlan): string {
  const parts = [
    manuals.length > 0 && counted(manuals.length, "manual"),
    library && "the library",
    examples && "the examples",
  ];
  return new Intl.ListFormat("en-GB").format(parts.flatMap((part) => part || []));
}

function entryOf(output: StoredOutput): Entry<PageData>[] {
  const { path: id, digest, page } = output;
  return page ? [{ id, digest, data: { ...page, body: `${CONTENT_FOLDER}/${storedPathOf(output)}` } }] : [];
}

function checkPathsAreDistinct(outputs: StoredOutput[]): void {
  const seen = new Set<string>();
  const repeated = outputs.find(({ path }) => seen.size === seen.add(path).size);
  if (repeated) throw new Error(`Two batches made ${repeated.path}`);
}

/** One job's way through the rounds. */
class Compilation {
  readonly sources: SourceStates = new Map();
  readonly #job: Job;
  readonly #pool: Pool;
  readonly #progress: Progress;
  readonly #diagnostics: Diagnostics;
  /** By the unit's name. A stage is announced once, and only if one of its units has to run. */
  readonly #stages = new Map<string, string | undefined>();
  readonly #announced = new Set<string>();
  #signal: AbortSignal | undefined;

  constructor(job: Job, pool: Pool, progress: Progress) {
    this.#job = job;
    this.#pool = pool;
    this.#progress = progress;
    this.#diagnostics = new Diagnostics(progress.warn);
  }

  get warnings(): string[] {
    return [...this.#diagnostics.lines];
  }

  async begin(): Promise<void> {
    this.#signal = await this.#pool.begin(this.#job, (unit) => this.#announce(unit));
  }

  #announce(unit: string): void {
    const stage = this.#stages.get(unit);
    if (stage && this.#announced.size < this.#announced.add(stage).size) this.#progress.stage(stage);
  }

  list(round: Round): Promise<ListedUnit[]> {
    this.#signal?.throwIfAborted();
    return this.#pool.runInEach((worker) => worker.call("list", round));
  }

  describe(): Promise<SiteDescription> {
    this.#signal?.throwIfAborted();
    return this.#pool.run((worker) => worker.call("describe"));
  }

  /** Queues the units at once. Their faults are told in their order, whichever worker finishes first. */
  async run(units: ListedUnit[], onReport?: (done: number, all: number) => void): Promise<StoredOutput[]> {
    this.#signal?.throwIfAborted();
    const reports = new Map<string, Promise<UnitReport>>();
    let done = 0;
    for (const unit of units) {
      this.#stages.set(unit.name, unit.stage);
      const after = unit.needs.flatMap((name) => reports.get(name) ?? []);
      const report = this.#pool.run((worker) => worker.call("run", unit), { group: unit.group, after });
      // A failure is thrown below, in its turn.
      report.then(
        () => onReport?.(++done, units.length),
        () => {},
      );
      reports.set(unit.name, report);
    }
    const outputs: StoredOutput[][] = [];
    for (const report of reports.values()) outputs.push(this.#accept(await report));
    this.#enforce(this.#diagnostics.verdict(this.#job.plan.strict));
    return outputs.flat();
  }

  #accept({ sources, diagnostics, outputs, failure }: UnitReport): StoredOutput[] {
    for (const [file, state] of sources) {
      // Units that saw a file before and after an edit cannot both be current.
      this.sources.set(file, (this.sources.get(file) ?? state) === state ? state : "edited meanwhile");
    }
    diagnostics.forEach(this.#diagnostics.report);
    this.#enforce(failure);
    return outputs;
  }

  #enforce(failure: string | undefined): void {
    if (failure) throw new CompileFailure(failure, this.sources, this.warnings);
  }
}

/** Resolves once the pages are made. */
export async function compile(plan: SitePlan, root: string, pool: Pool, progress: Progress): Promise<Compiled> {
  const compilation = new Compilation({ plan, root, code: codeDigests().compiler }, pool, progress);
  await compilation.begin();

  progress.stage(`Reading ${describeSources(plan)}`);
  await compilation.run(await compilation.list("sources"), progress.advance);
  await compilation.run(await compilation.list("links"));

  const [pageUnits, searchUnits, downloadUnits] = [
    await compilation.list("pages"),
    await compilation.list("search"),
    await compilation.list("downloads"),
  ];
  const description = await compilation.describe();
  const pages = compilation.run(pageUnits, progress.advance);
  const search = compilation.run(searchUnits);
  const downloads = compilation.run(downloadUnits);
  pool.drain();
  const finished = Promise.all([pages, search, downloads]).then((outputs) => {
    checkPathsAreDistinct(outputs.flat());
    keepOnly(outputs.flat(), root);
  });
  // Its failure is thrown where it is awaited.
  finished.catch(() => {});

  const outputs = await pages;
  const files = outputs.filter(({ page }) => !page);
  const { sources, warnings } = compilation;
  return { ...description, pages: outputs.flatMap(entryOf), files, search, downloads, finished, sources, warnings };
}
