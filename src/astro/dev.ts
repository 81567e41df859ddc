/** `astro dev` and `lispref serve --watch`. Astro renders each page when it is asked for; this keeps the content current. */

import type { IncomingMessage, ServerResponse } from "node:http";
import path from "node:path";
import type { HookParameters } from "astro";
import send from "send";
import type { SiteData } from "../outputs/content.ts";
import type { Progress } from "../plan/options.ts";
import { stateOf } from "../outputs/task.ts";
import { type Assets, bundleAssets } from "../build/assets.ts";
import type { Collections } from "./collections.ts";
import type { CompiledFile, CompiledPages } from "../build/compile-site.ts";
import { type Compilation, CompileFailure, type Compiler, Superseded } from "../build/compiler.ts";
import { CONTENT_FOLDER, storedPathOf } from "../build/content-folder.ts";
import { collectionsOf, createCompiler, type Session, type SessionOptions } from "./session.ts";
import { SourceWatcher } from "../build/source-watcher.ts";

type ServerSetup = HookParameters<"astro:server:setup">;

/** The files that are compiled after the pages. A request for one waits until it is current. */
type LateFiles = "files" | "fullText";

const pathsOf = (files: CompiledFile[]) => new Set(files.map((file) => file.path));

export class Dev implements Session {
  readonly #options: SessionOptions;
  readonly #compiler: Compiler;
  readonly #watcher: SourceWatcher;
  readonly #assetWatcher: SourceWatcher;
  readonly #started: Promise<unknown>;
  #compilation: Compilation;
  /** From the last run that succeeded. */
  #compiled: CompiledPages | undefined;
  #served: Record<"pages" | LateFiles, Set<string>> = { pages: new Set(), files: new Set(), fullText: new Set() };
  #faults: SiteData["faults"];
  #assets: Assets = { paths: {}, files: new Map(), sources: [] };
  #astro: ServerSetup | undefined;

  readonly hooks: Session["hooks"] = {
    "astro:server:setup": (astro) => {
      this.#astro = astro;
      astro.server.middlewares.use((request, response, next) => void this.#answer(request, response, next).catch(next));
    },
    "astro:server:done": () => this.close(),
  };

  constructor(options: SessionOptions) {
    const { progress } = options;
    // The downloads take too long to make again after each edit.
    this.#options = { ...options, plan: { ...options.plan, formats: [] } };
    this.#compiler = createCompiler(this.#options, "watch");
    const onError = (error: Error) => progress.warn(`Cannot watch for edits: ${error.message}`);
    this.#watcher = new SourceWatcher(() => void this.#recompile(), onError);
    this.#assetWatcher = new SourceWatcher(() => void this.#rebundle(), onError);
    this.#compilation = this.#compile(progress);
    const { pages } = this.#compilation;
    this.#started = Promise.all([
      pages.then((compiled) => this.#accept(compiled)),
      this.#bundle(),
      this.#settled("files"),
    ]);
    // A failure is thrown where the collections are awaited.
    this.#started.catch(() => {});
  }

  async collections(): Promise<Collections> {
    await this.#started;
    return collectionsOf(this.#options.plan, this.#compiled as CompiledPages, this.#assets, this.#faults);
  }

  async close(): Promise<void> {
    this.#watcher.close();
    this.#assetWatcher.close();
    await this.#compiler.close();
  }

  async #bundle(): Promise<void> {
    this.#assets = await bundleAssets(this.#options.plan, true);
    this.#assetWatcher.follow(new Map(this.#assets.sources.map((file) => [file, stateOf(file)])));
  }

  async #rebundle(): Promise<void> {
    try {
      await this.#bundle();
      this.#astro?.server.hot.send({ type: "full-reload" });
    } catch {
      // esbuild has printed the mistake, and the last bundles stay.
    }
  }

  #compile(progress: Progress): Compilation {
    const compilation = this.#compiler.compile(progress);
    for (const late of ["files", "fullText"] as const) {
      compilation[late].then(
        (files) => (this.#served[late] = pathsOf(files)),
        () => {},
      );
    }
    // A failure before the pages is reported with them.
    compilation.pages.then(
      () => compilation.fullText.catch((error) => this.#reject(error)),
      () => {},
    );
    return compilation;
  }

  #accept(compiled: CompiledPages): void {
    this.#compiled = compiled;
    this.#served.pages = pathsOf(compiled.files);
    this.#faults = compiled.warnings.length > 0 ? { lines: compiled.warnings, isStale: false } : undefined;
    this.#watcher.follow(compiled.sources);
  }

  #reject(error: unknown): void {
    if (error instanceof Superseded) return;
    const failure = error instanceof CompileFailure ? error : undefined;
    const problem = failure?.message ?? (error as Error).stack ?? String(error);
    this.#options.progress.warn(`${problem}\nThe last good site stays up.`);
    this.#faults = { lines: [...(failure?.warnings ?? []), problem.replace(/\nSee above.*/, "")], isStale: true };
    if (failure) this.#watcher.follow(failure.sources);
  }

  async #recompile(): Promise<void> {
    const { progress } = this.#options;
    const start = performance.now();
    this.#compilation = this.#compile({ stage() {}, warn: progress.warn });
    try {
      this.#accept(await this.#compilation.pages);
      await this.#astro?.refreshContent?.({});
      progress.stage(`Updated the pages in ${((performance.now() - start) / 1000).toFixed(1)} s`);
    } catch (error) {
      if (error instanceof Superseded) return;
      this.#reject(error);
      await this.#astro?.refreshContent?.({});
    }
  }

  /** Waits until the latest run has made these files, or has failed. */
  async #settled(late: LateFiles): Promise<void> {
    let compilation: Compilation;
    do {
      compilation = this.#compilation;
      await compilation[late].catch(() => {});
    } while (compilation !== this.#compilation);
  }

  async #answer(request: IncomingMessage, response: ServerResponse, next: () => void): Promise<void> {
    const name = URL.parse(request.url ?? "", "http://localhost")?.pathname.slice(1) ?? "";
    const asset = this.#assets.files.get(name);
    if (asset) {
      const type = name.endsWith(".css") ? "text/css" : "text/javascript";
      response.writeHead(200, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-cache" }).end(asset);
      return;
    }
    if (name.startsWith("pagefind/")) await this.#settled("fullText");
    else if (this.#served.files.has(name)) await this.#settled("files");
    if (!Object.values(this.#served).some((paths) => paths.has(name))) return next();
    const root = path.join(this.#options.root, CONTENT_FOLDER);
    response.setHeader("Cache-Control", "no-cache");
    send(request, storedPathOf({ path: name }), { root, lastModified: false }).pipe(response);
  }
}
