/** The fields that keep the focus while their results are chosen from: the dialog's, and the home page's. */

import { eventTarget, isModified, make, makeDismissible } from "../reading/dom.ts";
import { editionIn, writeAddress } from "./address.ts";
import { kindNamed } from "./filters.ts";
import { ResultList } from "./list.ts";
import { SearchPanel } from "./panel.ts";
import type { SearchResults } from "./results.ts";

/**
 * The launcher sets `scope` to the kind to search among. `data-entered` holds the query at which Enter was pressed,
 * which may be before this code has loaded.
 */
class Combobox extends HTMLElement {
  static observedAttributes = ["scope"];
  /** The last item of the foot. */
  protected readonly pageLink = make("a", {}, "Open as a page");
  #panel: SearchPanel | undefined;

  /** Returns what goes below the field, in order. */
  protected connect(form: HTMLFormElement, input: HTMLInputElement, isOpen: () => boolean, edition?: number) {
    const list = new ResultList(input);
    // If Enter is pressed before the first row is certain, that row is opened when it is.
    const openIfEntered = ({ rows, isFinal, awaitsSupplements }: SearchResults) => {
      const isDue = this.dataset.entered === input.value && isOpen();
      if (isDue && !isFinal && (rows.length === 0 || (awaitsSupplements && list.reached === 0))) return;
      delete this.dataset.entered;
      if (isDue) list.open(false);
    };
    const panel: SearchPanel = new SearchPanel(input, list, {
      onRows: (results) => {
        this.pageLink.href = writeAddress({ text: input.value, filter: panel.filters.filter, edition }).href;
        openIfEntered(results);
      },
    });
    this.#panel = panel;

    input.enterKeyHint = "go";
    form.addEventListener("submit", () => panel.results && openIfEntered(panel.results));
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) list.open(true);
    });
    panel.load(edition);
    const foot = make("div", { className: "search-foot" }, panel.status, panel.more, this.pageLink);
    return [panel.filters.element, panel.offlineNote, list.element, panel.messages, foot];
  }

  /** Answers what the field holds. */
  attributeChangedCallback(): void {
    if (!this.#panel) return;
    this.#panel.filters.filter = { ...this.#panel.filters.filter, kind: kindNamed(this.getAttribute("scope")) };
    this.#panel.search();
  }
}

const key = (name: string) => make("kbd", {}, name);

/** Completes the dialog that the launcher has opened. */
export class SearchDialog extends Combobox {
  connectedCallback(): void {
    const [dialog, form, input] = [this.closest("dialog"), this.querySelector("form"), this.querySelector("input")];
    if (!dialog || !form || !input) return;
    const edition = editionIn(document.documentElement.dataset.manual?.match(/^\d+\//)?.[0]);
    form.className = "search-field";
    form.prepend(make("span", { className: "icon icon-search" }));
    form.append(makeDismissible(dialog));
    this.append(...this.connect(form, input, () => dialog.open, edition));
    const keys = [key("↑"), key("↓"), " select ", key("↵"), " open ", key("esc"), " close"];
    this.pageLink.before(make("span", { className: "search-keys", ariaHidden: "true" }, ...keys));
    dialog.removeAttribute("style");
    // Close on following a link, since a result on the current page causes no navigation.
    dialog.addEventListener("click", (event) => eventTarget(event, "a") && !isModified(event) && dialog.close());
    this.attributeChangedCallback();
  }
}

/** Gives the home page's plain form its results, which drop down from the field. */
export class HomeSearch extends Combobox {
  connectedCallback(): void {
    const [form, input] = [this.querySelector("form"), this.querySelector("input")];
    if (!form || !input) return;
    const dropdown = make("div", { className: "panel" });
    const show = (isShown: boolean) => {
      dropdown.hidden = !isShown;
      input.ariaExpanded = String(isShown && dropdown.querySelector("[data-result]") !== null);
    };
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (dropdown.hidden) show(true);
      else this.dataset.entered = input.value;
    });
    dropdown.append(...this.connect(form, input, () => !dropdown.hidden));
    this.append(dropdown);

    // Safari does not focus what is clicked, so a field that loses the focus is no sign that the reader has left.
    for (const type of ["pointerdown", "focusin"]) {
      document.addEventListener(type, ({ target }) => show(target instanceof Node && this.contains(target)));
    }
    input.addEventListener("input", () => show(true));
    this.addEventListener("keydown", (event) => {
      if (event.key === "ArrowDown") show(true);
      if (event.key !== "Escape" || event.isComposing) return;
      // By default Escape only clears a search field. Leave the field, so that shortcuts work again.
      event.preventDefault();
      show(false);
      this.querySelector<HTMLElement>(":focus")?.blur();
    });
    this.attributeChangedCallback();
    show(this.contains(document.activeElement));
  }
}
