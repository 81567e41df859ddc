import { make } from "../reading/dom.ts";
import { writeAddress } from "./address.ts";
import { kindNamed } from "./filters.ts";
import { ResultList } from "./list.ts";
import { SearchPanel } from "./panel.ts";
import type { SearchResults } from "./results.ts";

export interface ComboboxParts {
  /** Its `data-entered` holds the query at which Enter was pressed, which may be before this code has loaded. */
  host: HTMLElement;
  form: HTMLFormElement;
  input: HTMLInputElement;
  edition?: number | undefined;
  isOpen(): boolean;
}

/** A field that keeps the focus while its results are chosen from: the dialog's, and the home page's. */
export class SearchCombobox {
  /** What goes below the field, in order. */
  readonly elements: HTMLElement[];
  /** The last item of the foot. */
  readonly pageLink = make("a", {}, "Open as a page");
  readonly #panel: SearchPanel;

  constructor({ host, form, input, edition, isOpen }: ComboboxParts) {
    const list = new ResultList(input);
    // If Enter is pressed before the first row is certain, that row is opened when it is.
    const openIfEntered = ({ rows, isFinal, awaitsSupplements }: SearchResults) => {
      const isDue = host.dataset.entered === input.value && isOpen();
      if (isDue && !isFinal && (rows.length === 0 || (awaitsSupplements && list.reached === 0))) return;
      delete host.dataset.entered;
      if (isDue) list.open(false);
    };
    const panel: SearchPanel = new SearchPanel(input, list, {
      onRows: (results) => {
        this.pageLink.href = writeAddress({ text: input.value, filter: panel.filters.filter, edition }).href;
        openIfEntered(results);
      },
    });
    this.#panel = panel;
    const foot = make("div", { className: "search-foot" }, panel.status, panel.more, this.pageLink);
    this.elements = [panel.filters.element, panel.offlineNote, list.element, panel.messages, foot];

    input.enterKeyHint = "go";
    form.addEventListener("submit", () => panel.results && openIfEntered(panel.results));
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) list.open(true);
    });
    panel.load(edition);
  }

  /** Answers what the field holds, among the kind that `scope` names. */
  search(scope: string | null): void {
    this.#panel.filters.filter = { ...this.#panel.filters.filter, kind: kindNamed(scope) };
    this.#panel.search();
  }
}
