/** The content collections: what conversion writes to `content/manuals/`, and Astro's pages read. */

import { z } from "zod";

export const siteSchema = z.object({
  id: z.literal("site"),
  /** `--site`, with a final slash. */
  url: z.string().optional(),
  /** Each bundled script and style's path from the site's root, by its plain name. */
  assets: z.record(z.string(), z.string()),
  /** Set when upstream's sources could not be had, so that only the guide was built. */
  missing: z.boolean().optional(),
});

export const manualSchema = z.object({
  id: z.string(),
  order: z.number(),
  infoName: z.string(),
  title: z.string(),
  label: z.string(),
  blurb: z.string(),
  language: z.string(),
  /** "Emacs 30.2". */
  version: z.string().optional(),
  /** The major version of an edition of the reference. */
  edition: z.number().optional(),
  isOld: z.boolean(),
  copyright: z.string(),
  /** Addresses from the manual's folder. */
  notice: z.string().optional(),
  licence: z.object({ name: z.string(), file: z.string() }).optional(),
  indices: z.array(z.object({ title: z.string(), file: z.string() })),
  symbols: z.string().optional(),
  definitions: z.number(),
  /** The path of "What's new", from the site's root. */
  news: z.string().optional(),
});

/** Where a page's body is in `bodies.jsonl`. In the entries themselves, bodies would swamp Astro's data store. */
const extentSchema = z.object({ offset: z.number(), length: z.number() });

export const nodeSchema = z.object({
  /** The page's path from the site's root. */
  id: z.string(),
  order: z.number(),
  manual: z.string(),
  file: z.string(),
  title: z.string(),
  number: z.string(),
  /** The parent's file. */
  parent: z.string().optional(),
  body: extentSchema,
});

/** A page that the site adds to a manual. */
export const articleSchema = z.object({
  id: z.string(),
  kind: z.enum(["symbols", "history"]),
  manual: z.string(),
  /** The path of the node that it stands under. */
  under: z.string(),
  title: z.string(),
  body: extentSchema,
});

/** A node in one edition of the reference, or its `nearest` ancestor there. */
const counterpartSchema = z.object({ path: z.string(), nearest: z.boolean() });

export const bodySchema = z.object({
  html: z.string(),
  description: z.string(),
  landmarks: z.array(z.object({ id: z.string(), text: z.string(), kind: z.string().optional() })),
  /** Newest first. */
  editions: z.array(counterpartSchema),
  /** For a node: its Info name, its id, its source upstream and the path of its history. */
  node: z
    .object({ name: z.string(), id: z.string(), source: z.string().optional(), history: z.string().optional() })
    .optional(),
});

export type ArticleData = z.infer<typeof articleSchema>;
export type Counterpart = z.infer<typeof counterpartSchema>;
export type SiteData = z.infer<typeof siteSchema>;
export type ManualData = z.infer<typeof manualSchema>;
export type NodeData = z.infer<typeof nodeSchema>;
export type Extent = z.infer<typeof extentSchema>;
export type Body = z.infer<typeof bodySchema>;
