/** A page's body file: its props as front matter, one to a line, and then its HTML. */

import type { Page } from "./content.ts";

/** From Astro's root. build/content-folder.ts says what it holds. */
export const CONTENT_FOLDER = "content/compiled";

const FENCE = "---\n";

export function formatBody({ layout, title, manual, isListed, props, html }: Page): string {
  let frontMatter = "";
  for (const [name, value] of Object.entries({ layout, title, manual, isListed, ...(props as object) })) {
    if (value !== undefined) frontMatter += `${name}: ${JSON.stringify(value)}\n`;
  }
  return FENCE + frontMatter + FENCE + html;
}

export function parseBody(text: string): Pick<Page, "props" | "html"> {
  const end = text.indexOf(`\n${FENCE}`);
  const props: Record<string, unknown> = {};
  for (const line of text.slice(FENCE.length, end).split("\n")) {
    const colon = line.indexOf(":");
    props[line.slice(0, colon)] = JSON.parse(line.slice(colon + 1));
  }
  return { props, html: text.slice(end + 1 + FENCE.length) };
}
