/** The package document, which describes the book, lists its files and gives their order. */

import type { Element } from "hast";
import { element } from "../../../html/hast.ts";
import type { Metadata } from "./metadata.ts";
import type { BookDocument } from "./model.ts";
import { type BookContents, NAVIGATION_FILE, NCX_FILE } from "./navigation.ts";
import type { BookPicture } from "./pictures.ts";
import { STYLESHEET_FILE, xmlDocument } from "./xml.ts";

export const BOOK_FOLDER = "EPUB";
export const PACKAGE_FILE = "package.opf";

export const CONTAINER = xmlDocument(
  element("container", { xmlns: "urn:oasis:names:tc:opendocument:xmlns:container", version: "1.0" }, [
    element("rootfiles", {}, [
      element("rootfile", {
        "full-path": `${BOOK_FOLDER}/${PACKAGE_FILE}`,
        "media-type": "application/oebps-package+xml",
      }),
    ]),
  ]),
);

const XHTML = "application/xhtml+xml";
/** The landmarks that EPUB 2's guide calls otherwise. */
const GUIDE_TYPES: Record<string, string> = { titlepage: "title-page", bodymatter: "text" };

const property = (name: string, value: string) => element("meta", { property: name }, value);

/** It claims no text for pictures, since an author may have given none, and a file's name then stands in. */
function accessibilityOf(has: { pictures: boolean; animations: boolean; math: boolean; index: boolean }): Element[] {
  const modes = has.pictures ? ["textual", "visual"] : ["textual"];
  const features = ["tableOfContents", "structuralNavigation", "readingOrder", "displayTransformability"];
  if (has.math) features.push("MathML");
  if (has.index) features.push("index");
  const summary = "Reflowable text with headings and a table of contents. No meaning depends on the text's colour.";
  return [
    ...modes.map((mode) => property("schema:accessMode", mode)),
    property("schema:accessModeSufficient", modes.join(",")),
    ...features.map((feature) => property("schema:accessibilityFeature", feature)),
    property("schema:accessibilityHazard", has.animations ? "unknown" : "none"),
    property("schema:accessibilitySummary", summary),
  ];
}

function describe({ identifier, title, language, authors, description, rights, source, modified }: Metadata) {
  const optional = Object.entries({ description, rights, source: source?.url });
  return [
    element("dc:identifier", { id: "identifier" }, identifier),
    element("dc:title", {}, title),
    element("dc:language", {}, language),
    ...authors.map((name) => element("dc:creator", {}, name)),
    ...optional.flatMap(([name, value]) => (value?.trim() ? element(`dc:${name}`, {}, value) : [])),
    property("dcterms:modified", modified),
  ];
}

export function packageDocument(
  metadata: Metadata,
  documents: BookDocument[],
  pictures: BookPicture[],
  { landmarks }: BookContents,
): string {
  const idOf = (file: string) => file.replace(/\W/g, "-");
  const item = (href: string, mediaType: string, properties?: string) =>
    element("item", { id: idOf(href), href, "media-type": mediaType, properties });
  const accessibility = accessibilityOf({
    pictures: pictures.length > 0,
    animations: pictures.some(({ mediaType }) => mediaType === "image/gif"),
    math: documents.some(({ hasMath }) => hasMath),
    index: landmarks.some(({ type }) => type === "index"),
  });
  const firstOfText = documents.findIndex(({ kind }) => kind === "text");
  const order = documents.map(({ file }) => file).toSpliced(firstOfText, 0, NAVIGATION_FILE);
  const spine = order.map((file) => element("itemref", { idref: idOf(file) }));
  const guide = landmarks.map(({ type, label, href }) =>
    element("reference", { type: GUIDE_TYPES[type] ?? type, title: label, href }),
  );
  const root = { xmlns: "http://www.idpf.org/2007/opf", version: "3.0", "unique-identifier": "identifier" };
  return xmlDocument(
    element("package", { ...root, "xml:lang": metadata.language }, [
      element("metadata", { "xmlns:dc": "http://purl.org/dc/elements/1.1/" }, [
        ...describe(metadata),
        ...accessibility,
      ]),
      element("manifest", {}, [
        item(NAVIGATION_FILE, XHTML, "nav"),
        item(NCX_FILE, "application/x-dtbncx+xml"),
        item(STYLESHEET_FILE, "text/css"),
        ...documents.map(({ file, hasMath }) => item(file, XHTML, hasMath ? "mathml" : undefined)),
        ...pictures.map(({ file, mediaType }) => item(file, mediaType)),
      ]),
      element("spine", { toc: idOf(NCX_FILE) }, spine),
      element("guide", {}, guide),
    ]),
  );
}
