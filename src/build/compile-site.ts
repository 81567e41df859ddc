/** Runs every batch of a site, and brings the content folder up to date. */

import type { Entry, ManualData, PageData, SiteData } from "../outputs/content.ts";
import { Diagnostics, describeFailure } from "../outputs/diagnostics.ts";
import { PRODUCERS } from "../outputs/pages/index.ts";
import { type Models, SourceChanged } from "../outputs/parsed-source.ts";
import type { SitePlan } from "../plan/plan.ts";
import { catalogBatches, fullTextBatch } from "../outputs/search.ts";
import { Site } from "../outputs/site.ts";
import type { Batch, SourceStates } from "../outputs/task.ts";
import { counted } from "../counted.ts";
import { digestOfData } from "../digest.ts";
import { Failure } from "../failure.ts";
import { downloadBatches } from "../outputs/formats/index.ts";
import { FORMATS } from "../outputs/files/index.ts";
import { type OfferedLibrary, offeredLibrary } from "../offline/catalog.ts";
import { isDownload } from "../offline/format.ts";
import { CONTENT_FOLDER, ContentFolder, type StoredOutput, storedPathOf } from "./content-folder.ts";

export interface CompileJob {
  plan: SitePlan;
  /** Astro's root. */
  root: string;
  /** The folder from which diagnostics name their files. */
  cwd: string;
  /** The digest of the compiler's own code. */
  code: string;
  /** Whether a reader waits for the pages, so that search is started only after them. */
  isWatching: boolean;
  /** What an earlier process has made of the pages. With this, only the other files are compiled. */
  finishedPages?: StoredOutput[];
  /** With this, only the files of `--formats` are compiled. No other job makes them. */
  isForDownloads?: boolean;
}

export type CompiledFile = Pick<StoredOutput, "path" | "digest" | "offer">;

export interface CompiledPages {
  manuals: Entry<ManualData>[];
  library: SiteData["library"];
  pages: Entry<PageData>[];
  offeredLibrary?: OfferedLibrary | undefined;
  /** The files that pages use, such as images. */
  files: CompiledFile[];
  sources: SourceStates;
  warnings: string[];
}

/** In the order in which they come. After a `failure`, nothing does. */
export type CompileEvent =
  | { stage: string }
  | { warning: string }
  /** The sources are sound, and their outlines are in the content folder for another process to use. */
  | { isRead: true }
  /** With `finishedPages`, this process holds too much memory to go on beside Astro: a new one is to do the rest. */
  | { pages: CompiledPages; finishedPages?: StoredOutput[] }
  /** The search catalogs and the formats. A job for the downloads gives only this. */
  | { files: CompiledFile[] }
  | { fullText: CompiledFile[] }
  | { failure: string; sources: SourceStates };

/** Resolves once the event has been delivered. */
type Emit = (event: CompileEvent) => unknown;

const ATTEMPTS = 3;

const filesAmong = (outputs: StoredOutput[]) =>
  outputs.flatMap(({ path, digest, page, offer }): CompiledFile[] => (page ? [] : [{ path, digest, offer }]));

function entriesAmong(outputs: StoredOutput[]): Entry<PageData>[] {
  return outputs.flatMap((output) => {
    const { path: id, digest, page } = output;
    return page ? { id, digest, data: { ...page, body: `${CONTENT_FOLDER}/${storedPathOf(output)}` } } : [];
  });
}

function checkPathsAreDistinct(outputs: StoredOutput[]): void {
  const seen = new Set<string>();
  const repeated = outputs.find(({ path }) => seen.size === seen.add(path).size);
  if (repeated) throw new Error(`Two batches made ${repeated.path}`);
}

function describeSources({ manuals, library, examples }: SitePlan): string {
  const parts = [
    manuals.length > 0 && counted(manuals.length, "manual"),
    library && "the library",
    examples && "the examples",
  ];
  return new Intl.ListFormat("en-GB").format(parts.flatMap((part) => part || []));
}

/** One run over the batches of a site. */
class Run {
  readonly content: ContentFolder;
  readonly #job: CompileJob;
  readonly #emit: Emit;
  readonly #signal: AbortSignal;
  readonly #diagnostics: Diagnostics;
  readonly #stopPagefind = new AbortController();
  #indexing: Promise<StoredOutput[]> | undefined;

  constructor(job: CompileJob, emit: Emit, signal: AbortSignal) {
    this.#job = job;
    this.#emit = emit;
    this.#signal = signal;
    this.#diagnostics = new Diagnostics((warning) => emit({ warning }), job.cwd);
    this.content = new ContentFolder(job.root, job.code, this.#diagnostics.report);
  }

  async compile(models: Models): Promise<void> {
    const { plan, isWatching, finishedPages, isForDownloads } = this.#job;
    if (isForDownloads) return this.#compileDownloads(new Site(plan, this.content, models));
    if (finishedPages) return this.#compileFiles(new Site(plan, this.content, models), finishedPages);

    this.#emit({ stage: `Reading ${describeSources(plan)}` });
    const site = new Site(plan, this.content, models);
    site.checkReferences();
    this.#diagnostics.enforce(plan.strict);
    await this.#emit({ isRead: true });
    // After an edit, the full text takes longest, so it starts first. Beside many editions there is no memory for it.
    const isHeavy = models.size > site.current.length + 2;
    if (!isWatching && !isHeavy) this.#indexFullText(site);
    const { produced, pages } = await this.#compilePages(site);
    if (isHeavy && !isWatching) return void (await this.#emit({ pages, finishedPages: produced }));
    await this.#emit({ pages });
    await this.#compileFiles(site, produced);
  }

  /** Resolves once Pagefind has ended. */
  async close(): Promise<void> {
    this.#stopPagefind.abort();
    await this.#indexing?.catch(() => {});
  }

  async #compilePages(site: Site): Promise<{ produced: StoredOutput[]; pages: CompiledPages }> {
    let produced: StoredOutput[] = [];
    for (const { stage, batchesOf } of PRODUCERS)
      produced = produced.concat(await this.#update(batchesOf(site), stage));
    this.#diagnostics.enforce(site.plan.strict);
    checkPathsAreDistinct(produced);
    return {
      produced,
      pages: {
        manuals: site.describeManuals().map((data) => ({ id: data.id, digest: digestOfData(data), data })),
        library: site.describeLibrary(),
        pages: entriesAmong(produced),
        offeredLibrary: site.library && offeredLibrary(site.library.outline),
        files: filesAmong(produced),
        sources: this.content.sources,
        warnings: [...this.#diagnostics.lines],
      },
    };
  }

  async #compileFiles(site: Site, produced: StoredOutput[]): Promise<void> {
    const pages = entriesAmong(produced);
    const files = await this.#update([...catalogBatches(site), ...FORMATS.flatMap((format) => format(site, pages))]);
    await this.#emit({ files: filesAmong(files) });
    const fullText = await this.#indexFullText(site);
    const all = [...produced, ...files, ...fullText];
    checkPathsAreDistinct(all);
    this.content.keepOnly(all, (path) => site.plan.formats.length > 0 && isDownload(path));
    await this.#emit({ fullText: filesAmong(fullText) });
  }

  async #compileDownloads(site: Site): Promise<void> {
    let downloads: StoredOutput[] = [];
    for (const format of site.plan.formats) {
      const batches = await downloadBatches(format, site);
      downloads = downloads.concat(await this.#update(batches, `Making the format ${format}`));
    }
    checkPathsAreDistinct(downloads);
    this.content.keepOnly(downloads, (path) => !isDownload(path));
    await this.#emit({ files: filesAmong(downloads) });
  }

  #indexFullText(site: Site): Promise<StoredOutput[]> {
    const signal = AbortSignal.any([this.#signal, this.#stopPagefind.signal]);
    this.#indexing ??= this.#update([fullTextBatch(site, signal)], "Indexing the full text");
    // A failure is thrown where the index is awaited.
    this.#indexing.catch(() => {});
    return this.#indexing;
  }

  /** Announces `stage` if any of the batches has to run. */
  async #update(batches: Batch[], stage?: string): Promise<StoredOutput[]> {
    let unannounced = stage;
    const announce = () => {
      if (unannounced) this.#emit({ stage: unannounced });
      unannounced = undefined;
    };
    const outputs: StoredOutput[][] = [];
    for (const batch of batches) outputs.push(await this.content.update(batch, this.#signal, announce));
    return outputs.flat();
  }
}

/** `models` has the manuals that earlier runs parsed, and gets those that this one does. */
export async function compileSite(job: CompileJob, models: Models, emit: Emit, signal: AbortSignal): Promise<void> {
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const run = new Run(job, emit, signal);
    try {
      return await run.compile(models);
    } catch (error) {
      if (error instanceof SourceChanged && attempt < ATTEMPTS) continue;
      if (signal.aborted) return;
      if (!(error instanceof Failure)) throw error;
      return void emit({ failure: describeFailure(error, job.cwd), sources: run.content.sources });
    } finally {
      await run.close();
    }
  }
}
