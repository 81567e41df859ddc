import { eventTarget, targetOf } from "./dom.ts";

const SCROLL_KEY = "lispref.tree.1";
/** A part of the page is being read once its top has passed this line, which is just below where a link brings it. */
export const READING_LINE = 110;

/** A link within the page loads no other, so the drawer would go on hiding what it leads to. */
export function closeDrawerOnClick(pane: HTMLElement, list: HTMLElement, selector = "a"): void {
  list.addEventListener("click", (event) => {
    if (eventTarget(event, selector) && pane.matches(":popover-open")) pane.hidePopover();
  });
}

/** Marks the link that `find` gives as the page scrolls, and has `reveal` bring each new one into view. */
export function followReading(
  find: (isAtEnd: boolean) => HTMLElement | undefined,
  reveal: (link: HTMLElement | undefined) => void,
): void {
  let current: HTMLElement | undefined;
  const follow = () => {
    const reading = find(scrollY + innerHeight >= document.documentElement.scrollHeight - 2);
    if (reading === current) return;
    current?.removeAttribute("aria-current");
    reading?.setAttribute("aria-current", "location");
    current = reading;
    reveal(reading);
  };
  for (const event of ["scroll", "hashchange"]) addEventListener(event, follow, { passive: true });
  follow();
}

/** Keeps the tree's scroll position from page to page of a chapter, with the current page in view. */
export class ChapterTree extends HTMLElement {
  connectedCallback(): void {
    const pane = this.closest("nav");
    if (!pane) return;
    const chapter = this.querySelector<HTMLAnchorElement>(".open > a")?.href;
    const reveal = () => {
      const current = this.querySelector("[aria-current]")?.getBoundingClientRect();
      const frame = pane.getBoundingClientRect();
      const top = pane.querySelector(".tree-head")?.getBoundingClientRect().bottom ?? frame.top;
      if (current && (current.top < top || current.bottom > frame.bottom)) {
        pane.scrollTop += current.top - frame.top - frame.height / 2;
      }
    };
    try {
      const [savedChapter, scrollTop] = JSON.parse(sessionStorage.getItem(SCROLL_KEY) ?? "[]");
      if (savedChapter === chapter) pane.scrollTop = scrollTop;
      addEventListener("pagehide", () => sessionStorage.setItem(SCROLL_KEY, JSON.stringify([chapter, pane.scrollTop])));
    } catch {
      // Without storage, the current page is still brought into view.
    }
    reveal();
    pane.addEventListener("toggle", reveal);
    // A section without a node may be on this very page.
    closeDrawerOnClick(pane, this, "a[href*='#']");
  }
}

/** "On this page": marks the definition or heading being read. */
export class PageLandmarks extends HTMLElement {
  connectedCallback(): void {
    const pane = this.closest("nav");
    if (!pane) return;
    const topOf = (link: HTMLAnchorElement) => targetOf(link)?.getBoundingClientRect().top ?? Infinity;
    const find = (isAtEnd: boolean) => {
      // A filter may have hidden some.
      const links = [...this.querySelectorAll<HTMLAnchorElement>("li:not([hidden]) > a")];
      // The last entries never scroll to the top. So at the page's end, mark the one in the address, or else the last.
      const asked = links.find((link) => link.hash === location.hash && topOf(link) >= 0);
      if (isAtEnd && (asked || scrollY > 0)) return asked ?? links.at(-1);
      return links.findLast((link) => topOf(link) < READING_LINE);
    };
    followReading(find, (link) => {
      const offset = (link?.offsetTop ?? 0) - pane.scrollTop;
      if (offset < 0 || offset > pane.clientHeight - 40) pane.scrollTop += offset - pane.clientHeight / 2;
    });
    closeDrawerOnClick(pane, this);
  }
}
