/** Weighs a built site against its budgets: `node scripts/budgets.ts DIST`. The tests use it too. */

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { isDownload } from "../src/offline/format.ts";
import { INDEX_FILE } from "../src/search/storage/tables.ts";

/**
 * In bytes, gzipped. The first three are for a page of the reference before any search, and `search` is all that search
 * loads before its first answer.
 */
export const BUDGETS = { medianPage: 8000, styles: 12_000, scripts: 15_000, search: 450_000 };

export function weigh(site: string): typeof BUDGETS {
  const folder = path.join(site, "elisp");
  const read = (file: string) => readFileSync(path.join(folder, file), "utf8");
  const weight = (text: string) => gzipSync(text).length;
  const pages = readdirSync(folder)
    .filter((file) => file.endsWith(".html") && !isDownload(`elisp/${file}`))
    .map(read)
    .filter((page) => page.includes("<main"));
  const heaviest = (pattern: RegExp) => {
    const lists = new Set(pages.map((page) => [...page.matchAll(pattern)].map(([, file]) => file).join(" ")));
    return Math.max(...[...lists].map((list) => list.split(" ").reduce((sum, file) => sum + weight(read(file)), 0)));
  };
  return {
    medianPage: pages.map(weight).sort((a, b) => a - b)[Math.floor(pages.length / 2)] ?? Number.NaN,
    styles: heaviest(/<link rel="stylesheet" href="([^"]+)"/g),
    scripts: heaviest(/<script[^>]* src="([^"]+)"/g),
    search: weight(read(`../${INDEX_FILE}`)) + heaviest(/ data-search-(?:script|style)="([^"]+)"/g),
  };
}

if (import.meta.main) {
  const weights = weigh(process.argv[2] ?? "dist");
  for (const name of Object.keys(BUDGETS) as (keyof typeof BUDGETS)[]) {
    console.log(`${name}: ${weights[name]} of ${BUDGETS[name]} bytes`);
    if (!(weights[name] <= BUDGETS[name])) process.exitCode = 1;
  }
}
