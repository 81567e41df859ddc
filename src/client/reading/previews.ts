import { copyOf, eventTarget, make, targetOf } from "./dom.ts";
import { FOOTNOTE_MARK, footnoteContent } from "./footnotes.ts";
import { markWithin } from "./my-emacs.ts";

const PREVIEWED = `a.symbol, ${FOOTNOTE_MARK}:not([aria-expanded=true])`;
const DELAY_MILLISECONDS = 250;
const SENTENCES = 2;
const MARGIN = 8;

const pages = new Map<string, Promise<Document | undefined>>();

function pageOf(link: HTMLAnchorElement): Promise<Document | undefined> | Document | undefined {
  if (link.pathname === location.pathname) return document;
  // A page opened from a folder is not allowed to fetch other pages.
  if (location.protocol === "file:") return undefined;
  const page =
    pages.get(link.pathname) ??
    fetch(link.pathname)
      .then(async (response) => new DOMParser().parseFromString(await response.text(), "text/html"))
      .catch(() => void pages.delete(link.pathname));
  pages.set(link.pathname, page);
  return page;
}

/** Cuts a paragraph after its first sentences. A full stop inside code or a link ends none. */
function shorten(paragraph: Element): Element {
  let sentences = 0;
  for (const part of [...paragraph.childNodes]) {
    if (sentences >= SENTENCES) part.remove();
    else if (part instanceof Text) {
      for (const end of part.data.matchAll(/(?<!\b(?:e\.g|i\.e))[.?!]\)?(?=\s+([^a-z\s]|$))/g)) {
        if (++sentences === SENTENCES) part.data = part.data.slice(0, end.index + end[0].length);
      }
    }
  }
  return paragraph;
}

const descriptionFrom = (paragraph: Element | null) => make("dd", {}, paragraph ? shorten(copyOf(paragraph)) : "");

/** A table's item that defines a name is shown as a definition is. Of its terms, only those with the name are. */
function itemContent(target: Element, name: string): Node[] {
  let first = target.closest("dl.table > dt");
  while (first?.previousElementSibling?.matches("dt")) first = first.previousElementSibling;
  const terms: Element[] = [];
  let next = first;
  for (; next?.matches("dt"); next = next.nextElementSibling) terms.push(next);
  if (!next) return [];
  const named = terms.filter((term) => term.textContent?.split(/[\s(),]+/).includes(name));
  const shown = (named.length > 0 ? named : terms).map((term) => {
    const copy = copyOf(term);
    copy.querySelector(".permalink")?.remove();
    return make("dt", {}, make("span", {}, ...copy.childNodes));
  });
  return [make("dl", { className: "definition" }, ...shown, descriptionFrom(next.querySelector(":scope > p")))];
}

async function definitionContent(link: HTMLAnchorElement): Promise<Node[]> {
  const page = await pageOf(link);
  const term = page && targetOf(link, page);
  if (term?.closest("dl.table > dt")) return itemContent(term, link.textContent ?? "");
  const definition = term?.closest(".definition");
  if (!term || !definition) return [];
  const description = descriptionFrom(definition.querySelector(":scope > dd > p:not([data-added])"));
  const preview = make("dl", { className: definition.className }, copyOf(term), description);
  markWithin(preview);
  return [preview];
}

function place(popup: HTMLElement, link: Element): void {
  const anchor = link.getClientRects()[0] ?? link.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = popup;
  const fitsBelow = anchor.bottom + offsetHeight + 2 * MARGIN < innerHeight || anchor.top < offsetHeight + 2 * MARGIN;
  const left = Math.min(anchor.left - 2 * MARGIN, document.documentElement.clientWidth - offsetWidth - MARGIN);
  popup.style.left = `${scrollX + Math.max(MARGIN, left)}px`;
  popup.style.top = `${scrollY + (fitsBelow ? anchor.bottom + MARGIN : anchor.top - offsetHeight - MARGIN)}px`;
}

/** Shows a symbol's signature and first sentences, or a footnote, while its link has the pointer or the focus. */
export function installPreviews(): void {
  const popup = make("div", { id: "page.preview", className: "preview prose", role: "tooltip", hidden: true });
  document.querySelector("main")?.append(popup);
  let activeLink: HTMLAnchorElement | null = null;
  let timer: number | undefined;

  const describedLink = () => document.querySelector<HTMLAnchorElement>(`[aria-describedby="${popup.id}"]`);

  function hide(): void {
    popup.hidden = true;
    describedLink()?.removeAttribute("aria-describedby");
  }

  async function show(link: HTMLAnchorElement): Promise<void> {
    const content = link.matches(FOOTNOTE_MARK) ? footnoteContent(link) : await definitionContent(link);
    if (link !== activeLink) return;
    hide();
    if (content.length === 0) return;
    popup.replaceChildren(...content);
    // Disable the links: they are relative to another page, and a tooltip should not be interactive.
    for (const inner of popup.querySelectorAll("a")) inner.removeAttribute("href");
    for (const mark of popup.querySelectorAll(".footnote-mark")) mark.remove();
    popup.hidden = false;
    place(popup, link);
    link.setAttribute("aria-describedby", popup.id);
  }

  function schedule(link: HTMLAnchorElement | null): void {
    if (link === activeLink) return;
    activeLink = link;
    clearTimeout(timer);
    if (link && link === describedLink()) return;
    timer = window.setTimeout(() => (link ? show(link) : hide()), DELAY_MILLISECONDS);
  }

  function dismiss(): void {
    schedule(null);
    hide();
  }

  document.addEventListener("pointerover", (event) => {
    if (event.pointerType === "touch") return;
    // The pointer may move onto the preview, to read or select it.
    schedule(eventTarget(event, ".preview") ? describedLink() : eventTarget<HTMLAnchorElement>(event, PREVIEWED));
  });
  document.addEventListener("focusin", (event) =>
    schedule(eventTarget<HTMLAnchorElement>(event, `:is(${PREVIEWED}):focus-visible`)),
  );
  document.addEventListener("focusout", () => schedule(null));
  document.addEventListener("click", (event) => eventTarget(event, ".preview") || dismiss());
  document.addEventListener("keydown", (event) => event.key === "Escape" && dismiss());
}
