import { make, targetOf } from "../reading/dom.ts";
import { root } from "../root.ts";

/** Up to this many items are quick to lay out at once. */
const FEW_ITEMS = 300;

function searchLinkFor(typed: string): HTMLAnchorElement {
  const address = new URL("search.html", root);
  address.searchParams.set("q", typed);
  return make("a", { href: address.href }, `Search the whole site for “${typed}”`);
}

/** Hides the entries of the page's outline that lead to a hidden part of `filter`. */
function narrowOutline(filter: HTMLElement): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>(":is(page-landmarks, page-outline) a[href^='#']")) {
    const target = targetOf(link);
    if (filter.contains(target)) link.closest("li")?.toggleAttribute("hidden", target?.closest("[hidden]") !== null);
  }
  for (const part of document.querySelectorAll<HTMLElement>("page-outline > [data-group]"))
    part.hidden = !part.querySelector("li:not([hidden])");
}

/** Hides the items of its lists that lack a word of what is typed, and each `[data-group]` that is left empty. */
export class ListFilter extends HTMLElement {
  connectedCallback(): void {
    const input = this.querySelector("input");
    const status = this.querySelector("[role=status]");
    if (!input || !status) return;
    const items = [...this.querySelectorAll("li")].map((item) => ({ item, text: item.textContent.toLowerCase() }));
    const groups = [...this.querySelectorAll<HTMLElement>("[data-group]")];
    const wayOut = this.querySelector<HTMLElement>(".filter-search");
    const isInText = this.closest("main") !== null;
    /** The folded groups that the filter has opened, to fold again when it is cleared. */
    const opened = new Set<HTMLDetailsElement>();

    const apply = () => {
      const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
      this.classList.toggle("narrowed", words.length > 0);
      let shown = 0;
      for (const { item, text } of items) {
        const isShown = words.every((word) => text.includes(word));
        item.toggleAttribute("hidden", !isShown);
        if (isShown) shown++;
      }
      this.classList.toggle("few", shown <= FEW_ITEMS);
      for (const group of groups) {
        group.hidden = !group.querySelector("li:not([hidden])");
        if (group instanceof HTMLDetailsElement && words.length > 0 && !group.open) opened.add(group);
      }
      for (const group of opened) group.open = words.length > 0;
      if (words.length === 0) opened.clear();
      if (isInText) narrowOutline(this);
      wayOut?.toggleAttribute("hidden", shown > 0);
      wayOut?.replaceChildren(shown > 0 ? "" : searchLinkFor(input.value.trim()));
      status.textContent =
        words.length === 0
          ? ""
          : `${shown > 0 ? shown.toLocaleString("en") : "None"} of ${items.length.toLocaleString("en")}`;
    };
    input.addEventListener("input", apply);
    input.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !input.value.trim()) return;
      const links = [...this.querySelectorAll<HTMLAnchorElement>("li:not([hidden]) > a, .filter-search > a")];
      (links.find((link) => link.textContent === input.value.trim()) ?? links[0])?.click();
    });
    // Going back to the page restores what was typed.
    addEventListener("pageshow", () => input.value && apply());
  }
}
