import { expect, test } from "vitest";
import { startHost } from "../offline/host.ts";
import { search, stopWorkers, stored, useReaders } from "../offline/reader.ts";
import { siteFolder } from "../support/site.ts";

const newReader = useReaders();

async function afterVisiting(path: string, options = {}) {
  const host = await startHost(siteFolder(), options);
  const reader = await newReader(host.url);
  return { host, reader, page: await reader.visit(path) };
}

test("the very first page works offline, and cost no list of files and no index", async () => {
  const { host, reader } = await afterVisiting("elisp/Files.html#Files");
  expect(host.requests.filter((path) => /^(offline-data\/lists|pagefind|search)\//.test(path))).toEqual([]);
  host.isDown = true;
  expect(await reader.read("elisp/Files.html?from=elsewhere")).toContain("2 Files");
});

test("later pages are kept too, and shown when the host fails or stalls", async () => {
  const { host, reader, page } = await afterVisiting("index.html");
  await page.goto(`${host.url}29/elisp/Strings.html`);
  await expect.poll(() => stored(page, "visits")).toContain("29/elisp/Strings.html");
  for (const fault of [() => "drop", () => 502, (path) => (/\.html$/.test(path) ? new Promise(() => {}) : undefined)]) {
    host.fault = fault;
    expect(await reader.read("29/elisp/Strings.html")).toContain("Strings");
  }
});

test("a page that is not saved says so at its own address, offers what is, and returns with the network", async () => {
  const { host, reader } = await afterVisiting("elisp/Files.html");
  host.isDown = true;
  const page = await reader.open("29/elisp/Strings.html#Strings");
  await page.getByText("“Emacs 29.4”, which you have not saved").waitFor();
  expect(await page.title()).toBe("Not saved · Lispref");
  const hrefOf = (name) => page.getByRole("link", { name }).evaluate(({ href }) => href);
  expect(await hrefOf("Files · Emacs Lisp Reference")).toBe(`${host.url}elisp/Files.html`);
  expect(await hrefOf("Choose what to save")).toBe(`${host.url}offline.html`);
  host.isDown = false;
  await page.getByRole("button", { name: "Try again" }).click();
  await page.getByRole("heading", { name: "1 Strings" }).waitFor();
  expect(page.url()).toBe(`${host.url}29/elisp/Strings.html#Strings`);
});

test("a page that a hard reload took past the worker is taken over again", async () => {
  const { host, reader, page } = await afterVisiting("elisp/Files.html");
  const session = await reader.context.newCDPSession(page);
  await Promise.all([page.waitForEvent("load"), session.send("Page.reload", { ignoreCache: true })]);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  host.isDown = true;
  expect(await page.evaluate(async () => (await fetch("../icon.svg")).status)).toBe(200);
});

test("only the latest 500 visits are kept", async () => {
  const { page } = await afterVisiting("elisp/Files.html");
  const [visit] = await stored(page, "visits", "getAll");
  await page.evaluate(async (visit) => {
    const opening = indexedDB.open(`lispref-offline:${new URL("..", location.href).pathname}`);
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const tx = opening.result.transaction("visits", "readwrite");
    for (let at = 0; at < 600; at++) tx.objectStore("visits").put({ ...visit, path: `elisp/${at}.html`, at });
    await new Promise((resolve) => tx.addEventListener("complete", resolve));
  }, visit);
  await stopWorkers(page);
  await page.reload();
  await expect.poll(() => stored(page, "visits")).toHaveLength(500);
  expect(await stored(page, "visits")).toEqual(expect.arrayContaining(["elisp/Files.html", "elisp/599.html"]));
});

test("the host's own 404 is passed on, and not kept", async () => {
  const { host, page } = await afterVisiting("elisp/Files.html");
  expect((await page.goto(`${host.url}elisp/Nothing.html`)).status()).toBe(404);
  await page.goto(`${host.url}elisp/Numbers.html`);
  await expect.poll(() => stored(page, "visits")).toEqual(["elisp/Files.html", "elisp/Numbers.html"]);
});

test("on a host that rewrites pages and scripts, reading and search still work", async () => {
  const { host, reader } = await afterVisiting("index.html");
  host.fault = (path, content) => (/\.(js|html)$/.test(path) ? Buffer.from(`${content}\n`) : undefined);
  expect(await search(await reader.open("search.html"), "superfluous")).toContain("elisp/Standard-Regexps.html");
});

test("when the database cannot be opened, the site works as if there were no worker", async () => {
  const { host, reader, page } = await afterVisiting("index.html");
  // As a later version of the site would leave it.
  await page.evaluate(
    (name) => new Promise((resolve) => indexedDB.open(name, 99).addEventListener("success", () => resolve())),
    `lispref-offline:${new URL(host.url).pathname}`,
  );
  expect(await reader.read("elisp/Numbers.html")).toContain("3 Numbers");
  await (await reader.open("offline.html")).getByText("does not let the site store pages").waitFor();
});

test("a manual's single page is not kept, and says so without the host", async () => {
  const { host, reader, page } = await afterVisiting("index.html");
  await page.goto(`${host.url}elisp/single_page.html`);
  await page.goto(`${host.url}elisp/Numbers.html`);
  await expect.poll(() => stored(page, "visits")).toContain("elisp/Numbers.html");
  expect((await stored(page, "visits")).filter((path) => path.includes("single_page"))).toEqual([]);
  host.isDown = true;
  await (await reader.open("elisp/single_page.html")).getByText("This page is not saved").waitFor();
});
