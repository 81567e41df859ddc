export const ROWS = "[data-results] a[data-result]";

/** Waits until the list is final for `query`. */
export const settled = (page, query: string) =>
  page.waitForFunction((text) => document.querySelector("[data-results]")?.dataset.query === text, query);

/** The rows' addresses from the site's root. */
export const addresses = (page) =>
  page.locator(ROWS).evaluateAll((links) => links.map(({ href }) => href.replace(/^.*\/manuals\//, "")));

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
