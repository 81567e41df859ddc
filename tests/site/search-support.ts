import { cpSync, globSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { serveFolder } from "../../src/cli/server.ts";
import { writeSearch } from "../search/manuals.ts";
import { scratchFolder } from "../support/scratch.ts";
import { siteFolder } from "../support/site.ts";

export const ROWS = "[data-results] a[data-result]";

/** The name of the file with an older edition's definitions, in the shared site. */
export const editionTableIn = (folder: string) => globSync("search.*.js", { cwd: join(siteFolder(), folder) })[0];

/** Waits until the list is final for `query`. */
export const settled = (page, query: string) =>
  page.waitForFunction((text) => document.querySelector("[data-results]")?.dataset.query === text, query);

/** The rows' addresses from the site's root, without the words to highlight. */
export const addresses = (page) =>
  page.locator(ROWS).evaluateAll((links) => links.map(({ href }) => href.replace(/^.*\/manuals\/|\?[^#]*/g, "")));

/** Types into the page's or the dialog's field, and returns the final addresses. */
export async function ask(page, query: string) {
  await page.locator("search-page input[type=search], dialog input[type=search]").fill(query);
  await settled(page, query);
  return addresses(page);
}

/** Holds back the requests that match until the returned function is called. */
export async function holdBack(page, pattern) {
  const { promise, resolve } = Promise.withResolvers();
  await page.context().route(pattern, (route) => promise.then(() => route.continue()));
  return resolve;
}

/** Pagefind's own module, wrapped so that each load of a page's text is recorded in `window.fragmentLoads`. */
const RECORDING_PAGEFIND = `
  import * as real from "./pagefind.js?real";
  window.fragmentLoads = [];
  const recorded = (result) => ({
    ...result,
    data() {
      const load = result.data();
      fragmentLoads.push(load);
      return load;
    },
  });
  export function createInstance() {
    const instance = real.createInstance();
    return { search: async (...query) => ({ results: (await instance.search(...query)).results.map(recorded) }) };
  }`;

/**
 * Call this before the page loads Pagefind. The returned function waits until Pagefind has delivered the text of every
 * page that was asked for, and gives their number. Search handles a delivery in the same task, so that is done too.
 */
export async function watchFragments(page) {
  await page.route("**/pagefind/pagefind.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: RECORDING_PAGEFIND }),
  );
  return () => page.evaluate(async () => (await Promise.all(window.fragmentLoads)).length);
}

/** The shared site's own pages and scripts, with the search files of another. */
export async function deploySearch(searched) {
  const root = scratchFolder();
  const folder = join(root, "manuals");
  cpSync(siteFolder(), folder, { recursive: true, filter: (path) => !/\/(pagefind|search)$/.test(path) });
  await writeSearch(searched, folder);
  const server = await serveFolder(root, { port: 0 });
  onTestFinished(() => server.close());
  return { url: `${server.url}manuals/`, folder };
}
