/** The pictures of a book, each as a file of a kind that every reader shows. */

import path from "node:path";
import { unescape as percentDecoded } from "node:querystring";
import { element } from "../../../html/hast.ts";
import type { BookDocument } from "./model.ts";

export interface BookPicture {
  file: string;
  mediaType: string;
  bytes: Uint8Array;
}

const MEDIA_TYPES: Record<string, string> = { ".png": "image/png", ".jpg": "image/jpeg", ".gif": "image/gif" };

/** Twice the size that a drawing asks for, since e-paper has small pixels. */
const DRAWING_DENSITY = 144;
const LONGEST_SIDE = 2000;

function embeddedBytes(address: string): Buffer | undefined {
  const [, header, data] = /^data:([^,]*),(.*)$/is.exec(address) ?? [];
  if (header === undefined || data === undefined) return undefined;
  return Buffer.from(percentDecoded(data), /;base64$/i.test(header) ? "base64" : "utf8");
}

/**
 * SVG is drawn too. EPUB allows only a strict part of it, without the scripts, doctypes and remote fonts that real
 * files have, and many readers show less than that. The result is undefined for a damaged picture.
 */
async function asPng(bytes: Buffer): Promise<Buffer | undefined> {
  const { default: sharp } = await import("sharp");
  return sharp(bytes, { density: DRAWING_DENSITY })
    .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: "inside", withoutEnlargement: true })
    .png()
    .toBuffer()
    .catch(() => undefined);
}

/** Points the `img` elements of `documents` to the files that it returns. `images` are the manual's published ones. */
export async function embedPictures(documents: BookDocument[], images: Map<string, Buffer>): Promise<BookPicture[]> {
  const uses = documents.flatMap((document) => document.images);
  const pictures: BookPicture[] = [];
  for (const [address, elements] of Map.groupBy(uses, ({ properties }) => String(properties.src))) {
    const source = images.get(address) ?? embeddedBytes(address);
    const extension = images.has(address) ? path.extname(address) : "";
    const mediaType = MEDIA_TYPES[extension];
    const bytes = mediaType ? source : source && (await asPng(source));
    const file = `images/picture${pictures.length + 1}${mediaType ? extension : ".png"}`;
    if (bytes) pictures.push({ file, mediaType: mediaType ?? "image/png", bytes });
    for (const image of elements) {
      const { id, alt } = image.properties;
      if (bytes) image.properties.src = file;
      else Object.assign(image, element("span", { id }, `[${alt || "picture"}]`));
    }
  }
  return pictures;
}
