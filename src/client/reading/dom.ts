/** Makes an element. Strings among `children` stay text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** The element matching `selector` that an event happened in. */
export function eventTarget<Found extends Element = HTMLElement>(event: Event, selector: string): Found | null {
  return event.target instanceof Element ? event.target.closest<Found>(selector) : null;
}

/** Whether a click asks for something else, such as a new tab. */
export function isModified(event: MouseEvent): boolean {
  return event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
}

/** The element that a link's fragment names. */
export function targetOf(link: { hash: string }, page: Document = document): HTMLElement | null {
  return page.getElementById(decodeURIComponent(link.hash.slice(1)));
}

/** A copy to show elsewhere on a page, on which ids must not repeat. */
export function copyOf<Original extends Element>(original: Original): Original {
  const copy = document.importNode(original, true);
  for (const element of [copy, ...copy.querySelectorAll("[id]")]) element.removeAttribute("id");
  return copy;
}

/**
 * Makes a click outside a modal dialog close it, and returns a button that does so too. WebKit lacks `closedby`, which
 * would do the former.
 */
export function makeDismissible(dialog: HTMLDialogElement): HTMLButtonElement {
  let isOnBackdrop = false;
  // The press decides, since a drag that selects text may end outside.
  dialog.addEventListener("pointerdown", ({ target, x, y }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    isOnBackdrop = target === dialog && (x < left || x > right || y < top || y > bottom);
  });
  dialog.addEventListener("click", ({ target }) => isOnBackdrop && target === dialog && dialog.close());
  const onclick = () => dialog.close();
  return make("button", { type: "button", className: "icon icon-close", ariaLabel: "Close", onclick });
}
