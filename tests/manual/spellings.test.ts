import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { serveFolder } from "../../src/cli/server.ts";
import { destinationsOf } from "../../src/manual/destinations.ts";
import { launchBrowser } from "../support/browser.ts";
import { lispref } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";
import { htmlOf, manualFrom } from "./convert.ts";

const withNodes = (...names) =>
  `@node Top\n@top Kiln\n${names.map((name, index) => `@node ${name}\n@chapter Part ${index}\n`).join("")}`;
const hrefIn = (html) => /href="([^"]*)"/.exec(html)?.[1];

test.each([
  ["Öfen", "_00d6fen.html#g_t_00d6fen"],
  ['Gr@"o@ss{}e', "Gr_00f6_00dfe.html#Gr_00f6_00dfe"],
  ["窯", "_7aaf.html#g_t_7aaf"],
  ["The @sc{pid} Loop", "The-pid-Loop.html#The-pid-Loop"],
  ["Caf@U{00E9} Ware", "Caf00E9-Ware.html#Caf00E9-Ware"],
  ["At @point{}", "At-_22c6.html#At-_22c6"],
])("a link to %s in another site's manual ends in %s", (name, address) => {
  expect(hrefIn(htmlOf(`@ref{${name},,,gnus}`))).toBe(
    `https://www.gnu.org/software/emacs/manual/html_node/gnus/${address}`,
  );
});

test("a manual of the same site is linked by its own names, however the reference spells small capitals", () => {
  const others = [manualFrom(withNodes("Öfen", "@sc{pid}"), { id: "kiln" })];
  const links = ["Öfen", "@sc{pid}", "pid"].map((name) => hrefIn(htmlOf(`@ref{${name},,,kiln}`, { others })));
  expect(links).toEqual(["../kiln/Ofen.html", "../kiln/PID.html", "../kiln/PID.html"]);
});

test("a manual with plain names gains no file and forwards nothing", () => {
  const destinations = destinationsOf(manualFrom(withNodes("Firing", "Index")));
  expect([...destinations].map(([file, { others }]) => [file, others.size])).toEqual([
    ["index.html", 0],
    ["Firing.html", 0],
    ["Index_.html", 0],
  ]);
});

test("links in either spelling arrive at their node", async () => {
  const cwd = scratchFolder({ "kiln.texi": `${withNodes("Öfen", "Ofen", "The @sc{pid} Loop")}@anchor{Glühen}\n` });
  await lispref(["build", "--strict", "--from", "kiln.texi", "--out", "site"], { cwd });
  const server = await serveFolder(join(cwd, "site"), { port: 0 });
  onTestFinished(() => server.close());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());

  for (const [link, place] of [
    ["Ofen.html#g_t_00d6fen", "Ofen.html#g_t_00d6fen"],
    ["_00d6fen.html#g_t_00d6fen", "Ofen.html#g_t_00d6fen"],
    ["Ofen.html#Ofen", "Ofen_.html#Ofen"],
    ["The-pid-Loop.html#The-pid-Loop", "The-PID-Loop.html#The-PID-Loop"],
    ["Gluhen.html#Gl_00fchen", "The-PID-Loop.html#Gl_00fchen"],
    ["Gl_00fchen.html#Gl_00fchen", "The-PID-Loop.html#Gl_00fchen"],
  ]) {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await page.goto(`${server.url}kiln/${link}`, { waitUntil: "commit" });
    await expect.poll(() => page.url()).toBe(`${server.url}kiln/${place}`);
  }

  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${server.url}kiln/Ofen.html`);
  expect(await page.locator(".forward:visible").count()).toBe(0);
  await page.goto(`${server.url}kiln/Ofen.html#Ofen`);
  expect(await page.locator(".forward:visible a").getAttribute("href")).toBe("Ofen_.html#Ofen");
});
