import type { Entry, PageData } from "../content.ts";
import type { Site } from "../site.ts";
import type { Batch } from "../task.ts";

/** An output of the site besides its pages. It is made after them, and gets their entries. */
export type Format = (site: Site, pages: Entry<PageData>[]) => Batch[];

/** A format that `--formats` names. Its files are no part of the offline copy: see `isDownload`. */
export type DownloadFormat = (site: Site) => Batch[];

/** The most that Cloudflare Pages takes. */
export const LARGEST_FILE = 25 * 2 ** 20;
