import { availabilityIn, canMatter, OLDEST_IN_USE } from "../../releases/release.ts";
import type { Engine } from "../../search/engine.ts";
import { type MarkedText, occurrencesIn } from "../../search/excerpt.ts";
import {
  type IndexedPage,
  isDefinition,
  lacksDetails,
  type SearchEntry,
  type ShownExample,
} from "../../search/model.ts";
import type { Query } from "../../search/query.ts";
import { addressOfRow, type ResultRow } from "../../search/rows.ts";
import { splitEntry } from "../../search/signs.ts";
import { locateWords, stemOf } from "../../search/words.ts";
import { make } from "../reading/dom.ts";
import { MARK_PARAMETER, MOST_MARKED } from "../reading/matches.ts";
import { root } from "../root.ts";
import type { IsSaved } from "./saved.ts";

export interface RowContext {
  query: Query;
  engine: Engine;
  /** Set while the host cannot be reached. */
  isSaved?: IsSaved | undefined;
  /** The reader's release of Emacs. */
  release: string | undefined;
}

const span = (className: string, ...content: (Node | string)[]) => make("span", { className }, ...content);
const code = (className: string, ...content: (Node | string)[]) => make("code", { className }, ...content);

function marked({ text, marks }: MarkedText): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let done = 0;
  for (const { start, end } of marks) {
    if (start < done) continue;
    parts.push(text.slice(done, start), make("mark", {}, text.slice(start, end)));
    done = end;
  }
  return [...parts, text.slice(done)];
}

/** Highlights the whole query in a title if it is there, and otherwise each word as far as it is typed. */
function markTitle(text: string, { name, patterns, isLiteral }: Query): MarkedText {
  const start = text.toLowerCase().indexOf(name.toLowerCase());
  if (start >= 0) return { text, marks: [{ start, end: start + name.length }] };
  const typed = isLiteral ? [] : patterns.flatMap(({ words }) => words);
  const marks = locateWords(text).flatMap(({ word, start, end }) => {
    if (typed.some((each) => stemOf(each) === stemOf(word))) return { start, end };
    const part = typed.find((each) => word.startsWith(each));
    return part ? { start, end: start + part.length } : [];
  });
  return { text, marks };
}

/** A term is shown as its table writes it, with the arguments around its name. */
function titleOfTerm({ text, kind, term }: SearchEntry, query: Query): HTMLElement {
  const name = kind.isIndexed && kind.group !== "key" ? splitEntry(text).head : text;
  const written = term?.details?.written ?? name;
  const at = written.indexOf(name);
  const [before, after] = at < 0 ? ["", ""] : [written.slice(0, at), written.slice(at + name.length)];
  const own = span("result-name", ...marked(markTitle(name, query)));
  return code("result-title", span("result-arguments", before), own, span("result-arguments", after));
}

function titleOf({ entry, found }: ResultRow, query: Query): HTMLElement {
  if (entry.term && entry.kind.group !== "topic") return titleOfTerm(entry, query);
  const name = span("result-name", ...marked(markTitle(found?.heading || entry.text, query)));
  if ((entry.kind.group === "topic" && !entry.library) || entry.example) return span("result-title", name);
  const rest = entry.arguments ? [" ", span("result-arguments", entry.arguments)] : [];
  return code("result-title", ...(entry.kind.isCall ? ["(", name, ...rest, ")"] : [name, ...rest]));
}

function chapterOf(page: IndexedPage): IndexedPage {
  return page.parent?.parent ? chapterOf(page.parent) : page;
}

function placeOf({ entry, found }: ResultRow): string {
  const { page } = entry;
  if (entry.library || entry.example) return `${page.manual.label} › ${page.section.text}`;
  const isPage = entry === page.section && !found?.heading;
  const steps = [...new Set([chapterOf(page), page])].filter((step) => step.parent && !(isPage && step === page));
  const { label, edition } = page.manual;
  const owners = entry.term?.details?.owners ?? [];
  return [edition ? `${label} ${edition}` : label, ...steps.map(({ section }) => section.text), ...owners].join(" › ");
}

function factsOf(entry: SearchEntry, { engine, release }: RowContext): HTMLElement[] {
  const { since, removed, obsolete, replacement, page, library } = entry;
  const obsolescence = `Obsolete${obsolete && ` since ${obsolete}`}${replacement && `; use ${replacement}`}`;
  const isRetired = page.manual.edition !== undefined && page.manual !== engine.edition;
  // An example has the oldest date that it can be given, however old its code is.
  const isDated = since && canMatter(since) && !(entry.kind.source === "example" && since === OLDEST_IN_USE);
  const isMissing = since && release && availabilityIn({ since, removed }, release) !== "available";
  return [
    isMissing && span("unavailable", `Not in Emacs ${release}`),
    isRetired && span("result-warning", `Last documented in Emacs ${page.manual.edition}`),
    (obsolete || library?.isObsolete) && span("result-warning", obsolescence),
    isDated && span("result-since", `Since ${since}`),
  ].filter((fact) => fact instanceof HTMLElement);
}

/** An index entry has no sentence of its own, and shows its section's. */
function summaryOf(entry: SearchEntry): string {
  if (entry.term) return entry.term.details?.summary ?? "";
  return entry.example?.code ?? (isDefinition(entry) || entry.summary ? entry : entry.page.section).summary;
}

/** A row from the full text tells its page which words to highlight. */
function hrefOf(row: ResultRow): string {
  const address = new URL(addressOfRow(row), root);
  for (const form of row.found?.excerpt.forms.slice(0, MOST_MARKED) ?? [])
    address.searchParams.append(MARK_PARAMETER, form);
  return address.href;
}

/** An example's code, with the names that it teaches marked, and then its result. */
function codeOf({ code: text, names, outcome }: ShownExample): HTMLElement {
  const marks = [...text.matchAll(/[^\s()[\]'`,#"]+/g)].flatMap(({ 0: symbol, index }) =>
    names.includes(symbol) ? { start: index, end: index + symbol.length } : [],
  );
  const result = outcome ? ["\n", span("result-outcome", outcome)] : [];
  return code("result-code", ...marked({ text, marks }), ...result);
}

/** Whether what the row shows lacks a word of the query. */
export function lacksQueryWords({ entry, found }: ResultRow, { patterns }: Query): boolean {
  if (found) return false;
  // A name that is only indexed shows its section's summary, which seldom mentions it. So only the summary counts.
  const title = entry.kind.source === "name" ? "" : entry.text;
  const shown = occurrencesIn(`${title} ${summaryOf(entry)}`, patterns);
  return new Set(shown.map(({ pattern }) => pattern)).size < patterns.length;
}

export function renderRow(row: ResultRow, context: RowContext): HTMLAnchorElement {
  const { entry, found } = row;
  const summary = summaryOf(entry);
  const text = found?.excerpt ?? { text: summary, marks: occurrencesIn(summary, context.query.patterns) };
  const lang = entry.page.manual.language;
  const isPending = lacksDetails(entry);
  const textClass = found ? "result-text excerpt" : isPending ? "result-text pending" : "result-text";
  const place = span("result-place", make("bdi", { dir: "ltr" }, placeOf(row)));
  const link = make(
    "a",
    { className: `search-result ${entry.kind.group}`, href: hrefOf(row) },
    Object.assign(titleOf(row, context.query), { lang }),
    " ",
    span("kind", entry.kind.label),
    " ",
    entry.example ? codeOf(entry.example) : make("span", { className: textClass, lang }, ...marked(text)),
    " ",
    span("result-notes", place, ...factsOf(entry, context).flatMap((fact) => [" ", fact])),
  );
  link.dataset.result = "";
  if (context.isSaved?.(row) === false) {
    link.dataset.unsaved = "";
    place.before(span("result-unsaved", "Not saved"), " ");
  }
  return link;
}
