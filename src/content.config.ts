import { defineCollection } from "astro:content";
import { existsSync, readFileSync } from "node:fs";
import { CONTENT_FOLDER } from "./site/bodies.ts";
import { articleSchema, manualSchema, nodeSchema, siteSchema } from "./site/schema.ts";

/** Empty before the first conversion, so that the type checker can run on a fresh checkout. */
const converted = (name: string) => (): { id: string }[] => {
  const file = `${CONTENT_FOLDER}/${name}.json`;
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : [];
};

export const collections = {
  site: defineCollection({ loader: converted("site"), schema: siteSchema }),
  manuals: defineCollection({ loader: converted("manuals"), schema: manualSchema }),
  articles: defineCollection({ loader: converted("articles"), schema: articleSchema }),
  nodes: defineCollection({ loader: converted("nodes"), schema: nodeSchema }),
};
