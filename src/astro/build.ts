/** `astro build` and `lispref build`. The site is put together in a staging folder, and published once it is whole. */

import { copyFileSync, readFileSync } from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import type { AstroPrerenderer, PathWithRoute } from "astro";
import { counted } from "../counted.ts";
import { digestOfData } from "../digest.ts";
import { Folder, pathsBelow } from "../folder.ts";
import { entryOf, listFiles } from "../offline/files.ts";
import type { Entry } from "../offline/format.ts";
import { type Assets, bundleAssets } from "../build/assets.ts";
import type { BuildRecord, BuiltFile } from "../build/build-record.ts";
import { codeDigests } from "../build/code-digest.ts";
import type { Collections } from "./collections.ts";
import type { CompiledFile } from "../build/compile-site.ts";
import type { Compilation, Compiler } from "../build/compiler.ts";
import { CONTENT_FOLDER, storedPathOf } from "../build/content-folder.ts";
import { Downloads } from "../build/downloads.ts";
import { writeManualPacks, writeOffline } from "../build/offline.ts";
import { withOutputLock } from "../build/output/lock.ts";
import { publish } from "../build/output/publish.ts";
import { collectionsOf, createCompiler, type Session, type SessionOptions } from "./session.ts";

/** From Astro's root. */
export const STAGING_FOLDER = ".astro/staging";

export interface BuildOptions extends SessionOptions {
  out: string;
  record: BuildRecord;
  signal: AbortSignal;
}

/** The digest of all that each finished page is made from, by its path. A layout reads nothing else. */
function pageKeysOf({ site, manuals, pages }: Collections): Map<string, string> {
  const common = digestOfData([codeDigests().whole, site.map(({ digest }) => digest)]);
  const manualDigests = new Map<string | undefined, string>(manuals.map(({ id, digest }) => [id, digest]));
  return new Map(pages.map(({ id, digest, data }) => [id, `${common} ${manualDigests.get(data.manual)} ${digest}`]));
}

function fileOf({ pathname, route }: PathWithRoute): string {
  return `${route.isIndex ? pathname.replace(/\/?$/, "/index") : pathname}.html`.slice(1);
}

export class Build implements Session {
  readonly #options: BuildOptions;
  readonly #compiler: Compiler;
  readonly #compilation: Compilation;
  readonly #downloads: Downloads;
  readonly #assets: Promise<Assets>;
  /** The files of the new site that can be reused, or have been. */
  readonly #built = new Map<string, BuiltFile>();
  /** These pages show the downloads' sizes. They are rendered last, so that the rest need not wait. */
  #linkingToDownloads = new Set<string>();
  #stagingFolder: Folder | undefined;

  readonly hooks: Session["hooks"] = {
    "astro:build:start": ({ setPrerenderer }) =>
      setPrerenderer((prerenderer) => ({
        ...prerenderer,
        getStaticPaths: () => this.#findPathsToRender(prerenderer),
        render: (request, options) => this.#render(prerenderer, request, options),
      })),
    "astro:build:done": () => this.#finish(),
  };

  constructor(options: BuildOptions) {
    this.#options = options;
    this.#compiler = createCompiler(options, "build");
    this.#compilation = this.#compiler.compile(options.progress);
    this.#downloads = new Downloads(options, this.#compilation.read);
    this.#assets = bundleAssets(options.plan, false);
    // The compiler's memory is needed for rendering. A failure is thrown where the result is awaited.
    Promise.allSettled([this.#compilation.fullText, this.#assets]).then(() => this.#compiler.close());
  }

  async collections(): Promise<Collections> {
    const compiled = await this.#compilation.pages;
    return collectionsOf(this.#options.plan, compiled, await this.#assets);
  }

  async close(): Promise<void> {
    await Promise.all([this.#compiler.close(), this.#downloads.close()]);
  }

  /** Astro empties the folder after it has loaded the collections, so it is opened only when it is needed. */
  get #staging(): Folder {
    this.#stagingFolder ??= new Folder(path.join(this.#options.root, STAGING_FOLDER));
    return this.#stagingFolder;
  }

  /** Takes the file `name` from the last site if it can, and tells whether it did. */
  #reuse(name: string, key: string | undefined, staging: Folder): boolean {
    const reused = key === undefined ? undefined : this.#options.record.reuse(name, key, staging);
    this.#built.set(name, reused ?? { key, entry: undefined });
    return reused !== undefined;
  }

  /** Astro's own `incrementalBuild` writes each page twice, and copies every unchanged one. Linking them is much quicker. */
  async #findPathsToRender(prerenderer: AstroPrerenderer) {
    const found = await prerenderer.getStaticPaths();
    const all = Array.isArray(found) ? { paths: found } : found;
    const collections = await this.collections();
    const keys = pageKeysOf(collections);
    this.#linkingToDownloads = this.#downloads.pagesLinking(collections);
    for (const name of this.#linkingToDownloads) keys.delete(name);
    const staging = this.#staging;
    const paths = all.paths.filter((each) => !this.#reuse(fileOf(each), keys.get(fileOf(each)), staging));
    this.#options.progress.stage(`Rendering ${counted(paths.length, "page")}`);
    const isLate = (each: PathWithRoute) => Number(this.#linkingToDownloads.has(fileOf(each)));
    return { ...all, paths: paths.sort((a, b) => isLate(a) - isLate(b)) };
  }

  /** Writes the page itself, since Astro's way takes longer than rendering does, and the offline list needs its hash. */
  async #render(prerenderer: AstroPrerenderer, ...[request, options]: Parameters<AstroPrerenderer["render"]>) {
    this.#options.signal.throwIfAborted();
    const name = decodeURI(new URL(request.url).pathname.slice(1));
    if (this.#linkingToDownloads.has(name)) await this.#downloads.writeList();
    const rendered = await prerenderer.render(request, options);
    const response = rendered instanceof Response ? rendered : rendered.response;
    const built = this.#built.get(name);
    if (!built || !response.ok) return rendered;
    const bytes = new Uint8Array(await response.arrayBuffer());
    this.#staging.write(name, bytes);
    built.entry = entryOf(name, bytes);
    // Without a turn of the event loop, Ctrl-C would wait for the last page.
    await setImmediate();
    return { response: new Response(null) };
  }

  #addFiles(files: CompiledFile[], staging: Folder): void {
    for (const file of files) {
      if (this.#reuse(file.path, file.digest, staging)) continue;
      copyFileSync(path.join(this.#options.root, CONTENT_FOLDER, storedPathOf(file)), staging.prepare(file.path));
    }
  }

  /** The entries of the files that the site has so far. Each is read at most once. */
  #listFiles(staging: Folder): Entry[] {
    const listed = listFiles(staging.path, (name) => this.#built.get(name)?.entry);
    for (const entry of listed) this.#built.set(entry[0], { key: this.#built.get(entry[0])?.key, entry });
    return listed;
  }

  async #finish(): Promise<void> {
    const { progress, signal } = this.#options;
    const staging = this.#staging;
    const compiled = await this.#compilation.pages;
    const manuals = compiled.manuals.map(({ data }) => data);
    // A pack's name is the digest of its content.
    const reusePack = (name: string) => this.#built.has(name) || this.#reuse(name, name, staging);
    const offline = { manuals, library: compiled.offeredLibrary, reusePack, signal };

    for (const [name, content] of (await this.#assets).files) staging.write(name, content);
    this.#addFiles(compiled.files, staging);
    this.#addFiles(await this.#compilation.files, staging);
    this.#addFiles(await this.#downloads.files, staging);
    await writeManualPacks(staging, this.#listFiles(staging), offline);
    this.#addFiles(await this.#compilation.fullText, staging);

    progress.stage("Listing the files for offline reading");
    await writeOffline(staging, this.#listFiles(staging), offline);
    await this.#publish(staging, compiled);
  }

  async #publish(staging: Folder, { sources, warnings }: Awaited<Compilation["pages"]>): Promise<void> {
    const { out, plan, record, progress } = this.#options;
    const files = new Map(
      pathsBelow(staging.path).map((name) => {
        const { key, entry = entryOf(name, readFileSync(path.join(staging.path, name))) } = this.#built.get(name) ?? {};
        return [name, { key, entry }];
      }),
    );
    const site = {
      folder: staging.path,
      files: Object.fromEntries(files.entries().map(([name, { entry }]) => [name, entry[1]])),
      inputs: [...sources.keys(), ...(plan.brand.logoFile ? [plan.brand.logoFile] : [])],
      standIns: plan.missing?.standIns,
    };
    await withOutputLock(out, this.#options, () => {
      const { adopted, spared } = publish(site, out);
      for (const name of spared) progress.stage(`Keeping your own ${path.join(out, name)}`);
      // The next build must not take the user's file for the one that it would make.
      const unusable = adopted.map((name): [string, BuiltFile] => [name, { key: undefined, entry: undefined }]);
      record.save({ sources, warnings }, new Map([...files, ...unusable]));
    });
  }
}
