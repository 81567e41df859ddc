import { eventTarget, targetOf } from "./dom.ts";

const SCROLL_KEY = "lispref.tree.1";
/** A part of the page is being read once its top has passed this line, which is just below where a link brings it. */
export const READING_LINE = 110;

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
    // A section without a node may be on this very page, which the drawer would go on hiding.
    this.addEventListener("click", (event) => {
      if (eventTarget(event, "a[href*='#']") && pane.matches(":popover-open")) pane.hidePopover();
    });
  }
}

/** "On this page": marks the definition or heading being read. */
export class PageLandmarks extends HTMLElement {
  connectedCallback(): void {
    const pane = this.closest("nav");
    if (!pane) return;
    let current: HTMLAnchorElement | undefined;
    const topOf = (link: HTMLAnchorElement) => targetOf(link)?.getBoundingClientRect().top ?? Number.POSITIVE_INFINITY;

    const follow = () => {
      // A filter may have hidden some.
      const links = [...this.querySelectorAll<HTMLAnchorElement>("li:not([hidden]) > a")];
      const atEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
      // The last entries never scroll to the top. So at the page's end, mark the one in the address, or else the last.
      const asked = links.find((link) => link.hash === location.hash && topOf(link) >= 0);
      const reading =
        atEnd && (asked || scrollY > 0)
          ? (asked ?? links.at(-1))
          : links.findLast((link) => topOf(link) < READING_LINE);
      if (reading === current) return;
      current?.removeAttribute("aria-current");
      reading?.setAttribute("aria-current", "location");
      current = reading;
      const offset = (reading?.offsetTop ?? 0) - pane.scrollTop;
      if (offset < 0 || offset > pane.clientHeight - 40) pane.scrollTop += offset - pane.clientHeight / 2;
    };
    for (const event of ["scroll", "hashchange"]) addEventListener(event, follow, { passive: true });
    follow();
    this.addEventListener("click", (event) => {
      if (eventTarget(event, "a") && pane.matches(":popover-open")) pane.hidePopover();
    });
  }
}
