/** The third layer: Pagefind finds pages, and each is checked against the query before it is shown. */

import { type Engine, type Filter, filterPredicate } from "../../search/engine.ts";
import { type Fragment, fullTextRequest, rowFromFragment } from "../../search/fragments.ts";
import type { Query } from "../../search/query.ts";
import type { ResultRow } from "../../search/rows.ts";
import { root } from "../root.ts";
import { withTimeout } from "./timeout.ts";

interface Candidate {
  id: string;
  data(): Promise<Fragment>;
}

interface Pagefind {
  search(term: string, options?: { filters: Record<string, string> }): Promise<{ results: Candidate[] }>;
}

/** If Pagefind takes longer than this, the reader is told that the full text is missing. */
const TIMEOUT_MS = 8000;
/** Pagefind shortens an unknown word until something matches. After this many false matches in a row, give up. */
const MOST_MISSES = { word: 6, phrase: 40 };

let loading: Promise<Pagefind> | undefined;
let hasFailed = false;
let running: Promise<unknown> = Promise.resolve();

export const isFromFolder = () => root.protocol === "file:";

export const isPagefindMissing = () => hasFailed || isFromFolder();

export function loadPagefind(): Promise<Pagefind> {
  if (loading) return loading;
  loading = (async () => {
    if (isFromFolder()) throw new Error("Pagefind needs a web server");
    const pagefind: Pagefind = (await import(new URL("pagefind/pagefind.js", root).href)).createInstance();
    // An empty search fails if any of its own files is missing.
    await pagefind.search("");
    return pagefind;
  })();
  hasFailed = false;
  loading.catch(() => {
    hasFailed = true;
    addEventListener("online", () => (loading = undefined), { once: true });
  });
  return loading;
}

async function findCandidates(pagefind: Pagefind, query: Query, manual: string): Promise<Candidate[]> {
  const ask = async (term: string) =>
    (await pagefind.search(term, manual ? { filters: { manual } } : undefined)).results;
  const { words, phrases } = fullTextRequest(query);
  const [phrase, ...others] = phrases;
  if (!phrase) return words ? ask(words) : [];
  let withPhrase = await ask(`"${phrase}"`);
  for (const other of others) {
    const ids = new Set((await ask(`"${other}"`)).map(({ id }) => id));
    withPhrase = withPhrase.filter(({ id }) => ids.has(id));
  }
  if (withPhrase.length < 2 || !words) return withPhrase;
  const ranks = new Map((await ask(words)).map(({ id }, at) => [id, at]));
  return withPhrase.sort((a, b) => (ranks.get(a.id) ?? ranks.size) - (ranks.get(b.id) ?? ranks.size));
}

/** The full text's rows for one query, loaded as they are wanted. */
export class FullTextSearch {
  /** Whether the text of a page that may match could not be loaded. */
  hasGaps = false;
  readonly #query: Query;
  readonly #engine: Engine;
  readonly #signal: AbortSignal;
  readonly #filter: Filter;
  #candidates: Candidate[] | undefined;
  #misses = 0;

  constructor(query: Query, filter: Filter, engine: Engine, signal: AbortSignal) {
    this.#query = query;
    this.#filter = filter;
    this.#engine = engine;
    this.#signal = signal;
  }

  get isAsked(): boolean {
    return this.#candidates !== undefined;
  }

  get hasMore(): boolean {
    return this.#candidates?.length !== 0;
  }

  /** Searches run one at a time, so that a search that further typing has aborted never starts. */
  #ask(): Promise<Candidate[]> {
    const asking = withTimeout(
      TIMEOUT_MS,
      Promise.all([loadPagefind(), running]).then(([pagefind]) =>
        this.#signal.aborted ? [] : findCandidates(pagefind, this.#query, this.#filter.manual),
      ),
    );
    running = asking.catch(() => undefined);
    return asking;
  }

  /** Up to `count` further rows. It rejects if Pagefind cannot be used. */
  async take(count: number): Promise<ResultRow[]> {
    this.#candidates ??= await this.#ask();
    const candidates = this.#candidates;
    const mostMisses = this.#query.hasPhrase ? MOST_MISSES.phrase : MOST_MISSES.word;
    const rows: ResultRow[] = [];
    while (rows.length < count && candidates.length > 0 && !this.#signal.aborted) {
      const batch = candidates.splice(0, Math.max(count - rows.length, Math.min(Math.ceil(this.#misses), 10)));
      const fragments = await Promise.all(
        batch.map((each) => withTimeout(TIMEOUT_MS, each.data()).catch(() => undefined)),
      );
      for (const fragment of fragments) {
        const row = fragment && rowFromFragment(fragment, this.#query, this.#engine);
        const isWanted = row && filterPredicate(this.#filter)(row.entry);
        if (isWanted) rows.push(row);
        this.hasGaps ||= !fragment;
        // A filtered row, or a page that could not load, is weak evidence of false matches, so it counts for less.
        this.#misses = isWanted ? 0 : this.#misses + (fragment && !row ? 1 : 0.25);
      }
      if (this.#misses >= mostMisses) candidates.length = 0;
    }
    return rows;
  }
}
