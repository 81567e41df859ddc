import { expect, test } from "vitest";
import { BUDGETS, weigh } from "../../scripts/budgets.ts";
import { siteFolder, useSite } from "../support/site.ts";

const site = useSite();

// The fixture's pages are short: .ci/run weighs the real ones too.
test.each(Object.entries(BUDGETS))("%s weighs at most %i bytes", (name, budget) => {
  const weight = weigh(siteFolder())[name];
  expect(weight).toBeGreaterThan(1000);
  expect(weight).toBeLessThanOrEqual(budget);
});

test("a page loads nothing but what was weighed", async () => {
  const page = await site.open("elisp/Creating-Strings.html");
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  const code = loaded.filter((name) => !/icon\.svg|manifest/.test(name)).map((name) => name.replace(/-\w+\./, "."));
  expect(code.sort()).toEqual(["early.js", "site.css", "site.js"].map((name) => `${site.url}assets/${name}`));
});
