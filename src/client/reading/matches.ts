/** Highlights the words that a full-text result matched. Its link names them: `page.html?mark=buffer&mark=kills`. */

import { make, targetOf } from "./dom.ts";

export const MARK_PARAMETER = "mark";
export const MOST_MARKED = 12;
const LONGEST_MARKED = 200;
const BLOCKS = "p, pre, dt, dd, li, td, th, h1, h2, h3, h4, h5, figcaption, summary";
/** What the site adds to the text, and what the full text does not index. */
const SKIPPED = "nav, button, math, svg, [hidden], [data-added], .facts, .menu, .preview, .kind, .visually-hidden";

function patternOf(words: string[]): RegExp {
  const alternatives = words
    .toSorted((a, b) => b.length - a.length)
    .map((word) => {
      // Between a phrase's words the page may have other quotes, or a line break.
      const body = word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replace(/[‘’“”]*\s+[‘’“”]*/g, "[‘’“”]*\\s+[‘’“”]*");
      // Only scripts with letter case put spaces between their words.
      const edge = (end: RegExp, look: string) => (end.test(word) ? `(?${look}[\\p{LC}\\p{N}])` : "");
      return edge(/^[\p{LC}\p{N}]/u, "<!") + body + edge(/[\p{LC}\p{N}]$/u, "!");
    });
  return new RegExp(alternatives.join("|"), "giu");
}

/** The text nodes of each block. A match may span several, as it does in highlighted code. */
function textsByBlock(root: Element): Text[][] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode())
    if (!walker.currentNode.parentElement?.closest(SKIPPED)) texts.push(walker.currentNode as Text);
  return [...Map.groupBy(texts, (text) => text.parentElement?.closest(BLOCKS)).values()];
}

function wrap(text: Text, start: number, end: number): HTMLElement {
  const matched = text.splitText(start);
  matched.splitText(end - start);
  const mark = make("mark", { className: "match" });
  matched.replaceWith(mark);
  mark.append(matched);
  return mark;
}

/** Marks the matches in a block, from the last to the first so that the offsets of the rest stay true. */
function markBlock(texts: Text[], pattern: RegExp) {
  let whole = "";
  const pieces: { text: Text; start: number; end: number }[] = [];
  for (const text of texts) {
    pieces.unshift({ text, start: whole.length, end: whole.length + text.length });
    whole += text.data;
  }
  const matches = [...whole.matchAll(pattern)].reverse();
  const marks = matches.flatMap(({ 0: found, index }) =>
    pieces.flatMap(({ text, start, end }) => {
      const [from, to] = [Math.max(index, start), Math.min(index + found.length, end)];
      return from < to ? wrap(text, from - start, to - start) : [];
    }),
  );
  return { marks: marks.reverse(), variety: new Set(matches.map(([found]) => found.toLowerCase().slice(0, 4))).size };
}

/** Shows the block below the link's target that has most of the words. The target stays in view if both fit. */
function reveal(blocks: ReturnType<typeof markBlock>[]): void {
  const target = location.hash && targetOf(location);
  const below = blocks.filter(
    ({ marks: [first] }) =>
      !target || (first && target.compareDocumentPosition(first) & Node.DOCUMENT_POSITION_FOLLOWING),
  );
  const mark = (below.length > 0 ? below : blocks).toSorted((a, b) => b.variety - a.variety)[0]?.marks[0];
  if (!mark) return;
  mark.closest("details")?.setAttribute("open", "");
  if (target) target.scrollIntoView();
  const { top, bottom } = mark.getBoundingClientRect();
  if (top < 0 || bottom > 0.8 * innerHeight) mark.scrollIntoView({ block: "center" });
}

function addClearButton(marks: HTMLElement[]): void {
  const key = make("kbd", { ariaHidden: "true" }, "Esc");
  const button = make("button", { type: "button", className: "clear-matches" }, "Clear highlights", key);
  const listening = new AbortController();
  const clear = () => {
    for (const mark of marks) {
      const parent = mark.parentNode;
      mark.replaceWith(...mark.childNodes);
      parent?.normalize();
    }
    button.remove();
    listening.abort();
    history.replaceState({ ...history.state, marked: undefined }, "");
  };
  button.onclick = clear;
  // Escape closes a dialog or a popover first.
  const isForMarks = () => !document.querySelector("dialog[open], :popover-open, .preview:not([hidden])");
  document.addEventListener("keydown", (event) => event.key === "Escape" && isForMarks() && clear(), {
    capture: true,
    signal: listening.signal,
  });
  document.querySelector("main")?.append(button);
}

export function markMatches(): void {
  const address = new URL(location.href);
  const asked = address.searchParams.getAll(MARK_PARAMETER);
  const marked: string[] = asked.length > 0 ? asked : (history.state?.marked ?? []);
  const words = marked.slice(0, MOST_MARKED).flatMap((word) => word.slice(0, LONGEST_MARKED).trim() || []);
  const text = document.querySelector("main .prose") ?? document.querySelector("main");
  if (asked.length > 0) {
    // The words move from the address to the history entry: a copied link is then plain, and a reload keeps them.
    address.searchParams.delete(MARK_PARAMETER);
    history.replaceState({ marked }, "", address);
  }
  if (words.length === 0 || !text) return;
  const pattern = patternOf(words);
  const blocks = textsByBlock(text)
    .map((texts) => markBlock(texts, pattern))
    .filter(({ marks }) => marks.length > 0);
  if (blocks.length === 0) return;
  addClearButton(blocks.flatMap(({ marks }) => marks));
  // The browser scrolls to the target until the page has loaded.
  if (asked.length > 0) addEventListener("load", () => requestAnimationFrame(() => reveal(blocks)));
}
