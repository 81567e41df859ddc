/** The content collections: what conversion writes to `content/manuals/`, and Astro's pages read. */

import { z } from "zod";

export const siteSchema = z.object({
  id: z.literal("site"),
  /** `--site`, with a final slash. */
  url: z.string().optional(),
  /** Each bundled script and style's path from the site's root, by its plain name. */
  assets: z.record(z.string(), z.string()),
  /** Why the upstream manuals are missing, when only the guide could be built. */
  missing: z.object({ problem: z.string(), hint: z.string() }).optional(),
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
  index: z.string().optional(),
  definitions: z.number(),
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

export const bodySchema = z.object({
  html: z.string(),
  description: z.string(),
  landmarks: z.array(z.object({ id: z.string(), text: z.string(), kind: z.string().optional() })),
  /** The node's Info name and its id. */
  name: z.string(),
  anchor: z.string(),
  /** The node's source upstream. */
  source: z.string().optional(),
});

export type SiteData = z.infer<typeof siteSchema>;
export type ManualData = z.infer<typeof manualSchema>;
export type NodeData = z.infer<typeof nodeSchema>;
export type Extent = z.infer<typeof extentSchema>;
export type Body = z.infer<typeof bodySchema>;
