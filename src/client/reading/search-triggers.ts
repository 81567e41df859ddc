import { loadSearch, openSearch } from "../search/launcher.ts";
import { isModified } from "./dom.ts";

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
