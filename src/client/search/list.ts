import { lacksDetails } from "../../search/model.ts";
import type { ResultRow } from "../../search/rows.ts";
import { eventTarget, make } from "../reading/dom.ts";

let serial = 0;

/**
 * The rows on show, and which is selected. In the dialog they are the options of the field, which keeps the focus;
 * on the page they are plain links, and the focus moves to them.
 */
export class ResultList {
  readonly element: HTMLElement;
  readonly #input: HTMLInputElement;
  readonly #isListbox: boolean;
  #links: HTMLAnchorElement[] = [];
  #rendered = new Map<ResultRow, HTMLElement>();
  /** The rows that were rendered before their details had been loaded. */
  #unfinished = new Set<ResultRow>();
  #selected = 0;
  /** Whether the reader made the selection. The first row is also selected without that. */
  #isChosen = false;

  constructor(input: HTMLInputElement, element?: HTMLElement) {
    this.#input = input;
    this.#isListbox = !element;
    this.element = element ?? make("div", { id: "search.results", role: "listbox", ariaLabel: "Results" });
    this.element.classList.add("search-results");
    this.element.dataset.results = "";
    if (this.#isListbox) {
      Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
      input.setAttribute("aria-controls", this.element.id);
    }
    const follow = (event: Event) => {
      const at = this.#links.indexOf(eventTarget(event, "a") as HTMLAnchorElement);
      if (at < 0) return;
      this.#isChosen = true;
      this.#mark(at);
    };
    for (const type of ["focusin", "pointerdown"]) this.element.addEventListener(type, follow);
    // Rows that appear or scroll under a resting pointer must not take the selection.
    this.element.addEventListener("pointermove", (event) => (event.movementX || event.movementY) && follow(event));
  }

  get selected(): number {
    return this.#selected;
  }

  /** How many rows there are down to the one that the reader has chosen, by key or by pointer. */
  get reached(): number {
    return this.#isChosen ? this.#selected + 1 : 0;
  }

  get length(): number {
    return this.#links.length;
  }

  /** Rows that were on show keep their elements, and so the focus. */
  show(rows: ResultRow[], render: (row: ResultRow) => HTMLAnchorElement): void {
    const create = (row: ResultRow) => (this.#isListbox ? render(row) : make("li", {}, render(row)));
    const hadFocus = this.element.contains(document.activeElement);
    const isUnfinished = ({ entry }: ResultRow) => lacksDetails(entry);
    for (const row of this.#unfinished) {
      // The link itself stays, since the reader may be in the middle of pressing it.
      const item = isUnfinished(row) ? undefined : this.#rendered.get(row);
      (item?.querySelector("a") ?? item)?.replaceChildren(...render(row).childNodes);
    }
    this.#unfinished = new Set(rows.filter(isUnfinished));
    this.#rendered = new Map(rows.map((row) => [row, this.#rendered.get(row) ?? create(row)]));
    const items = new Set<Element>(this.#rendered.values());
    for (const child of [...this.element.children]) if (!items.has(child)) child.remove();
    for (const [at, item] of [...items].entries()) {
      if (this.element.children[at] !== item) this.element.insertBefore(item, this.element.children[at] ?? null);
    }
    this.#links = [...this.element.querySelectorAll("a")];
    if (this.#isListbox) {
      this.element.hidden = rows.length === 0;
      this.#input.ariaExpanded = String(rows.length > 0);
      for (const link of this.#links) {
        // A screen reader announces the selected option only when the id changes.
        link.id ||= `search.result.${serial++}`;
        Object.assign(link, { role: "option", tabIndex: -1, ariaSelected: "false" });
      }
    }
    this.#mark(this.#selected);
    if (hadFocus) this.#links[this.#selected]?.focus({ preventScroll: true });
  }

  /** Forgets the rows' elements, to render them anew. */
  clearRendered(): void {
    this.#rendered.clear();
  }

  selectFirst(): void {
    this.#isChosen = false;
    this.#mark(0);
    this.element.scrollTop = 0;
  }

  move(step: number): void {
    const isInField = !this.#isListbox && !this.element.contains(document.activeElement);
    this.select(isInField ? Math.min(step, 0) : this.#selected + step);
  }

  /** Selects a row. On the search page, an index before the first row focuses the field. */
  select(wanted: number): void {
    const at = Math.min(wanted, this.#links.length - 1);
    this.#isChosen = at >= 0;
    this.#mark(Math.max(0, at));
    if (this.#isListbox) this.#links[this.#selected]?.scrollIntoView({ block: "nearest" });
    (this.#isListbox ? this.#input : (this.#links[at] ?? this.#input)).focus();
  }

  open(inNewTab: boolean): void {
    const link = this.#links[this.#selected];
    if (link && inNewTab) window.open(link.href, "_blank", "noopener");
    else link?.click();
  }

  #mark(at: number): void {
    const [before, link] = [this.#links[this.#selected], this.#links[at]];
    this.#selected = at;
    if (!this.#isListbox) return;
    if (before) before.ariaSelected = "false";
    if (!link) return void this.#input.removeAttribute("aria-activedescendant");
    link.ariaSelected = "true";
    this.#input.setAttribute("aria-activedescendant", link.id);
  }
}
