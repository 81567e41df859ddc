import { type Engine, type Filter, KINDS, NO_FILTER } from "../../search/engine.ts";
import { make } from "../reading/dom.ts";

const LABELS: Record<Filter["kind"], string> = {
  all: "All",
  index: "Index",
  function: "Functions",
  variable: "Variables",
  key: "Keys",
  topic: "Topics",
  example: "Examples",
  text: "Full text",
};

export const kindNamed = (name: string | null) => KINDS.find((kind) => kind === name) ?? "all";

/** The choice of a kind and of a manual. */
export class FilterBar {
  readonly element: HTMLElement;
  readonly #kinds = KINDS.map((value) => make("input", { type: "radio", name: "kind", value }));
  readonly #manuals = make("select", { ariaLabel: "Manual", name: "manual" }, new Option("All manuals", ""));
  #filter = NO_FILTER;

  constructor(onChange: () => void) {
    const labels = this.#kinds.map((radio) => make("label", {}, radio, LABELS[kindNamed(radio.value)]));
    const group = make("div", { className: "search-kinds", role: "radiogroup", ariaLabel: "Kind" }, ...labels);
    this.element = make("div", { className: "search-filters" }, group, this.#manuals);
    this.element.addEventListener("change", () => {
      const kind = kindNamed(this.#kinds.find(({ checked }) => checked)?.value ?? null);
      this.#filter = { kind, manual: this.#manuals.value };
      onChange();
    });
    this.filter = NO_FILTER;
  }

  get filter(): Filter {
    return this.#filter;
  }

  set filter(filter: Filter) {
    this.#filter = filter;
    for (const radio of this.#kinds) radio.checked = radio.value === filter.kind;
    this.#manuals.value = filter.manual;
    if (this.#manuals.selectedIndex < 0) this.#manuals.value = "";
  }

  /** Shows only the manuals and kinds that the site has. */
  setChoices(engine: Engine): void {
    const { manuals, library } = engine.index;
    const entries = [...engine.index.entries, ...(engine.library?.common ?? [])];
    const current = manuals.filter(({ edition }) => edition === undefined);
    if (library) current.splice(1, 0, library.info);
    this.#manuals.length = 1;
    this.#manuals.append(...current.map(({ label, infoName }) => new Option(label, infoName)));
    this.#manuals.hidden = current.length < 2;
    const kinds = new Set<string>([
      "all",
      "index",
      ...(engine.hasFullText(NO_FILTER) ? ["text"] : []),
      ...(engine.index.examples ? ["example"] : []),
      this.#filter.kind,
      ...entries.map(({ kind }) => kind.group),
    ]);
    for (const radio of this.#kinds) (radio.parentElement as HTMLElement).hidden = !kinds.has(radio.value);
    const isKnown = current.some(({ infoName }) => infoName === this.#filter.manual);
    this.filter = isKnown ? this.#filter : { ...this.#filter, manual: "" };
  }
}
