import { type Engine, NO_FILTER } from "../../search/engine.ts";
import { eventTarget, make } from "../reading/dom.ts";
import { watchSettings } from "../settings.ts";
import { FilterBar } from "./filters.ts";
import { loadPagefind } from "./full-text.ts";
import type { ResultList } from "./list.ts";
import { loadEngine } from "./load-engine.ts";
import { adviceFor, offlineNoteOf, RETRY, statusOf, warningsOf } from "./messages.ts";
import { SearchResults } from "./results.ts";
import { renderRow } from "./row.ts";
import { SavedPages } from "./saved.ts";

/** Rows that may still change say so after this long. Sooner, the status would flicker with each keystroke. */
const QUIET_WAIT_MS = 300;
const SEARCHING = "Searching…";

export interface PanelEvents {
  /** The reader changed the query or a filter. */
  onChange?(): void;
  /** Rows are on show; they may not be final. */
  onRows?(results: SearchResults): void;
}

/** What the dialog and the search page share: the field, the filters, the list and the messages. */
export class SearchPanel {
  readonly filters = new FilterBar(() => this.#changed());
  /** Messages arrive late, so they go below the list, where they do not shift any row. */
  readonly messages = make("div", { className: "search-messages" });
  readonly status = make("p", { className: "search-status", role: "status" });
  readonly offlineNote = make("p", { className: "search-offline", role: "status" });
  readonly more = make("button", { type: "button", className: "link search-more", hidden: true });
  readonly saved = new SavedPages(() => this.#results && this.search());
  readonly #advice = make("div", { className: "search-advice" });
  readonly #notice = make("p", { className: "search-notice", role: "status" });
  readonly #input: HTMLInputElement;
  readonly #list: ResultList;
  readonly #events: PanelEvents;
  #edition: number | undefined;
  #loading: Promise<Engine | undefined> | undefined;
  #engine: Engine | undefined;
  #results: SearchResults | undefined;
  #release: string | undefined;
  #quietWait: ReturnType<typeof setTimeout> | undefined;

  constructor(input: HTMLInputElement, list: ResultList, events: PanelEvents) {
    this.#input = input;
    this.#list = list;
    this.#events = events;
    Object.assign(input, { autocomplete: "off", autocapitalize: "off", spellcheck: false });
    input.setAttribute("autocorrect", "off");
    input.placeholder = "A name, or a task in your own words";
    input.addEventListener("input", () => this.#changed());
    for (const element of [input, list.element])
      element.addEventListener("keydown", (event) => this.#onKey(event as KeyboardEvent));
    this.more.addEventListener("click", () => this.#showMore(true));
    this.messages.append(this.#advice, this.#notice);
    this.#advice.addEventListener("click", (event) => {
      const button = eventTarget<HTMLButtonElement>(event, "button");
      if (!button) return;
      input.focus();
      if (button.name === RETRY) return this.search();
      if (button.value) input.value = button.value;
      else this.filters.filter = NO_FILTER;
      this.#changed();
    });
    addEventListener("online", () => {
      if (this.#results?.isLibraryMissing || this.#results?.isHowToMissing) this.search();
    });
    watchSettings(({ emacs }) => {
      if (emacs === this.#release) return;
      this.#release = emacs;
      list.clearRendered();
      if (this.#results) this.#render(this.#results);
    });
  }

  get results(): SearchResults | undefined {
    return this.#results;
  }

  /** Resolves to undefined if the index cannot be loaded, or if another edition is asked for meanwhile. */
  load(edition: number | undefined): Promise<Engine | undefined> {
    if (this.#loading && edition === this.#edition) return this.#loading;
    this.#edition = edition;
    this.#engine = undefined;
    const loading: Promise<Engine | undefined> = Promise.all([loadEngine(edition), this.saved.refresh()]).then(
      ([engine]) => {
        if (this.#loading !== loading) return undefined;
        this.#engine = engine;
        this.filters.setChoices(engine);
        if (engine.hasFullText(NO_FILTER)) loadPagefind().catch(() => this.#results && this.#render(this.#results));
        return engine;
      },
      () => {
        this.#loading = undefined;
        this.status.textContent = "";
        this.#notice.textContent = "The search index could not load. Check your connection, or reload the page.";
        return undefined;
      },
    );
    this.#loading = loading;
    return loading;
  }

  /** Answers what the field holds now. */
  search(): void {
    this.#results?.abort();
    this.#results = undefined;
    delete this.#list.element.dataset.query;
    if (!this.#engine) {
      this.status.textContent = "Loading…";
      this.load(this.#edition).then((engine) => engine && !this.#results && this.search());
      return;
    }
    this.saved.refresh();
    this.#results = new SearchResults(this.#input.value, this.filters.filter, this.#engine, this.saved.isSaved);
    this.#list.selectFirst();
    this.#answer(this.#results);
  }

  #changed(): void {
    this.search();
    this.#events.onChange?.();
  }

  async #answer(results: SearchResults): Promise<void> {
    const render = () => results.isAborted || this.#render(results);
    render();
    if (!results.isFinal) {
      await results.complete({ reached: () => this.#list.reached, onProgress: render });
      render();
    }
    results.addOtherDetails().then((hasLoaded) => hasLoaded && render());
  }

  async #showMore(takesSelection: boolean): Promise<void> {
    const results = this.#results;
    if (!results?.isFinal || !results.more) return;
    const shown = this.#list.length;
    results.showMore();
    await this.#answer(results);
    if (takesSelection && !results.isAborted) this.#list.select(shown);
  }

  #onKey(event: KeyboardEvent): void {
    // Emacs's own keys, where the browser lets a page have them.
    const emacsStep = event.ctrlKey && /Mac/.test(navigator.platform) ? { n: 1, p: -1 }[event.key] : undefined;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key] ?? emacsStep;
    if (!step || event.isComposing) return;
    event.preventDefault();
    this.#list.move(step);
    if (this.#list.selected === this.#list.length - 1 && step > 0) this.#showMore(false);
  }

  #render(results: SearchResults): void {
    const { query, engine, rows, isFinal, isSaved } = results;
    this.#list.show(rows, (row) => renderRow(row, { query, engine, isSaved, release: this.#release }));
    this.#list.element.ariaBusy = String(!isFinal);
    if (isFinal || rows.length === 0) {
      this.more.hidden = !results.more;
      this.more.textContent = results.more === "text" ? "Search the full text" : "More results";
    }
    const offlineNote = offlineNoteOf(results);
    if (offlineNote !== this.offlineNote.textContent) this.offlineNote.textContent = offlineNote;
    this.#advice.replaceChildren(...adviceFor(results, this.filters.filter));
    if (isFinal) {
      const notice = warningsOf(results, this.#edition);
      if (notice !== this.#notice.textContent) this.#notice.textContent = notice;
      this.#list.element.dataset.query = this.#input.value;
    }
    clearTimeout(this.#quietWait);
    if (isFinal || rows.length === 0)
      this.status.textContent = !query.text ? "" : isFinal ? statusOf(results) : SEARCHING;
    else this.#quietWait = setTimeout(() => this.status.replaceChildren(SEARCHING), QUIET_WAIT_MS);
    // "Nothing found" is already shown among the messages, so this copy is only for screen readers.
    this.status.classList.toggle("visually-hidden", isFinal && rows.length === 0);
    this.#events.onRows?.(results);
  }
}
