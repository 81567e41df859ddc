import { expect } from "vitest";
import type { Tab } from "./drivers/tab.ts";
import { takeRecordedErrors } from "./page-errors.ts";

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 390, height: 700 };

/** Runs in the page. Scrolls to the first visible match, and gives its middle once it is at rest and uncovered. */
async function pointOf({ selector, text }) {
  const element = [...document.querySelectorAll(selector)].find(
    (each) => each.checkVisibility() && each.textContent.includes(text),
  );
  const middle = () => {
    const { x, y, width, height } = element.getClientRects()[0];
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  };
  const isReached = () => element.contains(document.elementFromPoint(...middle()));
  if (!element) return "is not shown";
  if (!isReached()) element.scrollIntoView({ block: "center", behavior: "instant" });
  const before = middle();
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  if (`${middle()}` !== `${before}` || element.matches(":disabled")) return "is not ready";
  return isReached() ? before : "is covered";
}

/** What a person does with the site, by real pointer and key events. Each step waits for what it needs. */
export class Reader {
  readonly #tab: Tab;
  readonly #root: string;
  readonly #errors: string[] = [];
  #hasPage = false;

  constructor(tab: Tab, root: string) {
    this.#tab = tab;
    this.#root = root;
  }

  evaluate(script, argument = null) {
    return this.#tab.evaluate(script, argument);
  }

  async resize(size): Promise<void> {
    await this.#tab.resize(size);
    await expect.poll(() => this.evaluate(() => innerWidth)).toBe(size.width);
  }

  async go(path: string): Promise<void> {
    // The next page may have another origin, and so other storage.
    this.#errors.push(...(await this.takeErrors()));
    await this.#tab.goto(new URL(path, this.#root).href);
    this.#hasPage = true;
  }

  async takeErrors(): Promise<string[]> {
    return [...this.#errors.splice(0), ...(this.#hasPage ? await this.evaluate(takeRecordedErrors) : [])];
  }

  /** Waits until the page at `path` has loaded. */
  async arrivesAt(path: string): Promise<void> {
    const loaded = () => this.evaluate(() => document.readyState === "complete" && location.href);
    await expect.poll(loaded).toBe(new URL(path, this.#root).href);
  }

  async goBackTo(path: string): Promise<void> {
    await this.evaluate(() => history.back());
    await this.arrivesAt(path);
  }

  typedIn(field: string): Promise<string> {
    return this.evaluate((field) => document.querySelector(field).value, field);
  }

  /** The text of each visible match. */
  shown(selector: string): Promise<string[]> {
    return this.evaluate(
      (selector) =>
        [...document.querySelectorAll(selector)]
          .filter((element) => element.checkVisibility())
          .map((element) => element.textContent.replace(/\s+/g, " ")),
      selector,
    );
  }

  /** Waits for a visible match that has `text`. */
  async sees(selector: string, text = ""): Promise<void> {
    await expect.poll(() => this.shown(selector), { message: selector }).toContainEqual(expect.stringContaining(text));
  }

  async seesNo(selector: string): Promise<void> {
    await expect.poll(() => this.shown(selector), { message: selector }).toEqual([]);
  }

  async #reach(selector: string, text: string): Promise<[number, number]> {
    let point: [number, number];
    const look = async () => (point = await this.evaluate(pointOf, { selector, text }));
    await expect.poll(look, { message: `${selector} ${text}` }).toHaveLength(2);
    return point;
  }

  async click(selector: string, text = ""): Promise<void> {
    await this.#tab.click(...(await this.#reach(selector, text)));
  }

  /** Clicks where a dialog's backdrop is. */
  async clickCorner(): Promise<void> {
    await this.#tab.click(2, 2);
  }

  async hover(selector: string, text = ""): Promise<void> {
    await this.#tab.movePointer(...(await this.#reach(selector, text)));
  }

  /** A select's list is not part of the page, so the pointer cannot reach it. */
  async choose(selector: string, value: string): Promise<void> {
    await this.#reach(selector, "");
    await this.evaluate(
      ({ selector, value }) => {
        const select = document.querySelector(selector);
        select.value = value;
        select.dispatchEvent(new Event("change", { bubbles: true }));
      },
      { selector, value },
    );
  }

  async press(...keys: string[]): Promise<void> {
    await this.#tab.press(keys);
  }

  async type(text: string): Promise<void> {
    for (const character of text) await this.press(character);
  }

  /** Replaces the text of a field. */
  async fill(selector: string, text: string): Promise<void> {
    await this.click(selector);
    await this.press("Control", "a");
    await this.type(text);
  }

  /** Waits until the results are final for `query`. Gives their addresses from the site's root, without parameters. */
  async resultsFor(query: string): Promise<string[]> {
    await expect.poll(() => this.evaluate(() => document.querySelector("[data-results]")?.dataset.query)).toBe(query);
    return this.evaluate(() => {
      const root = new URL(document.documentElement.dataset.root, location.href);
      const links = [...document.querySelectorAll("[data-results] a[data-result]")];
      return links.map(({ pathname, hash }) => pathname.slice(root.pathname.length) + hash);
    });
  }

  /** Searches in the page's own field. */
  async search(query: string): Promise<string[]> {
    await this.fill("main input[type=search]", query);
    return this.resultsFor(query);
  }

  /** The text of a page, which must have come with its styles and scripts. */
  async read(path: string): Promise<string> {
    await this.go(path);
    const parts = await this.evaluate(() => ({
      styles: getComputedStyle(document.body).margin === "0px",
      scripts: !!customElements.get("site-settings"),
    }));
    expect(parts, path).toEqual({ styles: true, scripts: true });
    return (await this.shown("main")).join();
  }

  /** What the clipboard holds. Only Chromium lets a script read it, so it is pasted into a field. */
  async paste(): Promise<string> {
    await this.evaluate(() => document.body.appendChild(document.createElement("textarea")).focus());
    await this.press("Control", "v");
    const pasted = () => this.evaluate(() => document.activeElement.value);
    await expect.poll(pasted).not.toBe("");
    return pasted();
  }
}
