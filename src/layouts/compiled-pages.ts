/** From the entries of the collection `pages` to their layouts. */

import { root, srcDir } from "astro:config/server";
import { type CollectionEntry, getCollection } from "astro:content";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { AstroInstance } from "astro";
import { digestOf } from "../digest.ts";
import { parseBody } from "../outputs/body.ts";
import type { Page } from "../outputs/content.ts";

const ROOT = fileURLToPath(root);
/** Under `astro build`, a dev server may be writing to the same content folder. */
const MAY_BE_SHARED = !import.meta.env.DEV && srcDir.href.startsWith(root.href);
const LAYOUTS = import.meta.glob<AstroInstance>("./*.astro", { eager: true });

/** The static paths of a route: each page whose path matches `pattern`, with the first group as `parameter`. */
export async function pathsMatching(pattern: RegExp, parameter: string) {
  return (await getCollection("pages")).flatMap((entry) => {
    const value = pattern.exec(entry.id)?.[1];
    return value ? { params: { [parameter]: value }, props: { entry } } : [];
  });
}

/** Reads the body that an entry names. */
export function openPage({ id, digest, data }: CollectionEntry<"pages">) {
  const body = readFileSync(ROOT + data.body, "utf8");
  if (MAY_BE_SHARED && digestOf(body) !== digest)
    throw new Error(`${data.body} changed during the build. Build again.`);
  const Layout = LAYOUTS[`./${data.layout}.astro`]?.default;
  if (!Layout) throw new Error(`${id} asks for the layout ${data.layout}, which is not in src/layouts`);
  const page: Page = { ...data, path: id, ...parseBody(body) };
  return { Layout, page };
}
