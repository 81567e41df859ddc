import { BASE, type Part } from "../../../offline/format.ts";
import { make } from "../../reading/dom.ts";
import { sizeText } from "./summary.ts";
import type { Survey } from "./survey.ts";

/** One part in the list: a choice until it is saved, and then something to remove. */
export class Row {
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

  show({ saved, wanted, shares }: Survey, isSaving: boolean, isAnyTicked: boolean): void {
    const { folder } = this.part;
    const isBase = folder === BASE;
    const isSaved = isBase ? saved.length > 0 : saved.includes(folder);
    const isBegun = !isSaved && (isBase ? wanted.length > 0 : wanted.includes(folder));
    const share = Math.floor(100 * (shares.get(folder) ?? 0));
    if (isBase) this.box.checked = isSaved || isAnyTicked;
    this.box.disabled = isBase || isSaved || isSaving;
    this.#status.textContent = isSaved ? "Saved" : isBegun ? `${share}%` : "";
    this.#remove.hidden = isBase || isSaving || !(isSaved || isBegun);
  }

  /** Follows what is stored, which another tab may have changed. Any other tick is the reader's, and stays. */
  follow({ saved, wanted }: Survey): void {
    const { folder } = this.part;
    const isSaved = folder === BASE ? saved.length > 0 : saved.includes(folder);
    const isWanted = wanted.includes(folder);
    const { saved: wasSaved, wanted: wasWanted } = this.element.dataset;
    if (isSaved || (isWanted && wasWanted === undefined)) this.box.checked = true;
    else if (!isWanted && (wasSaved ?? wasWanted) !== undefined) this.box.checked = false;
    this.element.toggleAttribute("data-saved", isSaved);
    this.element.toggleAttribute("data-wanted", isWanted);
  }
}
