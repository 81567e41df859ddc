/**
 * `npm run bench:save -- SITE…`: how long Chromium takes to save each built site's default parts from a host on
 * loopback, and what that costs the host. The sites take turns, so that a busy machine slows them all alike.
 */

import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import path from "node:path";
import { parseArgs } from "node:util";
import type { Browser } from "playwright-core";
import send from "send";
import { CATALOG_PATH, OFFLINE_PAGE } from "../../src/offline/format.ts";
import { launchBrowser } from "../../tests/support/browser.ts";

const USAGE = "Usage: npm run bench:save -- [--runs N] [--latency MILLISECONDS] SITE…";
const LONGEST_SAVE_MILLISECONDS = 900_000;

interface Saving {
  seconds: number;
  /** Both count from opening the offline page. */
  requests: number;
  megabytes: number;
}

async function measureSaving(browser: Browser, site: string, latency: number): Promise<Saving> {
  let requests = 0;
  const sockets: Socket[] = [];
  const server = createServer((request, response) => {
    requests++;
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    setTimeout(() => send(request, pathname, { root: site }).pipe(response), latency);
  }).on("connection", (socket) => sockets.push(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const page = await browser.newPage();
  try {
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${OFFLINE_PAGE}`);
    await page.click("[data-offline-save]");
    const start = performance.now();
    const end = page.locator('[data-offline-state="saved"], [data-offline-state="failed"]');
    await end.waitFor({ timeout: LONGEST_SAVE_MILLISECONDS });
    const seconds = (performance.now() - start) / 1000;
    if ((await end.getAttribute("data-offline-state")) === "failed") throw new Error(await end.innerText());
    return { seconds, requests, megabytes: sockets.reduce((sum, { bytesWritten }) => sum + bytesWritten, 0) / 1e6 };
  } finally {
    await page.close();
    server.close();
    server.closeAllConnections();
  }
}

function quit(message: string): never {
  console.error(message);
  process.exit(2);
}

const { values: flags, positionals: sites } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "3" }, latency: { type: "string", default: "0" } },
});
const [runs, latency] = [Number(flags.runs), Number(flags.latency)];
if (sites.length === 0 || !Number.isInteger(runs) || runs < 1 || !(latency >= 0)) quit(USAGE);
for (const site of sites) if (!existsSync(path.join(site, CATALOG_PATH))) quit(`${site} is not a built site`);

const browser = await launchBrowser();
try {
  const results = new Map(sites.map((site): [string, Saving[]] => [site, []]));
  for (let run = 0; run < runs; run++) {
    for (const [site, savings] of results) savings.push(await measureSaving(browser, site, latency));
  }
  console.log(`Chromium ${browser.version()}, ${latency} ms of latency, the median of ${runs}`);
  for (const [site, savings] of results) {
    const sorted = savings.toSorted((a, b) => a.seconds - b.seconds);
    const { seconds, requests, megabytes } = sorted[Math.floor(runs / 2)] as Saving;
    const all = sorted.map((saving) => saving.seconds.toFixed(1)).join(", ");
    console.log(`${site}: ${seconds.toFixed(1)} s (${all}), ${requests} requests, ${megabytes.toFixed(0)} MB`);
  }
} finally {
  await browser.close();
}
