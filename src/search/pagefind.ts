import * as pagefind from "pagefind";
import { Failure } from "../failure.ts";

export interface FullTextPage {
  /** From the site's root. */
  path: string;
  html: string;
}

function checked<T extends { errors: string[] }>(response: T): T {
  if (response.errors.length > 0) throw new Failure(`Pagefind failed: ${response.errors.join("; ")}`);
  return response;
}

/** Writes Pagefind's index of `pages` to `folder`. */
export async function writeFullTextIndex(pages: FullTextPage[], folder: string): Promise<void> {
  try {
    const { index } = checked(await pagefind.createIndex({ forceLanguage: "en" }));
    if (!index) throw new Failure("Pagefind made no index");
    for (const { path, html } of pages) {
      checked(await index.addHTMLFile({ url: path, content: `<html><body>${html}</body></html>` }));
    }
    checked(await index.writeFiles({ outputPath: folder }));
  } finally {
    await pagefind.close();
  }
}
