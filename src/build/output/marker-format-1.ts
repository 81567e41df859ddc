/**
 * A marker of format 1 names only the site's top-level entries, among which the user's files may lie. The site's offline
 * lists have the hashes of most of its files, and the rest are known by their names.
 */

import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { pathsBelow, SITE_MARKER } from "../../folder.ts";
import { hashOf } from "../../offline/files.ts";
import type { FileList, OfflineCatalog } from "../../offline/format.ts";

const CATALOG = "offline-data/catalog.json";
const RELEASED_HEADERS = ["4fce9391a458a786ba65", "28d3b80b713315f6aa6a"];
const ALWAYS_MADE = [
  /^(\.nojekyll|_headers|404\.html|robots\.txt|(sitemap|opensearch)\.xml|service-worker\.js|llms\.txt)$/,
  /^(offline-data\/catalog|examples|library\/symbols)\.json$/,
  /^pagefind\/pagefind-(highlight|[\w-]*ui)\.(js|css)$/,
  /^downloads\/docset(-applications)?\.tgz$/,
];
/** Copying a site changes its files' times, but leaves them this close together. */
const COPYING_MILLISECONDS = 60_000;

function readJson<Value>(file: string): Value | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    // What it lists then counts as the user's.
    return undefined;
  }
}

function listedFiles(out: string) {
  const { shell = [], parts = [] } = readJson<OfflineCatalog>(path.join(out, CATALOG)) ?? {};
  const lists = parts.map(({ list }) => readJson<FileList>(path.join(out, list[0])));
  const entries = [...shell, ...parts.map(({ list }) => list), ...lists.flatMap((list) => list?.files ?? [])];
  return {
    hashes: new Map(entries.map(([name, hash]) => [name, hash])),
    packs: new Set(lists.flatMap((list) => list?.packs?.map(([name]) => name) ?? [])),
  };
}

export function filesOfFormat1(out: string, entries: string[]): Record<string, string> {
  const { hashes, packs } = listedFiles(out);
  const textOf = (name: string) => readFileSync(path.join(out, name), "utf8");
  const timeOf = (name: string) => statSync(path.join(out, name)).mtimeMs;

  const hasMadeName = (name: string) => {
    const [, epub, singlePage] = /^downloads\/(.+)\.epub$|^(.+)\/single_page\.(?:html|css)$/.exec(name) ?? [];
    if (epub ?? singlePage) return hashes.has(`${epub ?? singlePage}/symbols.json`);
    if (name.endsWith(".md")) return entries.includes("llms.txt") && hashes.has(name.replace(/md$/, "html"));
    if (/^downloads\/.+\.xml$/.test(name)) return /<url>.*\/downloads\/docset(-applications)?\.tgz</.test(textOf(name));
    return packs.has(name) || ALWAYS_MADE.some((pattern) => pattern.test(name));
  };
  /** The files that users are most likely to edit are told by their content. */
  const isUnedited = (name: string) => {
    if (name === "_headers") return RELEASED_HEADERS.includes(hashOf(textOf(name)));
    if (name === "robots.txt") return /^User-agent: \*\nAllow: \/\nSitemap: \S+\n$/.test(textOf(name));
    if (name === "404.html" && !/assets\/not-found-.*<\/html>\s*$/s.test(textOf(name))) return false;
    return timeOf(name) < timeOf(SITE_MARKER) + COPYING_MILLISECONDS;
  };

  const unlisted = pathsBelow(out)
    .filter((name) => entries.includes(name.split("/")[0] ?? "") && !hashes.has(name))
    .filter((name) => hasMadeName(name) && isUnedited(name))
    .map((name) => [name, hashOf(readFileSync(path.join(out, name)))]);
  return Object.fromEntries([...hashes, ...unlisted]);
}
