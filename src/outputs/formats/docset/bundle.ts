/** The files of one docset, in Dash's layout. */

import type { SiteFile } from "../../content.ts";
import type { Site } from "../../site.ts";
import type { Trace } from "../../task.ts";
import { renderedManual, takeTurns } from "../common/rendered.ts";
import { adapt } from "./adapt.ts";
import { databaseOf } from "./database.ts";
import { documentOf, STYLESHEET } from "./frame.ts";
import { frontPage } from "./front-page.ts";
import { docsetIcons, propertyList } from "./metadata.ts";
import { type DocsetPage, examplePages, libraryPages, manualPages, pathsIn, unlisted } from "./pages.ts";
import { type PlacedEntry, rowsOf } from "./search-index.ts";
import { docsetStyles } from "./styles.ts";
import type { Volume } from "./volume.ts";

/** By path from `Documents/`. */
async function* documentsOf(volume: Volume, site: Site, trace: Trace): AsyncGenerator<DocsetPage | SiteFile> {
  yield { path: STYLESHEET, content: await docsetStyles(site, trace) };
  yield unlisted(frontPage(volume, site), {});
  for (const manual of volume.isMain ? site.current : []) {
    const { pages, images } = await renderedManual(site, manual, trace);
    yield* manualPages(manual, pages, volume, site);
    for (const [address, content] of images) yield { path: `${manual.id}/${address}`, content };
  }
  yield* libraryPages(volume, site);
  if (volume.isMain) yield* examplePages(volume, site);
}

export async function* bundleFiles(volume: Volume, site: Site, trace: Trace): AsyncGenerator<SiteFile> {
  const root = `${volume.fileName}.docset`;
  const resources = `${root}/Contents/Resources`;
  for await (const { path, content } of docsetIcons(site, trace)) yield { path: `${root}/${path}`, content };
  yield { path: `${root}/Contents/Info.plist`, content: propertyList(volume, site) };

  const surroundings = { site, paths: pathsIn(volume, site) };
  const placed: PlacedEntry[] = [];
  for await (const document of documentsOf(volume, site, trace)) {
    if (!("page" in document)) {
      yield { path: `${resources}/Documents/${document.path}`, content: document.content };
      continue;
    }
    const { page, frame, entries, contents } = document;
    const { content, ids } = adapt(page, contents, surroundings);
    // An index entry may stand in text that no page shows.
    for (const entry of entries) placed.push({ entry, page: page.path, id: ids.has(entry.id) ? entry.id : "" });
    yield { path: `${resources}/Documents/${page.path}`, content: documentOf({ ...page, content }, frame) };
    await takeTurns();
  }
  yield { path: `${resources}/docSet.dsidx`, content: databaseOf(rowsOf(placed)) };
}
