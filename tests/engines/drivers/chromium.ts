import { launchBrowser } from "../../support/browser.ts";
import { controlsOf } from "./page-controls.ts";
import type { Engine } from "./tab.ts";

export async function launchChromium(): Promise<Engine> {
  const browser = await launchBrowser();
  return {
    async newTab() {
      const page = await browser.newPage();
      return { ...controlsOf(page), resize: (size) => page.setViewportSize(size), close: () => page.close() };
    },
    close: () => browser.close(),
  };
}
