import type { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import * as pagefind from "pagefind";
import { Failure } from "../../failure.ts";
import { escapeXml } from "../../html/escape.ts";
import { spacedOut } from "../words.ts";
import type { SearchPassage } from "./passages.ts";

export interface FullTextPage {
  /** From the site's root. */
  path: string;
  document: string;
}

/** Pagefind's ready-made interfaces. */
const UNUSED = /^pagefind-(.*ui|highlight)\.(js|css)$/;
/** Pagefind would split these languages into words, which `spacedOut` has done. Their other words are mostly English. */
const SEGMENTED = /^(zh|ja|th)(?![a-z])/i;
const RUNTIMES = ["pagefind.js", "pagefind-worker.js"];
/** Pagefind panics if it is closed while it answers, so a build that is dropped stops between two such runs of pages. */
const PAGES_AT_ONCE = 100;

function checked<T extends { errors: string[] }>(response: T): T {
  if (response.errors.length > 0) throw new Failure(`Pagefind failed: ${response.errors.join("; ")}`);
  return response;
}

/**
 * The bare text, which Pagefind reads much faster than the real page with its highlighted examples. `manual` is an Info
 * name.
 */
export function documentOf(passages: SearchPassage[], manual: string, isPrimary: boolean): string {
  const weight = isPrimary ? 1 : 0.5;
  // Not `escapeText`: Pagefind would add a full stop to a passage that ends in a bare `"` or `>`, as examples do.
  const body = passages.map(({ anchor, title, lines }) => {
    const heading = `<h2${anchor && ` id="${escapeXml(anchor)}"`} data-pagefind-weight="${3 * weight}">${escapeXml(spacedOut(title))}</h2>`;
    return `${title && heading}<p data-pagefind-weight="${weight}">${escapeXml(spacedOut(lines.join(" ")))}</p>`;
  });
  return `<html><body data-pagefind-filter="manual:${escapeXml(manual)}">${body.join("\n")}</body></html>`;
}

/** No option stops Pagefind from adding a time to its entry file's address, which an offline copy would not have. */
function withoutTimestamp(script: Uint8Array): string {
  return new TextDecoder().decode(script).replace(/`\?ts=\$\{[^}]*\}`/g, '""');
}

/** The files of Pagefind's index of `pages`. It is one index, so that one search covers every manual. */
export async function indexFullText(pages: FullTextPage[], language: string, signal?: AbortSignal) {
  // Pagefind's library does not notice when its process dies, and would wait for ever.
  const death = Promise.withResolvers<never>();
  const watch = (started: unknown) =>
    (started as { process: ChildProcess }).process.on("exit", (code, killer) => {
      if (code !== 0)
        death.reject(
          new Failure(`Pagefind ended with ${killer ?? `status ${code}`}`, "It may have run out of memory."),
        );
    });
  subscribe("child_process", watch);
  const indexing = runPagefind(pages, language, signal);
  unsubscribe("child_process", watch);
  return Promise.race([indexing, death.promise]).finally(pagefind.close);
}

async function runPagefind(pages: FullTextPage[], language: string, signal?: AbortSignal) {
  signal?.throwIfAborted();
  try {
    const { index } = checked(
      await pagefind.createIndex({
        forceLanguage: SEGMENTED.test(language) ? "en" : language.toLowerCase(),
        keepIndexUrl: true,
      }),
    );
    if (!index) throw new Failure("Pagefind made no index");
    for (let start = 0; start < pages.length; start += PAGES_AT_ONCE) {
      const run = pages.slice(start, start + PAGES_AT_ONCE);
      const added = await Promise.all(
        run.map(({ path, document }) => index.addHTMLFile({ url: path, content: document })),
      );
      added.forEach(checked);
      signal?.throwIfAborted();
    }
    // This takes seconds, in which Pagefind says nothing.
    signal?.addEventListener("abort", pagefind.close);
    return checked(await index.getFiles())
      .files.filter(({ path }) => !UNUSED.test(path))
      .map(({ path, content }) => ({
        path: path.replaceAll("\\", "/"),
        content: RUNTIMES.includes(path) ? withoutTimestamp(content) : content,
      }));
  } finally {
    signal?.removeEventListener("abort", pagefind.close);
  }
}
