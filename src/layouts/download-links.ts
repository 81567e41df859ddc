/** The files of `--formats`. A build renders the pages that ask for them last, and never reuses those. */

import { root } from "astro:config/server";
import { readFileSync } from "node:fs";
import { CONTENT_FOLDER } from "../outputs/body.ts";
import { DOWNLOADS_FILE, type Download } from "../plan/formats.ts";
import { site } from "./site.ts";

/** Only for a manual's contents and for offline.html. */
export function listDownloads(): Download[] {
  return site.hasDownloads
    ? JSON.parse(readFileSync(new URL(`${CONTENT_FOLDER}/${DOWNLOADS_FILE}`, root), "utf8"))
    : [];
}
