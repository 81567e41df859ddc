import { expect, test } from "vitest";
import { startHost } from "../offline/host.ts";
import { reaches, search, useReaders } from "../offline/reader.ts";
import { siteFolder } from "../support/site.ts";

const newReader = useReaders();
const APPLICATIONS = "library/applications";

async function setUp() {
  const host = await startHost(siteFolder());
  return { host, reader: await newReader(host.url) };
}

test("the programmer's part is saved without the applications, and search covers both", async () => {
  const { host, reader } = await setUp();
  await reader.save();
  host.isDown = true;
  expect(await reader.read("library/weave.html")).toContain("string-weave");
  await (await reader.go("library/garden.html")).getByText("may be among “The library’s applications”").waitFor();
  const page = await reader.open("search.html");
  expect((await search(page, "garden-water"))[0]).toBe("library/garden.html");
  expect(await page.locator("a[data-result]").first().innerText()).toContain("Water PLANT");
});

test("the applications are chosen, saved and removed together with the programmer's part", async () => {
  const { host, reader } = await setUp();
  const page = await reader.visit("offline.html");
  const [library, applications] = ["library", APPLICATIONS].map((folder) => page.locator(`input[value="${folder}"]`));
  await applications.check();
  await library.uncheck();
  expect(await applications.isChecked()).toBe(false);
  await applications.check();
  expect(await library.isChecked()).toBe(true);
  await page.click("[data-offline-save]");
  expect(await reaches(page, "saved")).toContain("Library (with its applications)");

  host.isDown = true;
  expect(await reader.read("library/garden.html")).toContain("garden-water");
  host.isDown = false;
  await page.getByRole("button", { name: "Remove Library", exact: true }).click();
  await expect.poll(() => applications.isChecked()).toBe(false);
  host.isDown = true;
  expect(await reader.read("library/garden.html")).toContain("This page is not saved");
});
