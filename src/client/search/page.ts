import { root } from "../root.ts";

interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<{ raw_url: string; meta: { title: string } }> }[] }>;
}

const SHOWN = 20;

export class SearchPage extends HTMLElement {
  connectedCallback(): void {
    const input = this.querySelector("input");
    const list = this.querySelector("ol");
    if (!input || !list) return;
    input.value = new URLSearchParams(location.search).get("q") ?? "";
    input.addEventListener("input", () => this.#search(input, list));
    if (input.value) this.#search(input, list);
  }

  async #search(input: HTMLInputElement, list: HTMLElement): Promise<void> {
    const query = input.value;
    const pagefind: Pagefind = await import(new URL("pagefind/pagefind.js", root).href);
    const { results } = await pagefind.search(query);
    const pages = await Promise.all(results.slice(0, SHOWN).map((result) => result.data()));
    if (input.value !== query) return;
    list.replaceChildren();
    for (const page of pages) {
      const link = list.appendChild(document.createElement("li")).appendChild(document.createElement("a"));
      link.href = new URL(page.raw_url, root).href;
      link.textContent = page.meta.title;
      link.dataset.result = "";
    }
    list.dataset.query = query;
  }
}
