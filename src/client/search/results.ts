import { type Engine, type Filter, isAnsweredBy, type SearchAnswer, type Supplement } from "../../search/engine.ts";
import type { SearchEntry } from "../../search/model.ts";
import { parseQuery, type Query } from "../../search/query.ts";
import { isInEmacsLibrary, type ResultRow, withFullText, withTermsText } from "../../search/rows.ts";
import { FullTextSearch, isPagefindMissing } from "./full-text.ts";
import { lacksQueryWords } from "./row.ts";
import { type IsSaved, savedFirst, withSavedFirst } from "./saved.ts";
import { withTimeout } from "./timeout.ts";

const PAGE_SIZE = 20;
/** How many rows of the full text join those of the other layers at first. */
const FIRST_FULL_TEXT_ROWS = 4;
/** About as many rows as fit in the dialog. */
const ROWS_IN_VIEW = 8;

/** If a table takes longer than this, the reader is told that it is missing. */
const TABLE_TIMEOUT_MS = 15_000;

/** Whether the full text found the query as a symbol of its own in the first manual, and not as a part of another. */
function usesTerm({ entry, found }: ResultRow, { name }: Query, { index }: Engine): boolean {
  const symbols = found?.excerpt.text.split(/[\s()[\]'`‘’“”",;…]+|[.:](?!\S)/);
  return entry.page.manual === index.manuals[0] && (symbols?.includes(name) ?? false);
}

/** What the results need of the list that shows them. */
export interface ResultView {
  /** How many rows there are down to the one that the reader has chosen. None of them moves. */
  reached(): number;
  /** The rows have changed, and are not final yet. */
  onProgress(): void;
}

/**
 * The rows for one query. The index's are there at once. The library's rare names and the examples, the
 * details of the library's rows and the full text come later, in that order, and more rows come on request.
 */
export class SearchResults {
  readonly query: Query;
  readonly engine: Engine;
  /** Set while the host cannot be reached. The saved rows then come first. */
  readonly isSaved: IsSaved | undefined;
  /** Whether the rows on show are final. */
  isFinal: boolean;
  /** The files that these results need, and that could not be loaded. */
  readonly #missing = new Set<Supplement | "details">();
  #isTextMissing = false;
  #answer: SearchAnswer;
  readonly #filter: Filter;
  readonly #asked = new Set<SearchEntry>();
  readonly #controller = new AbortController();
  readonly #text: FullTextSearch | undefined;
  #rows: ResultRow[];
  /** The row that is first online. */
  #best: ResultRow | undefined;
  #shown = PAGE_SIZE;
  /** How many rows were on show when the reader last asked for more. */
  #seen = 0;

  constructor(typed: string, filter: Filter, engine: Engine, isSaved?: IsSaved) {
    this.query = parseQuery(typed);
    this.engine = engine;
    this.isSaved = isSaved;
    this.#filter = filter;
    this.#answer = this.#search();
    this.#rows = this.#answer.rows;
    const wantsText =
      this.query.patterns.length > 0 && filter.kind !== "index" && filter.kind !== "key" && engine.hasFullText(filter);
    this.#text = wantsText ? new FullTextSearch(this.query, filter, engine, this.#controller.signal) : undefined;
    this.#withoutDetails(this.rows);
    this.isFinal = this.#withoutDetails(this.#leadingRows).length === 0 && !this.awaitsSupplements && !this.#awaitsText;
  }

  #search(): SearchAnswer {
    const answer = this.engine.search(this.query, this.#filter);
    this.#best = answer.rows[0];
    return this.isSaved ? withSavedFirst(answer, this.isSaved) : answer;
  }

  /** The best match, if saved rows have taken its place. */
  get displaced(): SearchEntry | undefined {
    const [best, first] = [this.#best, this.#rows[0]];
    return best && first && this.isSaved?.(first) && !this.isSaved(best) ? best.entry : undefined;
  }

  /** The rows whose details a final list waits for. Those of the others follow, and change no row's place. */
  get #leadingRows(): ResultRow[] {
    return this.rows.slice(0, this.#answer.exact || ROWS_IN_VIEW);
  }

  get #isMoreWanted(): boolean {
    return this.#shown > PAGE_SIZE;
  }

  get isLibraryMissing(): boolean {
    return [...this.#missing].some((supplement) => supplement !== "howTo" && supplement !== "terms");
  }

  get areTermsMissing(): boolean {
    return this.#missing.has("terms");
  }

  get isHowToMissing(): boolean {
    return this.#missing.has("howTo");
  }

  /** The supplements that the answer lacks, and that have not failed to load. */
  get #lacking(): Supplement[] {
    return this.#answer.lacks.filter((supplement) =>
      supplement === "howTo" || supplement === "terms" ? !this.#missing.has(supplement) : !this.isLibraryMissing,
    );
  }

  /** Whether even the first row may yet change. If it defines the typed name, the supplements load only on demand. */
  get awaitsSupplements(): boolean {
    if (this.#lacking.length === 0) return false;
    return this.#isMoreWanted || !isAnsweredBy(this.#rows[0]?.entry, this.query);
  }

  get #awaitsText(): boolean {
    return !this.#isTextMissing && !!this.#text?.hasMore && (this.#isMoreWanted || !this.#isAnswered());
  }

  /** Whether the query may be a term in a manual's text, though the first row takes it for a part of a library's name. */
  get #mayBeTerm(): boolean {
    const [first] = this.#rows;
    const isWholeWord = /^\S{3,}[^\s/-]$/.test(this.query.name);
    return isWholeWord && this.#answer.exact === 0 && first !== undefined && isInEmacsLibrary(first.entry);
  }

  /** Whether the first row is clearly the answer. The full text, which costs requests, is then searched on demand. */
  #isAnswered(): boolean {
    const [first] = this.#rows;
    if (!first || this.#mayBeTerm) return false;
    const isExact = this.#answer.exact > 0 && first.entry.kind.source !== "name";
    return (
      isExact || this.#answer.isConfident || (this.#rows.length > PAGE_SIZE && !lacksQueryWords(first, this.query))
    );
  }

  get rows(): ResultRow[] {
    return this.#rows.slice(0, this.#shown);
  }

  /** What asking for more would bring: further rows, or a first look at the full text. */
  get more(): "rows" | "text" | undefined {
    if (this.#rows.length > this.#shown) return "rows";
    if (this.isFinal && this.#lacking.length > 0) return "rows";
    if (!this.isFinal || this.fullText === "missing" || !this.#text?.hasMore) return undefined;
    return this.#text.isAsked ? "rows" : "text";
  }

  get fullText(): "whole" | "partial" | "missing" {
    if (this.#isTextMissing || (this.#text && isPagefindMissing())) return "missing";
    return this.#text?.hasGaps ? "partial" : "whole";
  }

  /** The index lacks rare words, so its suggestion holds only if the full text has no match either. */
  get suggestion(): string | undefined {
    return this.isFinal && !this.#rows.some(({ found }) => found) ? this.#answer.suggestion : undefined;
  }

  get isAborted(): boolean {
    return this.#controller.signal.aborted;
  }

  abort(): void {
    this.#controller.abort();
  }

  showMore(): void {
    this.#seen = this.rows.length;
    this.#shown += PAGE_SIZE;
    this.isFinal = false;
  }

  /** Loads all that decides the rows on show. They are then final. */
  async complete(view: ResultView): Promise<void> {
    while (this.awaitsSupplements && !this.isAborted) await this.#addSupplements(view);
    if (this.isAborted) return;
    const details = this.#addDetails(this.#leadingRows);
    // Whether the full text is needed depends on the first row's summary.
    if (this.#rows[0]?.entry.library) await details;
    if (this.#awaitsText && !this.isAborted) {
      details.then(() => this.isFinal || view.onProgress());
      await this.#addFullText(view);
      // While the details load, the reader must not choose among rows that have already lost their places.
      view.onProgress();
    }
    await details;
    await this.#addDetails(this.#leadingRows);
    this.isFinal = true;
  }

  /** Loads the details of the other rows on show. Resolves to whether there were any to load. */
  addOtherDetails(): Promise<boolean> {
    return this.#addDetails(this.rows);
  }

  /** How many rows the reader has seen or passed, which must keep their places. */
  #fixedCount({ reached }: ResultView): number {
    return Math.max(reached(), this.#seen);
  }

  async #addSupplements(view: ResultView): Promise<void> {
    const load = (supplement: Supplement) =>
      withTimeout(TABLE_TIMEOUT_MS, this.engine.load(supplement)).catch(() => this.#missing.add(supplement));
    await Promise.all(this.#lacking.map(load));
    if (this.isAborted) return;
    this.#answer = this.#search();
    const fixed = this.#rows.slice(0, this.#fixedCount(view));
    this.#rows = [...fixed, ...this.#answer.rows.filter((row) => !fixed.some(({ entry }) => entry === row.entry))];
    this.#withoutDetails(this.rows);
    view.onProgress();
  }

  /** Fills in the details that are at hand, and returns the entries that still have none. */
  #withoutDetails(rows: ResultRow[]): SearchEntry[] {
    return this.engine.fillDetails(rows.map(({ entry }) => entry));
  }

  /** An entry's details are asked for once, so a shard that has failed waits for the next search. */
  async #addDetails(rows: ResultRow[]): Promise<boolean> {
    const entries = this.#withoutDetails(rows).filter((entry) => !this.#asked.has(entry));
    if (entries.length === 0 || this.isAborted) return false;
    for (const entry of entries) this.#asked.add(entry);
    const loading = withTimeout(TABLE_TIMEOUT_MS, this.engine.loadDetails(entries));
    if (!(await loading.catch(() => false))) this.#missing.add("details");
    this.#withoutDetails(this.rows);
    return true;
  }

  async #addFullText(view: ResultView): Promise<void> {
    if (!this.#text) return;
    // Each row costs a request. Take only a few, unless the list is empty, the reader asked for more, or an exact match
    // needs an excerpt.
    const count =
      this.#rows.length > 0 && !this.#isMoreWanted && this.#answer.exact === 0 ? FIRST_FULL_TEXT_ROWS : PAGE_SIZE / 2;
    const found = await this.#text.take(count).catch(() => undefined);
    this.#isTextMissing = !found;
    // An excerpt may be taller than the summary that it replaces, so rows that the reader has passed keep theirs.
    const fixed = this.#fixedCount(view);
    const keepsText = (row: ResultRow, at: number) =>
      at < fixed || (at < this.#answer.exact && row.entry.kind.source !== "name");
    const kept = new Set(this.#rows.filter(keepsText));
    const isTerm = this.#mayBeTerm && fixed === 0 && found?.some((row) => usesTerm(row, this.query, this.engine));
    this.#rows = (isTerm ? withTermsText : withFullText)(this.#rows, found ?? [], {
      fixedCount: Math.max(1, fixed, this.#answer.exact),
      lacksQueryWords: (row) => !kept.has(row) && lacksQueryWords(row, this.query),
      boostsNearPhrases: this.query.patterns.length >= 3,
    });
    if (this.isSaved)
      this.#rows = [...this.#rows.slice(0, fixed), ...savedFirst(this.#rows.slice(fixed), this.isSaved)];
  }
}
