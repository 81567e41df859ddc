import { closeOnBackdropClick, eventTarget, isModified, make } from "../reading/dom.ts";
import { editionIn } from "./address.ts";
import { SearchCombobox } from "./combobox.ts";

const key = (name: string) => make("kbd", {}, name);

/** Completes the dialog that the launcher has opened. The launcher sets `scope` each time that it opens it. */
export class SearchDialog extends HTMLElement {
  static observedAttributes = ["scope"];
  #combobox: SearchCombobox | undefined;

  connectedCallback(): void {
    const [dialog, form, input] = [this.closest("dialog"), this.querySelector("form"), this.querySelector("input")];
    if (!dialog || !form || !input) return;
    const edition = editionIn(document.documentElement.dataset.manual?.match(/^\d+\//)?.[0]);
    this.#combobox = new SearchCombobox({ host: this, form, input, edition, isOpen: () => dialog.open });

    const close = make("button", { type: "button", className: "icon icon-close", ariaLabel: "Close" });
    const keys = make(
      "span",
      { className: "search-keys", ariaHidden: "true" },
      key("↑"),
      key("↓"),
      " select ",
      key("↵"),
      " open ",
      key("esc"),
      " close",
    );
    form.className = "search-field";
    form.prepend(make("span", { className: "icon icon-search" }));
    form.append(close);
    this.#combobox.pageLink.before(keys);
    this.append(...this.#combobox.elements);
    dialog.removeAttribute("style");

    close.addEventListener("click", () => dialog.close());
    closeOnBackdropClick(dialog);
    // Close on following a link, since a result on the current page causes no navigation.
    dialog.addEventListener("click", (event) => eventTarget(event, "a") && !isModified(event) && dialog.close());
    this.attributeChangedCallback();
  }

  attributeChangedCallback(): void {
    this.#combobox?.search(this.getAttribute("scope"));
  }
}
