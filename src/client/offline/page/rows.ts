import { BASE, type Part } from "../../../offline/format.ts";
import { sizeText } from "../../../size-text.ts";
import { make } from "../../reading/dom.ts";
import type { Snapshot } from "./snapshot.ts";

/** One part in the list. It has a checkbox to choose it and, once saved, a button to remove it. */
export class PartRow {
  readonly part: Part;
  readonly element: HTMLLIElement;
  readonly box = make("input", { type: "checkbox" });
  readonly #status = make("span", { className: "status" });
  readonly #remove: HTMLButtonElement;

  constructor(part: Part, onRemove: () => void) {
    const { folder, label, note, bytes } = part;
    this.part = part;
    this.box.value = folder;
    this.#remove = make("button", { type: "button", className: "link", ariaLabel: `Remove ${label}` }, "Remove");
    this.#remove.addEventListener("click", onRemove);
    const facts = make("small", {}, [note, sizeText(bytes)].filter(Boolean).join(" · "), this.#status);
    const name = make("span", { className: "name" }, label, " ", facts);
    this.element = make("li", {}, make("label", {}, this.box, name), this.#remove);
  }

  get isTicked(): boolean {
    return this.box.checked && this.part.folder !== BASE && this.element.dataset.saved === undefined;
  }

  show({ saved, pending, shares }: Snapshot, isSaving: boolean, isAnyTicked: boolean): void {
    const { folder } = this.part;
    const isBase = folder === BASE;
    const isSaved = isBase ? saved.length > 0 : saved.includes(folder);
    const isBegun = !isSaved && (isBase ? pending.length > 0 : pending.includes(folder));
    const share = Math.floor(100 * (shares.get(folder) ?? 0));
    if (isBase) this.box.checked = isSaved || isAnyTicked;
    this.box.disabled = isBase || isSaved || isSaving;
    this.#status.textContent = isSaved ? "Saved" : isBegun ? `${share}%` : "";
    this.#remove.hidden = isBase || isSaving || !(isSaved || isBegun);
  }

  /** Updates the checkbox when the stored state changes, perhaps in another tab. Otherwise the reader's tick stays. */
  syncCheckbox({ saved, pending }: Snapshot): void {
    const { folder } = this.part;
    const isSaved = folder === BASE ? saved.length > 0 : saved.includes(folder);
    const isPending = pending.includes(folder);
    const { saved: wasSaved, pending: wasPending } = this.element.dataset;
    if (isSaved || (isPending && wasPending === undefined)) this.box.checked = true;
    else if (!isPending && (wasSaved ?? wasPending) !== undefined) this.box.checked = false;
    this.element.toggleAttribute("data-saved", isSaved);
    this.element.toggleAttribute("data-pending", isPending);
  }
}
