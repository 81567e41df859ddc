import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import type { Progress } from "../plan/options.ts";
import type { SourceStates } from "../outputs/task.ts";
import { Failure } from "../failure.ts";
import type { CompiledFile, CompiledPages, CompileEvent, CompileJob } from "./compile-site.ts";
import { CONTENT_FOLDER } from "./content-folder.ts";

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

/** A later run has taken this one's place. */
export class Superseded extends Error {}

/** The results of one run of the compiler, in the order in which they come. */
export class Compilation {
  readonly #read = Promise.withResolvers<void>();
  readonly #pages = Promise.withResolvers<CompiledPages>();
  readonly #files = Promise.withResolvers<CompiledFile[]>();
  readonly #fullText = Promise.withResolvers<CompiledFile[]>();
  readonly #warnings: string[] = [];
  readonly #progress: Progress;
  readonly read = this.#read.promise;
  readonly pages = this.#pages.promise;
  readonly files = this.#files.promise;
  readonly fullText = this.#fullText.promise;
  /** The last that was announced. */
  stage: string | undefined;

  constructor(progress: Progress) {
    this.#progress = progress;
    // They all fail together, and a caller may wait for only one.
    Promise.allSettled([this.read, this.pages, this.files, this.fullText]);
  }

  receive(event: CompileEvent): void {
    if ("stage" in event) {
      this.stage = event.stage;
      this.#progress.stage(event.stage);
    } else if ("isRead" in event) this.#read.resolve();
    else if ("pages" in event) this.#pages.resolve(event.pages);
    else if ("files" in event) this.#files.resolve(event.files);
    else if ("fullText" in event) this.#fullText.resolve(event.fullText);
    else if ("failure" in event) this.fail(new CompileFailure(event.failure, event.sources, this.#warnings));
    else if ("warning" in event && !this.#warnings.includes(event.warning)) {
      this.#warnings.push(event.warning);
      this.#progress.warn(event.warning);
    }
  }

  fail(error: unknown): void {
    for (const { reject } of [this.#read, this.#pages, this.#files, this.#fullText]) reject(error);
  }
}

type Message = { run: number } & ({ event: CompileEvent } | { error: Error; fields: object });

/**
 * V8 would collect often while the heap fills with parsed manuals, and then let it grow fourfold.
 * A process that starts from nothing parses them all. Any other has to leave room for Pagefind and Astro.
 */
const HEAP_FLAGS = {
  cold: ["--heap-growing-percent=30", "--initial-old-space-size=650"],
  warm: ["--heap-growing-percent=30", "--initial-old-space-size=250", "--max-semi-space-size=16"],
};

/** The first line of what V8 prints when its heap is full. */
const HEAP_TRACE = /^<--- Last few GCs|^FATAL ERROR: .*out of memory|^# Fatal .*(?:out of memory|OOM|invalid size)/;

function adviceOnMemory({ plan: { manuals, library }, isForDownloads }: CompileJob): string {
  const isOwn = manuals.length > 0 ? manuals.every(({ entry }) => entry.role === "own") : library?.kind === "package";
  if (isForDownloads) return "ask for fewer --formats";
  return isOwn
    ? "name less with --from, or split the largest manual"
    : "build less at a time, with --only or --editions";
}

/** Runs compile-process.ts. */
export class Compiler {
  readonly #job: CompileJob;
  #process: ChildProcess | undefined;
  #latest: Compilation | undefined;
  #runs = 0;

  constructor(job: CompileJob) {
    this.#job = job;
  }

  compile(progress: Progress): Compilation {
    this.#latest?.fail(new Superseded());
    this.#latest = new Compilation(progress);
    this.#request(this.#job);
    return this.#latest;
  }

  /** Resolves once nothing more is written to the content folder. */
  async close(): Promise<void> {
    this.#latest?.fail(new Superseded());
    // Messages that are still on their way must start no new process.
    this.#runs++;
    if (this.#process?.kill("SIGKILL")) await once(this.#process, "exit");
  }

  #request(job: CompileJob): void {
    this.#process ??= this.#start();
    this.#process.send({ run: ++this.#runs, job });
  }

  #receive(message: Message): void {
    if (message.run !== this.#runs) return;
    // An error loses its own fields, such as `code`, on the way here.
    if ("error" in message) this.#latest?.fail(Object.assign(message.error, message.fields));
    else this.#pass(message.event);
  }

  #pass(event: CompileEvent): void {
    if ("pages" in event && event.finishedPages) {
      this.#process?.removeAllListeners("exit").kill("SIGKILL");
      this.#process = undefined;
      this.#request({ ...this.#job, finishedPages: event.finishedPages });
    }
    this.#latest?.receive(event);
  }

  #start(): ChildProcess {
    const content = path.join(this.#job.root, CONTENT_FOLDER);
    const child = fork(path.join(import.meta.dirname, "compile-process.ts"), {
      execArgv: [...process.execArgv, ...HEAP_FLAGS[existsSync(content) ? "warm" : "cold"]],
      env: { ...process.env, NODE_COMPILE_CACHE: path.join(content, "code") },
      serialization: "advanced",
      stdio: ["ignore", "inherit", "pipe", "ipc"],
    });
    let isHeapFull = false;
    createInterface(child.stderr as Readable).on("line", (line) => {
      isHeapFull ||= HEAP_TRACE.test(line);
      if (!isHeapFull && !/^#?$/.test(line)) console.error(line);
    });
    child.on("message", (message: Message) => this.#receive(message));
    child.on("error", (error) => this.#latest?.fail(error));
    child.on("exit", (code, signal) => {
      this.#process = undefined;
      const { isForDownloads } = this.#job;
      const stage = this.#latest?.stage;
      const during = isForDownloads && stage ? `, at “${stage}”` : "";
      const advice = adviceOnMemory(this.#job);
      const [problem, hint] = isHeapFull
        ? ["ran out of memory", `Give it more with NODE_OPTIONS=--max-old-space-size=MEGABYTES, or ${advice}.`]
        : [`ended with ${signal ?? `status ${code}`}`, `If it ran out of memory, ${advice}.`];
      this.#latest?.fail(new Failure(`The compiler ${problem}${during}`, hint));
    });
    return child;
  }
}
