import { closeDrawerOnClick, followReading, READING_LINE } from "../reading/navigation.ts";

/** Marks the definition or the example that is being read, and closes the drawer when a name is chosen. */
export class PageOutline extends HTMLElement {
  connectedCallback(): void {
    const pane = this.closest("nav");
    if (!pane) return;
    closeDrawerOnClick(pane, pane);
    const links = new Map([...this.querySelectorAll("a")].map((link) => [link.hash.slice(1), link]));
    const definitions = [...document.querySelectorAll(".definitions > .definition, .task")];

    const reveal = () => {
      const box = this.querySelector("[aria-current=location]")?.getBoundingClientRect();
      const top = pane.querySelector(".tree-head")?.getBoundingClientRect().bottom ?? 0;
      // The list must not move under the pointer.
      if (!box?.height || this.matches(":hover") || (box.top >= top && box.bottom <= innerHeight)) return;
      pane.scrollTop += box.top - innerHeight / 2;
    };
    followReading((isAtEnd) => {
      // The last definitions never scroll to the top.
      const asked = isAtEnd ? document.querySelector(":is(.definition, .task) > :target") : null;
      const isInView = asked && asked.getBoundingClientRect().top >= 0;
      const term = isInView ? asked : lastAbove(definitions, READING_LINE)?.firstElementChild;
      return term ? links.get(term.id) : undefined;
    }, reveal);
    pane.addEventListener("toggle", reveal);
  }
}

/** A binary search, since a page may have a thousand definitions and this runs at each scroll. */
function lastAbove(elements: Element[], line: number): Element | undefined {
  let [low, high] = [0, elements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((elements[middle] as Element).getBoundingClientRect().top < line) low = middle + 1;
    else high = middle;
  }
  return elements[low - 1];
}

/** A link to a folded subject of the index means its list. */
export function openSubjectInAddress(): void {
  const open = () => {
    const subject = document.getElementById(location.hash.slice(1))?.closest("details");
    if (subject) subject.open = true;
  };
  addEventListener("hashchange", open);
  open();
}
