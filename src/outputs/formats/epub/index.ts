/** `downloads/<manual>.epub`: each current manual as an EPUB 3 book, which older readers can open too. */

import { type Zippable, zipSync } from "fflate";
import { siteNameOf } from "../../../plan/brand.ts";
import { nodeInputs } from "../../pages/nodes.ts";
import type { Site } from "../../site.ts";
import type { SiteManual } from "../../site-manual.ts";
import type { Trace } from "../../task.ts";
import type { FormatBatch } from "../common/rendered.ts";
import { renderedManual } from "../common/rendered.ts";
import { bundleStyles } from "../common/stylesheet.ts";
import { Links } from "./links.ts";
import { type Imprint, metadataOf } from "./metadata.ts";
import { contentsOfBook, NAVIGATION_FILE, NCX_FILE, navigationDocument, ncxDocument } from "./navigation.ts";
import { BOOK_FOLDER, CONTAINER, PACKAGE_FILE, packageDocument } from "./package.ts";
import { embedPictures } from "./pictures.ts";
import { sectionsOf } from "./sections.ts";
import { intoDocuments } from "./split.ts";
import { STYLESHEET_FILE, xhtmlDocument } from "./xml.ts";

/** Reading systems lag years behind browsers, so the styles keep their oldest spelling. */
const STYLE_TARGETS = ["ie9"];

function zip(files: Map<string, string | Uint8Array>): Uint8Array {
  // The format wants this file first, and not compressed.
  const entries: Zippable = {
    mimetype: [Buffer.from("application/epub+zip"), { level: 0 }],
    "META-INF/container.xml": Buffer.from(CONTAINER),
  };
  for (const [name, content] of files)
    entries[`${BOOK_FOLDER}/${name}`] = typeof content === "string" ? Buffer.from(content) : [content, { level: 0 }];
  // A zip file holds local time, so a local date gives the same bytes in every time zone.
  return zipSync(entries, { level: 4, mtime: new Date(2000, 0, 1, 12) });
}

async function makeBook(site: Site, manual: SiteManual, imprint: Imprint, trace: Trace): Promise<Uint8Array> {
  const { model } = manual;
  const { pages, images } = await renderedManual(site, manual, trace);
  const metadata = metadataOf(manual, imprint, site.plan.url);
  const links = new Links(site);
  const documents = intoDocuments(sectionsOf(model, pages, metadata, links));
  links.resolve(documents);
  const pictures = await embedPictures(documents, images);
  const contents = contentsOfBook(model, pages, documents, links);

  const files = new Map<string, string | Uint8Array>([
    [PACKAGE_FILE, packageDocument(metadata, documents, pictures, contents)],
    [NAVIGATION_FILE, navigationDocument(metadata, contents)],
    [NCX_FILE, ncxDocument(metadata, contents)],
    [STYLESHEET_FILE, await bundleStyles("epub", STYLE_TARGETS, site, trace)],
  ]);
  for (const { file, title, kind, content } of documents) {
    files.set(file, xhtmlDocument(title, metadata.language, kind === "text" ? "bodymatter" : "frontmatter", content));
  }
  for (const { file, bytes } of pictures) files.set(file, bytes);
  return zip(files);
}

export function epub(site: Site): FormatBatch[] {
  const { brand, url, epoch } = site.plan;
  const siteName = siteNameOf(brand, site.describeManuals(), site.describeLibrary());
  const imprint = { siteName, epoch };
  return site.current.map((manual) => ({
    manual,
    name: `EPUB of ${manual.id}`,
    inputs: [nodeInputs(site, manual), manual.description, url, imprint],
    async *run(trace) {
      const content = await makeBook(site, manual, imprint, trace);
      const link = { label: "EPUB", manual: manual.id, bytes: content.length };
      yield { path: `downloads/${manual.id}.epub`, content, link };
    },
  }));
}
