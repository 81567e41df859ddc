import { parseQuery } from "../../search/query.ts";
import { addressOfRow } from "../../search/rows.ts";
import { make } from "../reading/dom.ts";
import { root } from "../root.ts";
import { readAddress, writeAddress } from "./address.ts";
import { ResultList } from "./list.ts";
import { SearchPanel } from "./panel.ts";

/** Updates of the address are debounced, since browsers limit how often it may change. */
const ADDRESS_DELAY_MS = 300;
/** Typing after a pause this long starts a new entry in the browser's history. */
const NEW_SEARCH_PAUSE_MS = 1500;

/** `search.html`: the address holds the search, and each finished search is a step of the history. */
export class SearchPage extends HTMLElement {
  connectedCallback(): void {
    const [form, input, element] = [this.querySelector("form"), this.querySelector("input"), this.querySelector("ol")];
    if (!form || !input || !element) return;
    const siteTitle = document.title;
    let edition: number | undefined;
    let lastChange = -Infinity;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const showTitle = () => {
      document.title = input.value.trim() ? `${input.value.slice(0, 80)} · ${siteTitle}` : siteTitle;
    };
    const record = (how: "pushState" | "replaceState") => {
      clearTimeout(timer);
      timer = undefined;
      const state = { text: input.value, filter: panel.filters.filter, edition };
      const { href } = writeAddress(state, new URL(location.href));
      if (href !== location.href) history[how](null, "", href);
      showTitle();
    };
    const finish = () => {
      if (timer !== undefined) record("replaceState");
      lastChange = -Infinity;
    };
    const onChange = () => {
      clearTimeout(timer);
      if (performance.now() - lastChange > NEW_SEARCH_PAUSE_MS) record("pushState");
      else timer = setTimeout(record, ADDRESS_DELAY_MS, "replaceState");
      lastChange = performance.now();
    };
    const panel = new SearchPanel(input, new ResultList(input, element), { onChange });
    const editionNote = make("p", { className: "search-edition", hidden: true });

    const restore = async (typedAlready = "") => {
      clearTimeout(timer);
      timer = undefined;
      lastChange = -Infinity;
      const parameters = new URLSearchParams(location.search);
      const state = readAddress(parameters);
      input.value = state.text || typedAlready;
      panel.filters.filter = state.filter;
      edition = state.edition;
      showTitle();
      const engine = await panel.load(edition);
      const exact = parameters.has("go") && (await engine?.exactName(parseQuery(state.text), panel.filters.filter));
      // Replace the history entry, so that going back does not jump forward again.
      if (exact && panel.saved.isSaved?.({ entry: exact }) !== false)
        return location.replace(new URL(addressOfRow({ entry: exact }), root));
      editionNote.hidden = !engine?.edition;
      editionNote.textContent = `The definitions of Emacs ${edition} come first.`;
      if (engine && (!panel.results || input.value === state.text)) panel.search();
    };

    form.after(panel.filters.element, make("div", { className: "search-foot" }, panel.status, editionNote));
    element.before(panel.offlineNote);
    element.after(panel.more, panel.messages);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      finish();
    });
    panel.filters.element.addEventListener("change", finish, { capture: true });
    panel.filters.element.addEventListener("change", finish);
    for (const type of ["click", "focusin"]) element.addEventListener(type, finish);
    addEventListener("popstate", () => restore());
    restore(input.value);
    if (!input.value) input.focus();
  }
}
