import type { Tab } from "./tab.ts";

/** The part of a tab that Playwright's and Puppeteer's pages supply in the same way. */
export const controlsOf = (page): Omit<Tab, "resize" | "close"> => ({
  // The test's own time limit stops a hang.
  goto: (url) => page.goto(url, { timeout: 0 }),
  evaluate: (script, argument) => page.evaluate(script, argument),
  movePointer: (x, y) => page.mouse.move(x, y),
  click: (x, y) => page.mouse.click(x, y),
  async press(keys) {
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.toReversed()) await page.keyboard.up(key);
  },
});
