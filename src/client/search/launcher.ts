import { isModified, make } from "../reading/dom.ts";

let dialog: HTMLDialogElement | undefined;

/** Fetches the search bundle, which completes the elements that wait for it. */
function loadSearch(onerror: () => void): void {
  const { searchScript, searchStyle } = document.documentElement.dataset;
  document.head.append(
    make("link", { rel: "stylesheet", href: searchStyle, onerror }),
    make("script", { src: searchScript, onerror }),
  );
}

/**
 * Creates the dialog with only its field, so that no keystroke is lost and a phone shows its keyboard at once. The
 * search bundle adds the rest when it has loaded.
 */
function createDialog(): HTMLDialogElement {
  const input = make("input", { type: "search", ariaLabel: "Search the manuals" });
  const form = make("form", { className: "search-form" }, input);
  const panel = document.createElement("search-dialog");
  const created = make("dialog", { className: "panel search-dialog", ariaLabel: "Search" }, panel);
  const onerror = () => {
    dialog = undefined;
    panel.replaceChildren(make("p", { role: "alert" }, "Search could not load."));
    created.onclose = created.remove;
  };
  panel.append(form);
  form.onsubmit = () => {
    panel.dataset.entered = input.value;
    return false;
  };
  // By default Escape only clears a search field. Close the dialog, and blur the field so that shortcuts work again.
  input.onkeydown = (event) => {
    if (event.key !== "Escape" || event.isComposing) return true;
    created.close();
    input.blur();
    return false;
  };
  created.style.cssText = "width:46rem;margin-top:9vh";
  loadSearch(onerror);
  return document.body.appendChild(created);
}

export function openSearch({ namesOnly = false } = {}): void {
  let panel = document.querySelector("search-page, home-search");
  if (!panel) {
    dialog ??= createDialog();
    dialog.showModal();
    panel = dialog.firstElementChild;
  }
  panel?.setAttribute("scope", namesOnly ? "index" : "all");
  const input = panel?.querySelector("input");
  input?.focus();
  input?.select();
}

/** Makes the masthead's link open search, and the home page's field load it when it is first used. */
export function installSearchTriggers(): void {
  document.querySelector<HTMLElement>(".search-button")?.addEventListener("click", (event) => {
    if (isModified(event)) return;
    event.preventDefault();
    openSearch();
  });

  const field = document.querySelector("home-search input");
  let isRequested = false;
  const load = () => {
    if (isRequested) return;
    isRequested = true;
    // Until the bundle has loaded the field is a plain form, and the next use tries again.
    loadSearch(() => {
      isRequested = false;
    });
  };
  field?.addEventListener("focus", load);
  if (field === document.activeElement) load();
}
