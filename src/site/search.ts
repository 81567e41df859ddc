import path from "node:path";
import { writeFullTextIndex } from "../search/pagefind.ts";
import type { ConvertedPage } from "./convert.ts";
import type { Folder } from "./folder.ts";

/** Writes all that search loads. */
export async function writeSearch(pages: ConvertedPage[], files: Folder): Promise<void> {
  await writeFullTextIndex(pages, path.join(files.path, "pagefind"));
}
