/** `astro dev` and `lispref serve --watch`. Astro renders each page when it is asked for; this keeps the content current. */

import type { IncomingMessage, ServerResponse } from "node:http";
import path from "node:path";
import type { HookParameters } from "astro";
import send from "send";
import { type Assets, bundleAssets } from "../build/assets.ts";
import { type Compiled, CompileFailure, compile, poolFor } from "../build/compile.ts";
import { storedPathOf } from "../build/content-folder.ts";
import type { BuildOptions } from "../build/pipeline.ts";
import type { Pool } from "../build/pool.ts";
import { SourceWatcher } from "../build/source-watcher.ts";
import { Failure } from "../failure.ts";
import { CONTENT_FOLDER } from "../outputs/body.ts";
import type { SiteData } from "../outputs/content.ts";
import { describeFailure } from "../outputs/diagnostics.ts";
import { stateOf } from "../outputs/task.ts";
import type { Progress } from "../plan/options.ts";
import type { SitePlan } from "../plan/plan.ts";
import { type Collections, collectionsOf, type Session } from "./session.ts";

type ServerSetup = HookParameters<"astro:server:setup">;
export type DevOptions = Pick<BuildOptions, "plan" | "root" | "progress">;

/** These are compiled after the pages. A request for one waits until it is current. */
const SEARCH_FILE = /^(search|pagefind)\/|^(?!assets|src|@|node_modules).+\/search\.\w+\.js$/;

export class Dev implements Session {
  readonly #plan: SitePlan;
  readonly #root: string;
  readonly #progress: Progress;
  readonly #pool: Pool;
  readonly #watcher: SourceWatcher;
  readonly #assetWatcher: SourceWatcher;
  readonly #started: Promise<unknown>;
  /** The compilation that was started last. What an earlier one gives is ignored. */
  #latest: Promise<Compiled> | undefined;
  /** From the last one that succeeded. */
  #compiled: Compiled | undefined;
  #faults: SiteData["faults"];
  #assets: Assets = { paths: {}, files: [], sources: [] };
  #astro: ServerSetup | undefined;

  readonly hooks: Session["hooks"] = {
    "astro:server:setup": (astro) => {
      this.#astro = astro;
      astro.server.middlewares.use((request, response, next) => void this.#answer(request, response, next).catch(next));
    },
    "astro:server:done": () => this.close(),
  };

  constructor({ plan, root, progress }: DevOptions) {
    // The downloads take too long to make again after each edit.
    this.#plan = { ...plan, formats: [] };
    this.#root = root;
    this.#progress = progress;
    this.#pool = poolFor(plan, true);
    const onError = (error: Error) => progress.warn(`Cannot watch for edits: ${error.message}`);
    this.#watcher = new SourceWatcher(() => void this.#recompile(), onError);
    this.#assetWatcher = new SourceWatcher(() => void this.#rebundle(), onError);
    this.#latest = compile(this.#plan, this.#root, this.#pool, progress);
    this.#started = Promise.all([this.#latest.then((compiled) => this.#accept(compiled)), this.#bundle()]);
    // A failure is thrown where the collections are awaited.
    this.#started.catch(() => {});
  }

  async collections(): Promise<Collections> {
    await this.#started;
    return collectionsOf(this.#plan, this.#compiled as Compiled, this.#assets, this.#faults);
  }

  async close(): Promise<void> {
    this.#latest = undefined;
    this.#watcher.close();
    this.#assetWatcher.close();
    await this.#pool.close();
  }

  async #bundle(): Promise<void> {
    this.#assets = await bundleAssets(this.#plan, true);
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

  #accept(compiled: Compiled): void {
    const accepted = this.#latest;
    this.#compiled = compiled;
    this.#faults = compiled.warnings.length > 0 ? { lines: compiled.warnings, isStale: false } : undefined;
    this.#watcher.follow(compiled.sources);
    compiled.finished.catch(async (error) => {
      if (accepted !== this.#latest) return;
      this.#reject(error);
      await this.#astro?.refreshContent?.({});
    });
  }

  #reject(error: unknown): void {
    const failure = error instanceof CompileFailure ? error : undefined;
    const problem = error instanceof Failure ? describeFailure(error) : ((error as Error).stack ?? String(error));
    this.#progress.warn(`${problem}\nThe last good site stays up.`);
    this.#faults = { lines: [...(failure?.warnings ?? []), problem.replace(/\nSee above.*/, "")], isStale: true };
    if (failure) this.#watcher.follow(failure.sources);
  }

  async #recompile(): Promise<void> {
    const start = performance.now();
    const compilation = compile(this.#plan, this.#root, this.#pool, { stage() {}, warn: this.#progress.warn });
    this.#latest = compilation;
    const [outcome] = await Promise.allSettled([compilation]);
    if (compilation !== this.#latest) return;
    if (outcome.status === "fulfilled") this.#accept(outcome.value);
    else this.#reject(outcome.reason);
    await this.#astro?.refreshContent?.({});
    if (outcome.status === "rejected") return;
    this.#progress.stage(`Updated the pages in ${((performance.now() - start) / 1000).toFixed(1)} s`);
  }

  /** Waits until the latest compilation has made search's files, or has failed. */
  async #searchSettled(): Promise<void> {
    let awaited: Promise<Compiled> | undefined;
    while (awaited !== this.#latest) {
      awaited = this.#latest;
      await awaited?.then(({ search }) => search).catch(() => {});
    }
  }

  async #answer(request: IncomingMessage, response: ServerResponse, next: () => void): Promise<void> {
    const name = URL.parse(request.url ?? "", "http://localhost")?.pathname.slice(1) ?? "";
    const asset = this.#assets.files.find((file) => file.path === name)?.content;
    if (asset) {
      const type = name.endsWith(".css") ? "text/css" : "text/javascript";
      response.writeHead(200, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-cache" }).end(asset);
      return;
    }
    if (SEARCH_FILE.test(name)) await this.#searchSettled();
    else if (!this.#compiled?.files.some((file) => file.path === name)) return next();
    const root = path.join(this.#root, CONTENT_FOLDER);
    response.setHeader("Cache-Control", "no-cache");
    send(request, storedPathOf({ path: name }), { root, lastModified: false }).pipe(response);
  }
}
