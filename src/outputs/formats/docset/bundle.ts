/** The files of one docset, in Dash's layout. */

import { setImmediate } from "node:timers/promises";
import type { SiteFile } from "../../content.ts";
import type { Site } from "../../site.ts";
import type { Trace } from "../../task.ts";
import { renderedManual } from "../common/rendered.ts";
import { adapt } from "./adapt.ts";
import type { Docset } from "./docset.ts";
import { documentOf, STYLESHEET } from "./frame.ts";
import { frontPage } from "./front-page.ts";
import { docsetIcons, propertyList } from "./metadata.ts";
import { type DocsetPage, examplePages, libraryPages, manualPages, pathsIn, unlisted } from "./pages.ts";
import { type PlacedEntry, searchIndexOf } from "./search-index.ts";
import { docsetStyles } from "./styles.ts";

/** By path from `Documents/`. */
async function* documentsOf(docset: Docset, site: Site, trace: Trace): AsyncGenerator<DocsetPage | SiteFile> {
  yield { path: STYLESHEET, content: await docsetStyles(site, trace) };
  yield unlisted(frontPage(docset, site), {});
  for (const manual of docset.isMain ? site.current : []) {
    const { pages, images } = await renderedManual(site, manual, trace);
    yield* manualPages(manual, pages, docset, site);
    for (const [address, content] of images) yield { path: `${manual.id}/${address}`, content };
  }
  yield* libraryPages(docset, site);
  if (docset.isMain) yield* examplePages(docset, site);
}

export async function* bundleFiles(docset: Docset, site: Site, trace: Trace): AsyncGenerator<SiteFile> {
  const root = `${docset.fileName}.docset`;
  const resources = `${root}/Contents/Resources`;
  for await (const { path, content } of docsetIcons(site, trace)) yield { path: `${root}/${path}`, content };
  yield { path: `${root}/Contents/Info.plist`, content: propertyList(docset, site) };

  const surroundings = { site, paths: pathsIn(docset, site) };
  const placed: PlacedEntry[] = [];
  for await (const document of documentsOf(docset, site, trace)) {
    if (!("page" in document)) {
      yield { path: `${resources}/Documents/${document.path}`, content: document.content };
      continue;
    }
    const { page, frame, entries, contents } = document;
    const { content, ids } = adapt(page, contents, surroundings);
    // An index entry may stand in text that no page shows.
    for (const entry of entries) placed.push({ entry, page: page.path, id: ids.has(entry.id) ? entry.id : "" });
    yield { path: `${resources}/Documents/${page.path}`, content: documentOf({ ...page, content }, frame) };
    // This lets zlib start on its next piece, and a request to stop be heard.
    await setImmediate(undefined, { signal: trace.signal });
  }
  yield { path: `${resources}/docSet.dsidx`, content: searchIndexOf(placed) };
}
