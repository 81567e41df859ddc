import { make } from "../reading/dom.ts";
import { SearchCombobox } from "./combobox.ts";

/** Gives the home page's plain form its results, which drop down from the field. The launcher may set `scope`. */
export class HomeSearch extends HTMLElement {
  static observedAttributes = ["scope"];
  #combobox: SearchCombobox | undefined;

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
    this.#combobox = new SearchCombobox({ host: this, form, input, isOpen: () => !dropdown.hidden });
    dropdown.append(...this.#combobox.elements);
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

  attributeChangedCallback(): void {
    this.#combobox?.search(this.getAttribute("scope"));
  }
}
