import { copyOf, eventTarget, isModified, make, targetOf } from "./dom.ts";

export const FOOTNOTE_MARK = ".footnote-mark a";

/** A footnote's paragraphs, without the link back. */
export function footnoteContent(mark: HTMLAnchorElement): Node[] {
  const note = targetOf(mark);
  if (!note) return [];
  const copy = copyOf(note);
  for (const extra of copy.querySelectorAll("[role=doc-backlink], button")) extra.remove();
  return [...copy.childNodes];
}

/** A click on a mark opens its note below the paragraph, and another closes it. */
export function installFootnotes(): void {
  const open = new WeakMap<Element, Element>();
  for (const mark of document.querySelectorAll(FOOTNOTE_MARK)) mark.ariaExpanded = "false";
  document.addEventListener("click", (event) => {
    const mark = eventTarget<HTMLAnchorElement>(event, FOOTNOTE_MARK);
    if (!mark || isModified(event)) return;
    event.preventDefault();
    const shown = open.get(mark);
    mark.ariaExpanded = String(!shown?.isConnected);
    if (shown?.isConnected) return shown.remove();
    const note = make("div", { className: "inline-note", role: "note" }, ...footnoteContent(mark));
    open.set(mark, note);
    const block = mark.closest("p, pre, h1, h2, h3, h4, h5, dt, td, th, li");
    if (block?.matches("dt, td, th, li")) block.append(note);
    else block?.after(note);
  });
}
