interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Offers the browser's own installation where it has one. Elsewhere, the section's words say how. */
export function offerInstall(section: HTMLElement): void {
  const button = section.querySelector("button");
  section.hidden = matchMedia("(display-mode: standalone)").matches;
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
