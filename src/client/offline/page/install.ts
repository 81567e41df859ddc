import { expiringDevice } from "./expiry.ts";

interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/**
 * Shows an install button if the browser supports one. In other browsers, the section's text explains how. Where only
 * an installed site keeps its copy, the `expiry` warning takes the section's place.
 */
export function offerInstall(section: HTMLElement, expiry: HTMLElement): void {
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
