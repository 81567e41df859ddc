import type { Answer, Engine, Filter } from "../../search/engine.ts";
import { parseQuery, type Query } from "../../search/query.ts";
import { type Row, withFullText } from "../../search/rows.ts";
import { FullTextSearch, isPagefindMissing } from "./full-text.ts";
import { isVague } from "./row.ts";

const PAGE_SIZE = 20;
/** How many rows of the full text join those of the other layers at first. */
const TEXT_SHARE = 4;

/** One query's rows: those of the catalog at once, those of the full text as they come, and more on request. */
export class Inquiry {
  readonly query: Query;
  readonly engine: Engine;
  /** Whether the rows on show are final. */
  isSettled: boolean;
  #isTextMissing = false;
  readonly #answer: Answer;
  readonly #stop = new AbortController();
  readonly #text: FullTextSearch | undefined;
  #rows: Row[];
  #shown = PAGE_SIZE;

  constructor(typed: string, filter: Filter, engine: Engine) {
    this.query = parseQuery(typed);
    this.engine = engine;
    this.#answer = engine.search(this.query, filter);
    this.#rows = this.#answer.rows;
    const wantsText = this.query.needles.length > 0 && filter.kind !== "index" && filter.kind !== "key";
    this.#text = wantsText ? new FullTextSearch(this.query, filter, engine, this.#stop.signal) : undefined;
    // Words that fill the page with names and headings are the slowest to find in the text, which can wait for "more".
    const [first] = this.#rows;
    const isAnswered = first && this.#rows.length > PAGE_SIZE && !isVague(first, this.query);
    this.isSettled = !this.#text || Boolean(isAnswered);
  }

  get rows(): Row[] {
    return this.#rows.slice(0, this.#shown);
  }

  get hasMore(): boolean {
    return (
      this.#rows.length > this.#shown || (this.isSettled && !this.#isTextMissing && (this.#text?.hasMore ?? false))
    );
  }

  get fullText(): "whole" | "partial" | "missing" {
    return this.#isTextMissing || (this.#text && isPagefindMissing())
      ? "missing"
      : this.#text?.hasGaps
        ? "partial"
        : "whole";
  }

  /** The catalog lacks rare words, so its suggestion holds only if the full text has no match either. */
  get suggestion(): string | undefined {
    return this.isSettled && !this.#rows.some(({ found }) => found) ? this.#answer.suggestion : undefined;
  }

  get isAbandoned(): boolean {
    return this.#stop.signal.aborted;
  }

  abandon(): void {
    this.#stop.abort();
  }

  showMore(): void {
    this.#shown += PAGE_SIZE;
    this.isSettled = this.#isTextMissing || !this.#text?.hasMore;
  }

  /** Adds the full text's share. `selected` is asked once that has come: no row down to it moves. */
  async settle(selected: () => number): Promise<void> {
    if (!this.#text || this.isSettled) return;
    // Each row costs a request, so only a reader who has no others, or asks for more, waits for many.
    const count = this.#rows.length > 0 && this.#shown === PAGE_SIZE ? TEXT_SHARE : PAGE_SIZE / 2;
    const found = await this.#text.take(count).catch(() => undefined);
    this.#isTextMissing = !found;
    // An excerpt may be taller than the summary that it replaces, so rows that the reader has passed keep theirs.
    const passed = selected() > 0 ? selected() + 1 : 0;
    const fixed = Math.max(passed, this.#shown - PAGE_SIZE);
    const keepsText = (row: Row, at: number) =>
      at < fixed || (at < this.#answer.exact && row.entry.kind.source !== "name");
    const kept = new Set(this.#rows.filter(keepsText));
    this.#rows = withFullText(this.#rows, found ?? [], {
      settled: Math.max(1, fixed, this.#answer.exact),
      isVague: (row) => !kept.has(row) && isVague(row, this.query),
      favoursTight: this.query.needles.length >= 3,
    });
    this.isSettled = true;
  }
}
