/** What a library's catalogue says of a book. */

import { createHash } from "node:crypto";
import { lineText, paragraphsText } from "../../../texinfo/text.ts";
import type { Block, Paragraph } from "../../../texinfo/tree.ts";
import { walk } from "../../../texinfo/walk.ts";
import type { SiteManual } from "../../site-manual.ts";
import { LANGUAGE_TAG } from "./conform.ts";

/** What a book takes from outside its manual. */
export interface Imprint {
  siteName: string;
  /** The value of SOURCE_DATE_EPOCH. */
  epoch: string | undefined;
}

export interface Metadata {
  identifier: string;
  title: string;
  subtitles: string[];
  /** "Emacs 30.2". */
  version: string | undefined;
  language: string;
  /** As the title page has them. */
  authorLines: string[];
  authors: string[];
  description: string;
  rights: string;
  modified: string;
  source: { name: string; url: string } | undefined;
}

const YEAR_OF_UNDATED = 2000;
/** A date's year has four digits. */
const LAST_EPOCH = Date.UTC(10_000, 0) / 1000 - 1;

function linesOf(titlePage: Block[], role: Paragraph["role"]): string[] {
  const lines: string[] = [];
  walk(titlePage, (block) => {
    if (block.type === "paragraph" && block.role === role) lines.push(lineText(block.children));
  });
  return lines.filter(Boolean);
}

/** The names in a line such as "by Ann Lee, Bo Ek, Jr. and Cy Ode (cy@example.org), et al." */
function namesIn(line: string): string[] {
  return line
    .replace(/\([^)]*\)|<[^>]*>|\S+@\S+|\bet al\b\.?|\band others\b|^(?:\w+ )?by /gi, "")
    .split(/,(?! *(?:Jr|Sr|Inc|Ltd)\b)|[;&、，]|(?:^| )and /)
    .map((name) => name.trim())
    .filter((name) => /\p{L}/u.test(name));
}

/** A name-based UUID, so that a reader's library takes each new build for the same book. */
function identifierOf(name: string): string {
  const hex = createHash("sha256").update(name).digest("hex");
  return `urn:uuid:${hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5")}`;
}

/** Without SOURCE_DATE_EPOCH, the only date that a manual reliably has is the last year of its copyright. */
function modifiedOf(epoch: string | undefined, copyright: string): string {
  if (epoch && !(/^\d+$/.test(epoch) && Number(epoch) <= LAST_EPOCH))
    throw new Error(`SOURCE_DATE_EPOCH is “${epoch}”, which is not a date in seconds since 1970`);
  const years = copyright.match(/\b(?:19|20)\d\d\b/g)?.map(Number) ?? [YEAR_OF_UNDATED];
  const time = epoch ? Number(epoch) * 1000 : Date.UTC(Math.max(...years), 0);
  return new Date(time).toISOString().replace(".000", "");
}

export function metadataOf(manual: SiteManual, { siteName, epoch }: Imprint, url: string | undefined): Metadata {
  const { model, description } = manual;
  const title = model.title.trim() || model.id;
  const authorLines = linesOf(model.titlePage, "author");
  // A variant such as the "@latin" of "sr@latin" is no part of a language tag.
  const language = model.language.replace(/[@.].*/, "");
  const { copyright, licence, version, blurb } = description;
  return {
    identifier: identifierOf(`${model.infoName}\n${title}`),
    title,
    subtitles: linesOf(model.titlePage, "subtitle"),
    version,
    language: LANGUAGE_TAG.test(language) ? language : "und",
    authorLines,
    authors: [...new Set(authorLines.flatMap(namesIn))],
    description: model.description || blurb,
    rights: [copyright, licence?.name].filter(Boolean).join(" ") || paragraphsText(model.copying),
    modified: modifiedOf(epoch, copyright),
    source: url === undefined ? undefined : { name: siteName, url: new URL(`${model.id}/index.html`, url).href },
  };
}
