import { canWorkOffline, isBuiltSite, registerWorker } from "../register.ts";

export type UnavailableReason = [headline: string, detail: string];

export const NO_STORAGE: UnavailableReason = [
  "This browser does not let the site store pages",
  "A private window, or a setting that blocks site data, is the usual cause.",
];

/** Why nothing can be saved here, if that is so. */
export function whyUnavailable(): UnavailableReason | undefined {
  if (location.protocol === "file:") {
    return [
      "This copy is already offline",
      "It is opened from a folder, so there is nothing to save. All of it can be read, and searched by name and " +
        "heading. Search in the full text needs a web server.",
    ];
  }
  if (!isSecureContext) {
    return ["Saving needs a secure address", "Browsers let a site work offline only over https, or on localhost."];
  }
  if (!isBuiltSite()) return ["The dev server cannot be saved", "Build the site, and serve that."];
  return canWorkOffline() && navigator.locks ? undefined : NO_STORAGE;
}

/**
 * Waits for this site's worker, without which saved files are not served. `serviceWorker.ready` will not do: it also
 * resolves for the worker of a site in a parent folder.
 */
export async function workerIsActive(): Promise<void> {
  const registration = await registerWorker();
  const worker = registration.active ?? registration.waiting ?? registration.installing;
  while (worker?.state !== "activated") {
    if (!worker || worker.state === "redundant") throw new Error("The service worker did not start");
    await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
  }
}

const LONGEST_TAKEOVER_MILLISECONDS = 10_000;

/**
 * Has a new worker take over, which it does once the old one has ended its update. A request at that moment
 * wakes the old one again. Chromium then puts the takeover off until the next navigation, and loses that navigation.
 */
export async function workerIsNewest(): Promise<void> {
  const { serviceWorker } = navigator;
  const waiting = (await serviceWorker.getRegistration())?.waiting;
  if (!waiting) return;
  waiting.postMessage("take over");
  await new Promise((resolve) => {
    serviceWorker.addEventListener("controllerchange", resolve, { once: true });
    setTimeout(resolve, LONGEST_TAKEOVER_MILLISECONDS);
  });
}
