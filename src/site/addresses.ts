/** The files that list the site's pages: for search engines, and for the 404 page. */

import { pathOf } from "../manual/address.ts";
import type { ConvertedSite } from "./convert.ts";
import type { Folder } from "./folder.ts";
import { isOldEdition } from "./manuals.ts";

/** `addresses.json`, which client/not-found/guess.ts reads. */
export interface Addresses {
  /** Each manual's files, the current manuals first. */
  manuals: [id: string, files: string[]][];
  /** The reference's former files, and where their text is now. */
  moved: [file: string, path: string][];
}

function listAddresses({ manuals, history }: ConvertedSite): Addresses {
  const { newest, editions, lineage } = history;
  const current = new Set(newest?.manual.nodes.map(({ file }) => file));
  const moved = new Map<string, string>();
  for (const { manual } of editions) {
    for (const node of manual.nodes.filter(({ file }) => !current.has(file))) {
      const successor = newest && lineage.nodeIn(node, newest);
      moved.set(node.file, successor ? pathOf(newest.manual, successor) : pathOf(manual, node));
    }
  }
  return {
    manuals: manuals.map(({ manual }) => [manual.id, [...manual.targets.values()].map(({ file }) => file)]),
    moved: [...moved],
  };
}

const escapeXml = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Older editions are left out: their canonical links lead to the current one. */
function sitemap(url: string, { manuals, articlePaths }: ConvertedSite): string {
  const nodes = manuals.flatMap(({ entry, manual }) =>
    isOldEdition(entry) ? [] : manual.nodes.map((node) => pathOf(manual, node)),
  );
  const entries = ["index.html", ...nodes, ...articlePaths].map(
    (path) => `<url><loc>${escapeXml(url + path)}</loc></url>\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join("")}</urlset>\n`;
}

export function writeAddresses(site: ConvertedSite, files: Folder): void {
  files.writeJson("addresses.json", listAddresses(site));
  if (!site.url) return;
  files.write("sitemap.xml", sitemap(site.url, site));
  // Crawlers look for this file only at a host's root.
  if (new URL(site.url).pathname === "/")
    files.write("robots.txt", `User-agent: *\nAllow: /\nSitemap: ${site.url}sitemap.xml\n`);
}
