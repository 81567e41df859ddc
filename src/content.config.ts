// The same as in astro:content, whose whole runtime Astro would compile to read this file.
import { defineCollection } from "astro/content/config";
import { compiled } from "./astro/loader.ts";
import { manualSchema, pageSchema, siteSchema } from "./outputs/content.ts";

export const collections = {
  site: defineCollection({ loader: compiled("site"), schema: siteSchema }),
  manuals: defineCollection({ loader: compiled("manuals"), schema: manualSchema }),
  pages: defineCollection({ loader: compiled("pages"), schema: pageSchema }),
};
