import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "../support/browser.ts";

/** Starts a browser for one test file. Returns what makes a reader, who has storage of their own. */
export function useReaders() {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  return async (root: string, options = {}) => {
    const context = await browser.newContext(options);
    const errors: string[] = [];
    context.on("weberror", (error) => errors.push(error.error().message));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    let spareTab: Awaited<ReturnType<typeof context.newPage>> | undefined;
    const reader = {
      context,
      errors,
      /** Goes to `path` in a tab that is used again and again, which is quicker than a new one. */
      async go(path: string) {
        if (!spareTab || spareTab.isClosed()) spareTab = await context.newPage();
        await spareTab.goto(new URL(path, root).href);
        return spareTab;
      },
      async open(path: string) {
        const page = await context.newPage();
        await page.goto(new URL(path, root).href);
        return page;
      },
      /** Opens a page, and waits until the worker has taken charge. */
      async visit(path: string) {
        const page = await reader.open(path);
        await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
        return page;
      },
      /** Presses Save, with these folders chosen besides the default. */
      async startSaving(...folders: string[]) {
        const page = await reader.visit("offline.html");
        for (const folder of folders) await page.check(`input[value="${folder}"]`);
        await page.click("[data-offline-save]");
        return page;
      },
      async save(...folders: string[]) {
        const page = await reader.startSaving(...folders);
        await reaches(page, "saved");
        // The copy is whole a moment before its job ends, and until then the worker starts no update.
        await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held)).toEqual([]);
        return page;
      },
      /** The text of a page, which must have come with its styles and scripts. */
      async read(path: string): Promise<string> {
        const page = await reader.go(path);
        expect(await page.evaluate(() => getComputedStyle(document.body).margin), `${path}'s styles`).toBe("0px");
        expect(await page.evaluate(() => !!customElements.get("site-settings")), `${path}'s scripts`).toBe(true);
        return page.innerText("main");
      },
    };
    return reader;
  };
}

/** Waits for the offline page's state, and gives what it says. */
export const reaches = (page, state: string): Promise<string> =>
  page.locator(`[data-offline-state="${state}"]`).innerText();

/** The paths that an open search page gives for `query`. */
export async function search(page, query: string): Promise<string[]> {
  await page.fill("main input[type=search]", query);
  const list = page.locator(`[data-results][data-query="${query}"]`);
  await list.waitFor({ state: "attached" });
  const addresses = await list.locator("a[data-result]").evaluateAll((links) => links.map(({ pathname }) => pathname));
  return addresses.map((address) => address.split("/").slice(-2).join("/"));
}

/** The keys or the values of a store in the database of the page's site. */
export function stored(page, store: string, what: "getAll" | "getAllKeys" = "getAllKeys") {
  return page.evaluate(
    async ([store, what]) => {
      const result = (request) =>
        new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
      const root = new URL(document.documentElement.dataset.root, location.href);
      const db = await result(indexedDB.open(`lispref-offline:${root.pathname}`));
      const found = await result(db.transaction(store).objectStore(store)[what]());
      db.close();
      return found;
    },
    [store, what],
  );
}

/** As a browser does whenever a worker has been idle for a while. */
export async function stopWorkers(page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("ServiceWorker.enable");
  await session.send("ServiceWorker.stopAllWorkers");
  await session.detach();
}

/**
 * Gives the site a small quota. It must come before any page, since Chromium remembers for a while how much room
 * there was. `fill` then takes all that is left, and `enlarge` lifts the quota.
 */
export async function smallDisk(context, root: string) {
  const session = await context.newCDPSession(await context.newPage());
  const { origin } = new URL(root);
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 3_000_000 });
  return {
    enlarge: () => session.send("Storage.overrideQuotaForOrigin", { origin }),
    fill: (page) =>
      page.evaluate(async () => {
        const opening = indexedDB.open("ballast");
        opening.onupgradeneeded = () => opening.result.createObjectStore("ballast", { autoIncrement: true });
        await new Promise((resolve) => opening.addEventListener("success", resolve));
        const fits = (bytes) =>
          new Promise((resolve) => {
            const tx = opening.result.transaction("ballast", "readwrite");
            tx.objectStore("ballast").add(crypto.getRandomValues(new Uint8Array(bytes)));
            Object.assign(tx, { oncomplete: () => resolve(true), onabort: () => resolve(false) });
          });
        for (const bytes of [60_000, 4000, 200, 1]) while (await fits(bytes));
      }),
  };
}
