/** Which of the site's pages a docset holds, and what it is called. */

import unidecode from "unidecode";
import type { LibraryFile } from "../../../library/model.ts";
import { siteNameOf } from "../../../plan/brand.ts";
import type { Site } from "../../site.ts";

export interface Docset {
  title: string;
  /** Names its folder and its feed. Dash and Zeal take a docset's name from the feed's, with `_` for a space. */
  fileName: string;
  /** From the site's root. */
  archive: string;
  /** What the site calls it. */
  noun: string;
  /** Whether it has the manuals and the examples. */
  isMain: boolean;
  holds(file: LibraryFile): boolean;
}

const LONGEST_FILE_NAME = 60;

/** It is "" for a title in another script than Latin, which would be garbled in ASCII. */
function fileNameOf(title: string): string {
  if (/(?!\p{Script=Latin})\p{L}/u.test(title)) return "";
  const words = unidecode(title.replace(/['’]/g, "")).match(/[a-z0-9]+(?:[.-][a-z0-9]+)*/gi) ?? [];
  return words
    .join("_")
    .slice(0, LONGEST_FILE_NAME)
    .replace(/[_.-]$/, "");
}

export function wholeDocset(site: Site): Docset {
  const title = siteNameOf(site.plan.brand, site.describeManuals(), site.describeLibrary());
  const shortName = site.library?.model.packageName ?? site.current[0]?.id ?? "";
  const fileName = fileNameOf(title) || fileNameOf(shortName) || "Manual";
  return { title, fileName, archive: "downloads/docset.tgz", noun: "Docset", isMain: true, holds: () => true };
}

/** The first keeps the name of the whole, so that those who have subscribed to it go on getting updates. */
export function splitDocset(whole: Docset): Docset[] {
  return [
    { ...whole, holds: (file) => file.isForProgrammers },
    {
      title: `${whole.title} Applications`,
      fileName: `${whole.fileName}_Applications`,
      archive: "downloads/docset-applications.tgz",
      noun: "Applications docset",
      isMain: false,
      holds: (file) => !file.isForProgrammers,
    },
  ];
}
