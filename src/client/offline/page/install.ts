/** What keeps a browser from deleting the copy: installing the site, and persistent storage. */

interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/**
 * Shows an install button if the browser supports one. In other browsers, the section's text explains how. Where only
 * an installed site keeps its copy, the `expiry` warning takes the section's place.
 */
export function setUpInstalling(section: HTMLElement, expiry: HTMLElement): void {
  const button = section.querySelector("button");
  const isInstalled =
    matchMedia("(display-mode: standalone)").matches || ("standalone" in navigator && navigator.standalone === true);
  const device = isInstalled ? undefined : expiringDevice(navigator);
  section.hidden = isInstalled || device !== undefined;
  expiry.hidden = device === undefined;
  for (const steps of expiry.querySelectorAll<HTMLElement>("[data-device]"))
    steps.hidden = steps.dataset.device !== device;
  addEventListener("appinstalled", () => {
    section.hidden = true;
  });
  addEventListener("beforeinstallprompt", (event) => {
    if (!button) return;
    event.preventDefault();
    button.hidden = false;
    button.onclick = () => {
      button.hidden = true;
      (event as InstallPrompt).prompt();
    };
  });
}

/** Safari deletes a site's storage after seven days of use without a visit, unless the site is installed. */
type ExpiringDevice = "mac" | "mobile";

/**
 * The kind of device, if that rule holds in this browser. No feature shows it, so the browser's name has to. On an
 * iPhone or iPad every browser is built on Safari's engine, and an iPad calls itself a Mac.
 */
export function expiringDevice({
  userAgent,
  maxTouchPoints,
}: Pick<Navigator, "userAgent" | "maxTouchPoints">): ExpiringDevice | undefined {
  if (!userAgent.includes("AppleWebKit/") || userAgent.includes("Chrome/")) return undefined;
  if (/\((iPhone|iPad|iPod)/.test(userAgent)) return "mobile";
  if (!userAgent.includes("(Macintosh")) return undefined;
  return maxTouchPoints > 1 ? "mobile" : "mac";
}

/** WebKitGTK has no `navigator.storage`. */
const manager = (): Partial<StorageManager> | undefined => navigator.storage;

/** Whether the browser will keep the copy when it needs room. One that cannot answer has promised nothing. */
export async function isPersistent(): Promise<boolean> {
  try {
    return (await manager()?.persisted?.()) ?? false;
  } catch {
    return false;
  }
}

/** Gives no answer, since Firefox waits for the reader's permission. */
export function askForPersistence(): void {
  manager()
    ?.persist?.()
    .catch(() => {});
}
