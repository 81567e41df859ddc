import { root } from "../root.ts";
import { eventTarget, make } from "./dom.ts";

/** Long enough that a pointer crossing a list of links fetches none. */
const INTENT_MILLISECONDS = 80;

/** Fetches a page while the pointer rests on its link, so that the click finds it there. */
export function installPrefetch(): void {
  if (location.protocol === "file:") return;
  const fetched = new Set([location.pathname]);
  let timer: number | undefined;
  document.addEventListener("pointerover", (event) => {
    clearTimeout(timer);
    // A symbol's preview fetches its page anyway, and a download is too large to fetch on a guess.
    const link = eventTarget<HTMLAnchorElement>(event, "a[href]:not(.symbol, .download-links a)");
    if (!link?.href.startsWith(root.href) || fetched.has(link.pathname) || !navigator.onLine) return;
    timer = window.setTimeout(() => {
      fetched.add(link.pathname);
      document.head.append(make("link", { rel: "prefetch", href: link.pathname }));
    }, INTENT_MILLISECONDS);
  });
}
