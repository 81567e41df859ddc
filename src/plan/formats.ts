/** The formats that `--formats` asks for, and how the site links to their files. */

import { checkChoices } from "../sources/select.ts";

export const FORMAT_NAMES = ["page", "markdown", "epub", "docset"] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

/** What the site says of a file that it links to. */
export interface DownloadLink {
  /** "EPUB". */
  label: string;
  /** The id of the manual that it holds. Without one, it holds them all. */
  manual?: string;
  /** Its size, with that of the files that it leads to. */
  bytes: number;
}

export type Download = DownloadLink & { path: string };

/** In the content folder. The downloads are made while Astro renders, too late to be in a collection. */
export const DOWNLOADS_FILE = "downloads.json";

export function chosenFormats(names: string[] | undefined): FormatName[] {
  if (names === undefined) return [];
  checkChoices("--formats", "format", names, [...FORMAT_NAMES, "all"]);
  return FORMAT_NAMES.filter((name) => names.includes(name) || names.includes("all"));
}
