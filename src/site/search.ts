import path from "node:path";
import { writeFullTextIndex } from "../search/pagefind.ts";
import type { ConvertedSite } from "./convert.ts";
import type { Folder } from "./folder.ts";

/** Writes all that search loads. */
export async function writeSearch(site: ConvertedSite, files: Folder): Promise<void> {
  await writeFullTextIndex(site.pages, path.join(files.path, "pagefind"));
}
