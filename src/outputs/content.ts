/** What compiling gives: pages and files, and the entries of Astro's three collections. */

import { z } from "zod";
import type { DownloadLink } from "../plan/formats.ts";
import { missingSchema } from "../plan/missing.ts";
import { ROLES } from "../sources/entry.ts";

/** A page before Astro has put its layout around it. */
export interface Page<Props = unknown> {
  /** From the site's root. */
  path: string;
  /** The name of its file in `layouts/`. */
  layout: string;
  title: string;
  /** The id of the manual that it belongs to. */
  manual?: string | undefined;
  /** Whether the sitemap lists it. */
  isListed: boolean;
  /** All else that its layout shows, such as the navigation. Plain data. */
  props: Props;
  html: string;
}

/** A file that is served as it is. */
export interface SiteFile {
  /** From the site's root. */
  path: string;
  content: string | Uint8Array;
  /** Set on a download that the site is to link to. */
  link?: DownloadLink | undefined;
}

export type Output = Page | SiteFile;

/** The one entry of the collection `site`. */
export const siteSchema = z.object({
  /** `--site`, with a final slash. */
  url: z.string().optional(),
  brand: z.object({
    name: z.string(),
    /** Whether the site's owner is also the author of its text. */
    isOwn: z.boolean(),
    /** Whether the site goes by Lispref's name. */
    isUnbranded: z.boolean(),
    logo: z.object({ aspectRatio: z.number() }).optional(),
    home: z.string().optional(),
  }),
  /** Each bundled script and style's path from the site's root, by its plain name. */
  assets: z.record(z.string(), z.string()),
  missing: missingSchema.optional(),
  /** Whether this is only the reference, which `serve` shows while it builds the rest. */
  isPreview: z.boolean().optional(),
  hasExamples: z.boolean(),
  hasDownloads: z.boolean(),
  library: z
    .object({
      /** "Library", or a package's name. */
      label: z.string(),
      /** "Emacs 30.2", "dash 2.19.1". */
      version: z.string(),
      blurb: z.string(),
      isPackage: z.boolean(),
      definitions: z.number(),
    })
    .optional(),
  /** While watching: what is wrong with the source, and whether that keeps the site at its last good state. */
  faults: z.object({ lines: z.array(z.string()), isStale: z.boolean() }).optional(),
});

const link = z.object({ title: z.string(), file: z.string() });

/** An entry of the collection `manuals`. */
export const manualSchema = z.object({
  id: z.string(),
  role: z.enum(ROLES),
  /** Its place among the site's manuals. */
  order: z.number(),
  infoName: z.string(),
  title: z.string(),
  label: z.string(),
  blurb: z.string(),
  language: z.string(),
  /** "Emacs 30.2". */
  version: z.string().optional(),
  copyright: z.string(),
  /** This and the next four are addresses from the manual's folder. */
  notice: z.string().optional(),
  licence: z.object({ name: z.string(), file: z.string() }).optional(),
  chapters: z.array(link.extend({ number: z.string() })),
  indices: z.array(link),
  symbols: z.string().optional(),
  definitions: z.number(),
  /** The path of "What's new", from the site's root. */
  news: z.string().optional(),
});

/** An entry of the collection `pages`. Its id is the page's path. */
export const pageSchema = z.object({
  layout: z.string(),
  title: z.string(),
  manual: z.string().optional(),
  isListed: z.boolean(),
  /** The file that holds the page's props and HTML, from Astro's root. In the entries, these would take gigabytes. */
  body: z.string(),
});

export type SiteData = z.infer<typeof siteSchema>;
export type ManualData = z.infer<typeof manualSchema>;
export type PageData = z.infer<typeof pageSchema>;

export interface Entry<Data> {
  id: string;
  digest: string;
  data: Data;
}
