import { WORKER_PATH } from "../../offline/format.ts";
import { root } from "../root.ts";
import { checkForLoss } from "./loss.ts";
import { offerReload, offerToSaveAgain } from "./notices.ts";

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
  serviceWorker.onmessage = ({ data }) => data === "outdated" && offerReload();
  registerWorker()
    .then(async () => {
      // This page began to load before there was a worker, so ask the worker to take it over.
      if (!serviceWorker.controller) (await serviceWorker.ready).active?.postMessage("adopt");
      // The offline page tells of a loss itself.
      if (!document.querySelector("offline-page") && (await checkForLoss(root))?.length) offerToSaveAgain();
    })
    // A browser that refuses workers, as in some private windows, still reads the site.
    .catch(() => {});
}
