import { openSearch } from "../search/launcher.ts";
import { isModified } from "./dom.ts";

/** The masthead's link and the home page's field both hand over to the dialog, which answers while one types. */
export function installSearchEntrances(): void {
  document.querySelector<HTMLElement>(".search-button")?.addEventListener("click", (event) => {
    if (isModified(event)) return;
    event.preventDefault();
    openSearch();
  });

  const field = document.querySelector<HTMLInputElement>(".hero input");
  field?.addEventListener("click", () => openSearch());
  field?.addEventListener("input", (event) => {
    if ((event as InputEvent).isComposing) return;
    openSearch();
    const taker = document.activeElement;
    if (!(taker instanceof HTMLInputElement) || taker === field) return;
    taker.value = field.value;
    field.value = "";
    taker.dispatchEvent(new InputEvent("input", { bubbles: true }));
  });
}
