/** `astro build` and `lispref build`: Astro's hooks, as the step of the pipeline that renders. */

import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import type { AstroPrerenderer, PathWithRoute } from "astro";
import { codeDigests } from "../build/code-digest.ts";
import { type Compiled, poolFor } from "../build/compile.ts";
import { type BuildOptions, buildSite } from "../build/pipeline.ts";
import type { Pool } from "../build/pool.ts";
import type { Staging } from "../build/staging.ts";
import { counted } from "../counted.ts";
import { digestOfData } from "../digest.ts";
import { pathsBelow } from "../folder.ts";
import { OFFLINE_PAGE } from "../offline/format.ts";
import { CONTENT_FOLDER } from "../outputs/body.ts";
import { DOWNLOADS_FILE, type Download } from "../plan/formats.ts";
import { isOlderEdition } from "../sources/entry.ts";
import { type Collections, collectionsOf, type Session } from "./session.ts";

/** The digest of all that each finished page is made from, by its path. A layout reads nothing else. */
function pageKeysOf({ site, manuals, pages }: Collections): Map<string, string> {
  const common = digestOfData([codeDigests().whole, site.map(({ digest }) => digest)]);
  const manualDigests = new Map<string | undefined, string>(manuals.map(({ id, digest }) => [id, digest]));
  return new Map(pages.map(({ id, digest, data }) => [id, `${common} ${manualDigests.get(data.manual)} ${digest}`]));
}

const pagesShowingDownloads = ({ manuals }: Compiled) => [
  ...manuals.flatMap((manual) => (isOlderEdition(manual) ? [] : `${manual.id}/index.html`)),
  OFFLINE_PAGE,
];

function fileOf({ pathname, route }: PathWithRoute): string {
  return `${route.isIndex ? pathname.replace(/\/?$/, "/index") : pathname}.html`.slice(1);
}

export class Build implements Session {
  readonly #options: BuildOptions;
  readonly #pool: Pool;
  readonly #ready = Promise.withResolvers<{ compiled: Compiled; collections: Collections; staging: Staging }>();
  readonly #rendered = Promise.withResolvers<void>();
  readonly #finished: Promise<void>;
  /** These show the downloads' sizes. They are rendered last, so that the rest need not wait. */
  #latePages = new Set<string>();
  #keys = new Map<string, string>();
  #count = { done: 0, all: 0 };

  readonly hooks: Session["hooks"] = {
    "astro:build:start": ({ setPrerenderer }) =>
      setPrerenderer((prerenderer) => ({
        ...prerenderer,
        getStaticPaths: () => this.#findPathsToRender(prerenderer),
        render: (request, options) => this.#render(prerenderer, request, options),
      })),
    "astro:build:done": async ({ dir }) => {
      const { staging } = await this.#ready.promise;
      // What Astro has written by itself, such as the files of public/.
      const folder = fileURLToPath(dir);
      for (const name of pathsBelow(folder)) staging.write(name, readFileSync(path.join(folder, name)));
      this.#rendered.resolve();
      return this.#finished;
    },
  };

  constructor(options: BuildOptions) {
    this.#options = options;
    this.#pool = poolFor(options.plan);
    this.#finished = buildSite(options, this.#pool, (compiled, assets, staging) => {
      this.#ready.resolve({ compiled, collections: collectionsOf(options.plan, compiled, assets), staging });
      return this.#rendered.promise;
    });
    // A failure is thrown where Astro awaits the collections, or else the end.
    this.#finished.catch(this.#ready.reject);
    this.#ready.promise.catch(() => this.close());
  }

  async collections(): Promise<Collections> {
    return (await this.#ready.promise).collections;
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  /** Astro's own `incrementalBuild` writes each page twice, and copies every unchanged one. These stay where they are. */
  async #findPathsToRender(prerenderer: AstroPrerenderer) {
    const found = await prerenderer.getStaticPaths();
    const all = Array.isArray(found) ? { paths: found } : found;
    const { compiled, collections, staging } = await this.#ready.promise;
    const keys = pageKeysOf(collections);
    this.#keys = keys;
    this.#latePages = new Set(this.#options.plan.formats.length > 0 ? pagesShowingDownloads(compiled) : []);
    for (const name of this.#latePages) keys.delete(name);
    const paths = all.paths.filter((each) => !staging.has(fileOf(each), keys.get(fileOf(each))));
    // Each rendered page leaves buffers behind, for whose sake V8 would collect the whole heap several times a second.
    setFlagsFromString("--external-memory-accounted-in-global-limit --heap-growing-percent=20 --no-parallel-scavenge");
    this.#count.all = paths.length;
    this.#options.progress.stage(`Rendering ${counted(paths.length, "page")}`);
    // Folder by folder, so that each can be packed while the next is rendered. The small old editions come last.
    const ordered = paths.sort((a, b) => (fileOf(a) < fileOf(b) ? 1 : -1));
    const { early = [], late = [] } = Object.groupBy(ordered, (each) =>
      this.#latePages.has(fileOf(each)) ? "late" : "early",
    );
    return { ...all, paths: [...early, ...late] };
  }

  /** Writes the page itself, since Astro's way takes longer than rendering does, and the offline list needs its hash. */
  async #render(prerenderer: AstroPrerenderer, ...[request, options]: Parameters<AstroPrerenderer["render"]>) {
    this.#options.signal.throwIfAborted();
    const { compiled, staging } = await this.#ready.promise;
    const name = decodeURI(new URL(request.url).pathname.replace(/\/$/, "/index.html").slice(1));
    if (this.#latePages.has(name)) await this.#listDownloads(compiled);
    const rendered = await prerenderer.render(request, options);
    const response = rendered instanceof Response ? rendered : rendered.response;
    if (!response.ok) return rendered;
    staging.write(name, await response.bytes(), this.#keys.get(name));
    this.#options.progress.advance?.(++this.#count.done, this.#count.all);
    // Without a turn of the event loop, Ctrl-C and the workers would wait for the last page.
    await setImmediate();
    return { response: new Response(null) };
  }

  /** For layouts/download-links.ts. */
  async #listDownloads({ downloads }: Compiled): Promise<void> {
    const listed = (await downloads).flatMap(({ path, link }): Download[] => (link ? [{ ...link, path }] : []));
    // What a browser shows comes before what it saves.
    listed.sort((a, b) => Number(a.path.startsWith("downloads/")) - Number(b.path.startsWith("downloads/")));
    writeFileSync(path.join(this.#options.root, CONTENT_FOLDER, DOWNLOADS_FILE), JSON.stringify(listed));
  }
}
