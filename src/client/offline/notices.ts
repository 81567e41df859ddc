/** What any page may have to say about the worker or the copy. */

import { OFFLINE_PAGE } from "../../offline/format.ts";
import { make } from "../reading/dom.ts";
import { root } from "../root.ts";
import { forgetLoss, SAVE_AGAIN } from "./loss.ts";

/** It floats over the page, so that no text moves. Being rare, it has no rules in the style sheet of every page. */
function showNotice(id: string, text: string, ...actions: HTMLElement[]): void {
  if (document.getElementById(id)) return;
  const notice = make("p", { id, className: "banner", role: "alert" }, text, ...actions);
  notice.style.cssText =
    "display:flex;flex-wrap:wrap;gap:.5rem 1rem;align-items:center;position:fixed;z-index:9;inset:auto 1rem 0;width:fit-content;margin-inline:auto;box-shadow:var(--shadow)";
  // Everything outside an open modal dialog is inert, so the notice goes inside it.
  const dialog = document.querySelector("dialog[open]");
  dialog?.addEventListener("close", () => notice.isConnected && document.body.append(notice), { once: true });
  (dialog ?? document.body).append(notice);
}

/** Shown when the tab needs a file of its own build that a deploy has removed from the host. */
export function offerReload(): void {
  const reload = make("button", { className: "button", onclick: () => location.reload() }, "Reload");
  showNotice("page.outdated", "This site has been updated, and search needs the new page.", reload);
}

export function offerToSaveAgain(): void {
  const save = make("button", { className: "button primary" }, "Save it again");
  save.onclick = () => location.assign(new URL(OFFLINE_PAGE + SAVE_AGAIN, root));
  const dismiss = make("button", { className: "link" }, "Dismiss");
  dismiss.onclick = () => {
    forgetLoss(root);
    dismiss.parentElement?.remove();
  };
  showNotice("page.lost", "The browser has deleted your offline copy.", save, dismiss);
}
