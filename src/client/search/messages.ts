/** The status line, warnings and hints around the rows. */

import type { Engine, Filter } from "../../search/engine.ts";
import { isDefinition, isLibraryFile, type SearchEntry } from "../../search/model.ts";
import { make } from "../reading/dom.ts";
import { isFromFolder } from "./full-text.ts";
import type { SearchResults } from "./results.ts";

const LONGEST_QUOTED_QUERY = 80;
/** The name of the button that repeats the search. */
export const RETRY = "retry";

/** The panel searches for a button's value when it is pressed. */
const queryButton = (value: string) => make("button", { type: "button", className: "link", value }, value);

export function statusOf({ rows, more, query }: SearchResults): string {
  if (more === "rows") return `${rows.length}+ results`;
  if (rows.length > 0) return rows.length === 1 ? "1 result" : `${rows.length} results`;
  const quoted =
    query.text.length > LONGEST_QUOTED_QUERY ? `${query.text.slice(0, LONGEST_QUOTED_QUERY)}…` : query.text;
  return `Nothing found for “${quoted}”.`;
}

export function warningsOf(
  { fullText, engine, isLibraryMissing, isHowToMissing, areTermsMissing }: SearchResults,
  edition: number | undefined,
): string {
  const notes: string[] = [];
  if (isLibraryMissing) notes.push("Part of the library’s index could not load, so names or summaries may be missing.");
  if (isHowToMissing) notes.push("The index of examples could not load, so questions are answered less well.");
  if (areTermsMissing) notes.push("The terms of the manuals’ tables could not load.");
  if (fullText === "missing") {
    const reason = isFromFolder() ? "needs a web server" : "could not load";
    notes.push(`The full text is missing: its search ${reason}. Names, index entries and headings are still found.`);
  }
  if (fullText === "partial") notes.push("The full text of some pages could not load, so results may be missing.");
  if (!engine.edition && edition !== undefined && engine.index.manuals.some((manual) => manual.edition === edition)) {
    notes.push(`The names of Emacs ${edition} could not load, so these are today’s.`);
  }
  return notes.join(" ");
}

/** It stands above the rows to explain their order, and is there for every query so that they do not move. */
export function offlineNoteOf({ isSaved, displaced }: SearchResults): string {
  if (!isSaved) return "";
  return displaced ? `Offline. Best match, not saved: ${displaced.text}` : "Offline. Saved pages come first.";
}

/** What can be asked, with examples that the site's own manuals answer. */
function hintsFor({ index, library, howTo }: Engine): HTMLElement {
  const { manuals } = index;
  const entries = [...index.entries, ...(library?.common ?? [])];
  // An author's manual may have the reference's name, but never its phrasings.
  const hasReference = manuals[0]?.infoName === "elisp" && howTo !== undefined;
  const mostPopular = (matches: SearchEntry[]) =>
    matches
      .toSorted((a, b) => b.popularity - a.popularity)
      .slice(0, 2)
      .map(({ text }) => text);
  const hints: [string, string[]][] = hasReference
    ? [
        ["A name, or part of one", ["mapcar", "buf name", "1+"]],
        ["A task in your own words", ["read file into string"]],
        ["A key", ["C-x C-f"]],
        ["An exact phrase", ['"regular expression"']],
      ]
    : [
        ["A name, or part of one", mostPopular(entries.filter(isDefinition))],
        [
          "A topic, or any words",
          mostPopular(entries.filter(({ kind, page }) => kind.source === "section" && page.parent)),
        ],
        ["A library", mostPopular(entries.filter(isLibraryFile))],
      ];
  const rows = hints.flatMap(([what, examples]) =>
    examples.length > 0 ? [make("dt", {}, what), make("dd", {}, ...examples.map(queryButton))] : [],
  );
  return make("dl", { className: "search-hints" }, ...rows);
}

/** What to try next. A button with neither a value nor a name drops the filters. */
export function adviceFor(results: SearchResults, { manual, kind }: Filter): HTMLElement[] {
  const { query, engine, rows, isFinal, suggestion, isLibraryMissing, isHowToMissing } = results;
  if (!query.text) return [hintsFor(engine)];
  const isEmpty = isFinal && rows.length === 0;
  const unfiltered = make("button", { type: "button", className: "link" }, "Search without the filters");
  const missing = isLibraryMissing ? "the library" : isHowToMissing && "the examples";
  const retry = make("button", { type: "button", className: "link", name: RETRY }, `Try loading ${missing} again`);
  return [
    isEmpty && make("p", { className: "search-nothing", ariaHidden: "true" }, statusOf(results)),
    suggestion && make("p", {}, "Did you mean ", queryButton(suggestion), "?"),
    isEmpty && (manual || kind !== "all") && make("p", {}, unfiltered),
    isFinal && missing && make("p", {}, retry),
  ].filter((part) => part instanceof HTMLElement);
}
