/** What every page does for offline reading: it registers the worker, and tells of an outdated tab or a lost copy. */

import { OFFLINE_PAGE, WORKER_PATH } from "../../offline/format.ts";
import { make } from "../reading/dom.ts";
import { root } from "../root.ts";
import { checkForLoss, forgetLoss, SAVE_AGAIN } from "./loss.ts";

/** Whether this browser, at this address, can keep the site. From a folder it neither can nor needs to. */
export const canWorkOffline = () => location.protocol !== "file:" && "serviceWorker" in navigator;

/** The dev server's bundles have no hash in their names, and it has no worker. */
export const isBuiltSite = () =>
  /-\w{8}\.css$/.test(document.querySelector<HTMLLinkElement>("link[rel=stylesheet]")?.href ?? "");

export const registerWorker = () => navigator.serviceWorker.register(new URL(WORKER_PATH, root));

/** Registers the service worker, which stores this page and those visited after it. */
export function registerOffline(): void {
  if (!canWorkOffline() || !isBuiltSite()) return;
  const { serviceWorker } = navigator;
  serviceWorker.onmessage = ({ data }) => data === "outdated" && showReloadNotice();
  registerWorker()
    .then(async () => {
      // This page began to load before there was a worker, so ask the worker to take it over.
      if (!serviceWorker.controller) (await serviceWorker.ready).active?.postMessage("adopt");
      // The offline page tells of a loss itself.
      if (!document.querySelector("offline-page") && (await checkForLoss(root))?.length) showLossNotice();
    })
    // A browser that refuses workers, as in some private windows, still reads the site.
    .catch(() => {});
}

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
function showReloadNotice(): void {
  const reload = make("button", { className: "button", onclick: () => location.reload() }, "Reload");
  showNotice("page.outdated", "This site has been updated, and search needs the new page.", reload);
}

function showLossNotice(): void {
  const save = make("button", { className: "button primary" }, "Save it again");
  save.onclick = () => location.assign(new URL(OFFLINE_PAGE + SAVE_AGAIN, root));
  const dismiss = make("button", { className: "link" }, "Dismiss");
  dismiss.onclick = () => {
    forgetLoss(root);
    dismiss.parentElement?.remove();
  };
  showNotice("page.lost", "The browser has deleted your offline copy.", save, dismiss);
}
