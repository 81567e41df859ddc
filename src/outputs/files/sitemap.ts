/** `sitemap.xml` and `robots.txt`, for a site whose address is known. */

import { escapeXml } from "../../html/escape.ts";
import type { Entry, PageData, SiteFile } from "../content.ts";

export function* sitemapFiles(url: string | undefined, pages: Entry<PageData>[]): Generator<SiteFile> {
  if (!url) return;
  const paths = pages.filter(({ data }) => data.isListed).map(({ id }) => id);
  const entries = paths.map((path) => `<url><loc>${escapeXml(url + path)}</loc></url>\n`).join("");
  yield {
    path: "sitemap.xml",
    content: `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries}</urlset>\n`,
  };
  // Crawlers look for this file only at a host's root.
  if (new URL(url).pathname === "/") {
    yield { path: "robots.txt", content: `User-agent: *\nAllow: /\nSitemap: ${url}sitemap.xml\n` };
  }
}
