/** A page's body file: its facts as front matter, one to a line, and then its HTML. */

import type { Page } from "./content.ts";

const FENCE = "---\n";

export function formatBody({ layout, title, manual, isListed, facts, html }: Page): string {
  let frontMatter = "";
  for (const [name, value] of Object.entries({ layout, title, manual, isListed, ...(facts as object) })) {
    if (value !== undefined) frontMatter += `${name}: ${JSON.stringify(value)}\n`;
  }
  return FENCE + frontMatter + FENCE + html;
}

export function parseBody(text: string): Pick<Page, "facts" | "html"> {
  const end = text.indexOf(`\n${FENCE}`);
  const facts: Record<string, unknown> = {};
  for (const line of text.slice(FENCE.length, end).split("\n")) {
    const colon = line.indexOf(":");
    facts[line.slice(0, colon)] = JSON.parse(line.slice(colon + 1));
  }
  return { facts, html: text.slice(end + 1 + FENCE.length) };
}
