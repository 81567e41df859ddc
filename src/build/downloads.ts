/** Makes the files of `--formats` in a process of their own, on the core that compiling the pages leaves idle. */

import { writeFileSync } from "node:fs";
import path from "node:path";
import { DOWNLOADS_FILE, type Download } from "../plan/formats.ts";
import { OFFLINE_PAGE } from "../offline/format.ts";
import { isOlderEdition } from "../sources/entry.ts";
import type { Collections } from "../astro/collections.ts";
import type { CompiledFile } from "./compile-site.ts";
import type { Compiler } from "./compiler.ts";
import { CONTENT_FOLDER } from "./content-folder.ts";
import { createCompiler, type SessionOptions } from "../astro/session.ts";

export class Downloads {
  readonly files: Promise<CompiledFile[]>;
  readonly #root: string;
  /** There is none if no format is wanted, or once this is closed. */
  #compiler: Compiler | undefined;
  readonly #isWanted: boolean;

  /** It starts once the sources are `read`, so that it need not parse the older editions too. */
  constructor(options: SessionOptions, read: Promise<void>) {
    this.#root = options.root;
    this.#isWanted = options.plan.formats.length > 0;
    this.#compiler = this.#isWanted ? createCompiler(options, "downloads") : undefined;
    // The sources' faults are told with the pages.
    const progress = { stage: options.progress.stage, warn() {} };
    this.files = read.then(() => this.#compiler?.compile(progress).files ?? []);
    // A failure is thrown where the files are awaited.
    Promise.allSettled([this.files]).then(() => this.close());
  }

  /** The paths of the pages that show the downloads' sizes. */
  pagesLinking({ manuals }: Collections): Set<string> {
    const contents = manuals.flatMap(({ id, data }) => (isOlderEdition(data) ? [] : `${id}/index.html`));
    return new Set(this.#isWanted ? [...contents, OFFLINE_PAGE] : []);
  }

  /** Waits for the files, and lists them for layouts/downloads.ts. */
  async writeList(): Promise<void> {
    const downloads = (await this.files).flatMap(({ path, offer }): Download[] => (offer ? [{ ...offer, path }] : []));
    writeFileSync(path.join(this.#root, CONTENT_FOLDER, DOWNLOADS_FILE), JSON.stringify(downloads));
  }

  async close(): Promise<void> {
    const compiler = this.#compiler;
    this.#compiler = undefined;
    await compiler?.close();
  }
}
