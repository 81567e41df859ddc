/** The third layer: Pagefind finds pages, and each is checked against the query before it is shown. */

import type { Engine } from "../../search/engine.ts";
import { type Fragment, fullTextTerm, rowFromFragment } from "../../search/fragments.ts";
import type { Query } from "../../search/query.ts";
import type { Row } from "../../search/rows.ts";
import { root } from "../root.ts";

interface Candidate {
  data(): Promise<Fragment>;
}

interface Pagefind {
  search(term: string, options?: { filters: Record<string, string> }): Promise<{ results: Candidate[] }>;
}

/** In milliseconds. After this the reader is told that the full text is missing. */
const PATIENCE = 8000;
/** Pagefind shortens a word until something matches. So many misses in a row mean that it has. */
const MOST_MISSES = { word: 6, phrase: 40 };

let loading: Promise<Pagefind> | undefined;
let running: Promise<unknown> = Promise.resolve();

function withPatience<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("Pagefind does not answer")), PATIENCE);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export const isFromFolder = () => root.protocol === "file:";

export function loadPagefind(): Promise<Pagefind> {
  if (loading) return loading;
  loading = (async () => {
    if (isFromFolder()) throw new Error("Pagefind needs a web server");
    const pagefind: Pagefind = (await import(new URL("pagefind/pagefind.js", root).href)).createInstance();
    // An empty search fails if any of its own files is missing.
    await pagefind.search("");
    return pagefind;
  })();
  loading.catch(() => addEventListener("online", () => (loading = undefined), { once: true }));
  return loading;
}

/** The full text's rows for one query, loaded as they are wanted. */
export class FullTextSearch {
  /** Whether the text of a page that may match could not be loaded. */
  hasGaps = false;
  readonly #query: Query;
  readonly #engine: Engine;
  readonly #signal: AbortSignal;
  readonly #candidates: Promise<Candidate[]>;
  #misses = 0;
  #left = 0;

  constructor(query: Query, manual: string, engine: Engine, signal: AbortSignal) {
    this.#query = query;
    this.#engine = engine;
    this.#signal = signal;
    const term = fullTextTerm(query);
    // One search at a time, so that those which typing has overtaken never start.
    const earlier = running;
    this.#candidates = withPatience(
      (async () => {
        const pagefind = await loadPagefind();
        await earlier;
        if (!term || signal.aborted) return [];
        return (await pagefind.search(term, manual ? { filters: { manual } } : undefined)).results;
      })(),
    );
    running = this.#candidates.catch(() => undefined);
  }

  get hasMore(): boolean {
    return this.#left > 0;
  }

  /** Up to `count` further rows. It rejects if Pagefind cannot be used. */
  async take(count: number): Promise<Row[]> {
    const candidates = await this.#candidates;
    const mostMisses = this.#query.needles.every(({ isLoose }) => isLoose) ? MOST_MISSES.word : MOST_MISSES.phrase;
    const rows: Row[] = [];
    while (rows.length < count && candidates.length > 0 && !this.#signal.aborted) {
      const batch = candidates.splice(0, Math.max(count - rows.length, Math.min(Math.ceil(this.#misses), 10)));
      const fragments = await Promise.all(batch.map((each) => withPatience(each.data()).catch(() => undefined)));
      for (const fragment of fragments) {
        const row = fragment && rowFromFragment(fragment, this.#query, this.#engine);
        if (row) rows.push(row);
        this.hasGaps ||= !fragment;
        // The pages of a manual that is not saved offline must not hide those of one that is.
        this.#misses = row ? 0 : this.#misses + (fragment ? 1 : 0.25);
      }
      if (this.#misses >= mostMisses) candidates.length = 0;
    }
    this.#left = candidates.length;
    return rows;
  }
}
