/**
 * Answers a query from the index, and from what has been loaded of the library and the examples. This covers the first
 * two layers of search: names (names.ts) and topics (topics.ts). The third layer is the full text.
 */

import { fuse } from "./fusion.ts";
import { HowToEntries } from "./how-to.ts";
import { LibraryEntries } from "./library.ts";
import {
  definitionsOf,
  type EntryTest,
  type IndexedPage,
  identityOf,
  isDefinition,
  isNamed,
  lacksDetails,
  type ManualInfo,
  pathOfPage,
  type SearchEntry,
  type SearchIndex,
} from "./model.ts";
import { NameIndex, type NameMatches } from "./names.ts";
import { InvertedIndex } from "./postings.ts";
import type { Query } from "./query.ts";
import { isInEmacsLibrary, MOST_ROWS, mergeInexact, type ResultRow, withoutRepeats } from "./rows.ts";
import { loadingOnce, type Tables, termsFrom } from "./storage/read.ts";
import {
  EXAMPLES,
  LIBRARY_DETAILS,
  LIBRARY_NAMES,
  PHRASINGS,
  SAME_SUMMARY,
  TERM_DETAILS,
  TERMS,
} from "./storage/tables.ts";
import { scoreTopics } from "./topics.ts";
import type { QueryWord } from "./vocabulary.ts";
import { termsOf } from "./words.ts";

/** The choices of the kind filter. `index` searches only the names layer, and `text` only the full text. */
export const KINDS = ["all", "index", "function", "variable", "key", "topic", "example", "text"] as const;

export interface Filter {
  /** An Info name, or "" for all manuals. */
  manual: string;
  kind: (typeof KINDS)[number];
}

export const NO_FILTER: Filter = { manual: "", kind: "all" };

/** What joins the index on demand: the library's rare names, its summaries, the examples and phrasings, or the terms. */
export type Supplement = "names" | "summaries" | "howTo" | "terms";

/** How many examples of a name follow its definition. */
const EXAMPLES_OF_NAME = 2;
/** A question is taken as answered if one of the first topics has this share of it, by weight. */
const CONFIDENT_COVERAGE = 0.7;
const FIRST_TOPICS = 5;
const NO_TOPICS = { topics: [], queryWords: [], coverage: 0 };

export interface SearchAnswer {
  rows: ResultRow[];
  /** How many rows at the top of the list match the query exactly. */
  exact: number;
  /** A corrected query, for when this one has a word that no manual has. */
  suggestion?: string;
  /** The supplements that could change the answer, and are not loaded yet. */
  lacks: Supplement[];
  /** Whether the rows account for the query so well that the full text is unlikely to better them. */
  isConfident?: boolean;
}

export class Engine {
  readonly index: SearchIndex;
  /** The older edition whose definitions come first. */
  readonly edition: ManualInfo | undefined;
  readonly library: LibraryEntries | undefined;
  /** Set if the site has examples or phrasings. */
  readonly howTo: HowToEntries | undefined;
  readonly #tables: Tables;
  /** Whether the site has each supplement, and it has not loaded yet. */
  readonly #isPending: Record<Supplement, boolean>;
  readonly #names: NameIndex;
  /** The manuals' definitions, by identity. They stand for those of the library. */
  readonly #definitions: Map<string, SearchEntry>;
  readonly #editionDefinitions: Map<string, SearchEntry>;
  /** The definitions of the library's common names. */
  readonly #common: Map<string, SearchEntry>;
  readonly #byPath: Map<string, SearchEntry[]>;
  readonly #topics = new InvertedIndex();
  readonly #unindexed: SearchEntry[];

  constructor(index: SearchIndex, tables: Tables, edition?: { manual: ManualInfo; entries: SearchEntry[] }) {
    const { manuals, entries, library, commonNames } = index;
    this.index = index;
    this.#tables = tables;
    this.edition = edition?.manual;
    const editionEntries = edition?.entries.filter(isDefinition) ?? [];
    const current = edition && definitionsOf(entries);
    for (const entry of editionEntries) {
      const currentEntry = current?.get(identityOf(entry));
      entry.popularity = currentEntry?.popularity ?? 0;
      if (entry.summary === SAME_SUMMARY) entry.summary = currentEntry?.summary ?? "";
    }
    this.#editionDefinitions = definitionsOf(editionEntries);
    const isListed = (entry: SearchEntry) =>
      !isOld(entry) || (isDefinition(entry) && !this.#editionDefinitions.has(identityOf(entry)));
    this.library = library && new LibraryEntries(library, commonNames, tables);
    this.howTo = tables.has(EXAMPLES) || tables.has(PHRASINGS) ? new HowToEntries() : undefined;
    this.#isPending = {
      names: tables.has(LIBRARY_NAMES),
      summaries: library !== undefined,
      howTo: this.howTo !== undefined,
      terms: tables.has(TERMS),
    };
    const common = this.library?.common ?? [];
    this.#names = new NameIndex([...editionEntries, ...entries.filter(isListed), ...common], manuals[0], this.edition);
    this.#unindexed = entries.filter((entry) => !isOld(entry));
    this.#definitions = new Map([...this.#editionDefinitions, ...definitionsOf(this.#unindexed)]);
    const byPage = Map.groupBy([...entries, ...common], ({ page }): IndexedPage => page);
    this.#byPath = new Map([...byPage].map(([page, entries]) => [pathOfPage(page), entries]));
    this.#common = definitionsOf(common);
  }

  /**
   * Adds up to `count` entries to the topic index, and returns whether the index is complete. A search completes it
   * anyway, but doing so in one go can freeze the page.
   */
  prepare(count = Infinity): boolean {
    for (const entry of this.#unindexed.splice(0, count)) this.#topics.add(entry);
    return this.#unindexed.length === 0;
  }

  /** The definition at `anchor` of the page at `path`, else the page's section. */
  entryAt(path: string, anchor: string): SearchEntry | undefined {
    const entries = this.#byPath.get(path);
    return entries?.find((entry) => isDefinition(entry) && entry.anchor === anchor) ?? entries?.[0];
  }

  /** Whether Pagefind has indexed anything that the filter accepts. */
  hasFullText({ manual, kind }: Filter): boolean {
    const { manuals, library } = this.index;
    if (kind === "example") return false;
    return (library?.isPackage ?? false) || (manuals.length > 0 && manual !== library?.info.infoName);
  }

  /** The name that the query spells exactly. The `go` parameter of the search page jumps to it. */
  async exactName(query: Query, filter = NO_FILTER): Promise<SearchEntry | undefined> {
    const find = () => this.#names.match(query, this.#predicateOf(filter)).exact;
    if (!isAnsweredBy(find()[0], query)) await Promise.allSettled([this.load("names"), this.load("terms")]);
    const exact = find();
    return exact[0]?.library ? exact[0] : exact.find(isNamed);
  }

  readonly #loaders: Record<Supplement, () => Promise<void> | undefined> = {
    names: () => this.library?.loadNames((entry) => this.#names.add(entry)),
    summaries: () => this.library?.loadSummaries(this.load("names")),
    howTo: () => {
      // A phrasing joins its section's page in the topic index.
      this.prepare();
      const sectionAt = (path: string) => this.#byPath.get(path)?.[0];
      const subjects = { examples: this.index.examples, sectionAt, definitionOf: this.#definitionOf };
      return this.howTo?.load(this.#tables, this.#topics, subjects);
    },
    terms: async () => {
      for (const entry of termsFrom(await this.#tables.load(TERMS), this.index)) this.#names.add(entry);
    },
  };

  /** It rejects if the supplement cannot be had. Calling it again then tries again. */
  readonly load: (supplement: Supplement) => Promise<void> = loadingOnce(async (supplement) => {
    await this.#loaders[supplement]();
    this.#isPending[supplement] = false;
  });

  /** Gives the library's entries and the terms the details that are at hand. Returns those that still lack them. */
  fillDetails(entries: SearchEntry[]): SearchEntry[] {
    for (const entry of entries.filter(lacksDetails)) {
      const { library, term } = entry;
      if (term) term.details = this.#tables.rowAt(TERM_DETAILS, term.position);
      const details = library && this.#tables.rowAt(LIBRARY_DETAILS, library.position);
      if (!details) continue;
      Object.assign(entry, details);
      library.hasDetails = true;
    }
    return entries.filter(lacksDetails);
  }

  /** Resolves to whether the library's entries have got their details. A term's row does well enough without. */
  async loadDetails(entries: SearchEntry[]): Promise<boolean> {
    const load = ({ library, term }: SearchEntry) =>
      library
        ? this.#tables.loadAt(LIBRARY_DETAILS, library.position)
        : term && this.#tables.loadAt(TERM_DETAILS, term.position);
    await Promise.allSettled(this.fillDetails(entries).map(load));
    return !this.fillDetails(entries).some(({ library }) => library);
  }

  search(query: Query, filter = NO_FILTER): SearchAnswer {
    if (!query.text || filter.kind === "text") return { rows: [], exact: 0, lacks: [] };
    this.prepare();
    const names = this.#matchNames(query, filter);
    const exact = withoutRepeats(names.exact);
    if (query.hasPhrase) {
      return { rows: exact.map((entry) => ({ entry })), exact: exact.length, lacks: this.#lacks(filter, {}) };
    }

    const hasSpaces = query.name.includes(" ");
    const isWord = query.words.length === 1 && /^[\p{L}\p{N}]+$/u.test(query.name);
    const inexact = [names.typos, names.abbreviated, names.partial].flat();
    const matchesName = exact.length + inexact.length > 0;
    const isInWords = !query.isLiteral && (hasSpaces || isWord || !matchesName);
    // A term of a manual, such as a frame parameter, may happen to be a part of some name in the library.
    const mayBeTerm = !query.isLiteral && exact.length === 0 && inexact.every(isInEmacsLibrary);
    const summaries = isInWords ? this.library?.summaries : undefined;
    const { topics, queryWords, coverage } =
      isInWords || mayBeTerm ? this.#matchTopics(query, filter, summaries) : NO_TOPICS;

    // If the site has every word of the query, it is not treated as a typo, even if a name is one edit away.
    const areAllWordsKnown = (hasSpaces || isWord) && queryWords.every(({ isKnown }) => isKnown);
    const typos = areAllWordsKnown || (hasSpaces && query.isLiteral) ? [] : names.typos;
    const others = mergeInexact({ ...names, typos }, topics, hasSpaces && areAllWordsKnown);
    // A name that matches nothing yet is likely a rare one, so the summaries wait until the names have been tried.
    const wantsSummaries = isInWords && filter.kind !== "index" && (hasSpaces || !this.#isPending.names);
    const examples = this.#examplesOf(exact.filter(isDefinition), filter).slice(0, EXAMPLES_OF_NAME);
    const isTypo =
      exact.length === 0 && !hasSpaces && !isWord && typos.length > 0 && !isInEmacsLibrary(typos[0] as SearchEntry);
    return {
      rows: withoutRepeats([...exact, ...examples, ...others.map((entry) => this.#inEdition(entry))])
        .slice(0, MOST_ROWS)
        .map((entry) => ({ entry })),
      exact: exact.length,
      suggestion: matchesName ? undefined : suggestionFrom(query, queryWords),
      lacks: this.#lacks(filter, { summaries: wantsSummaries, howTo: isInWords || exact.some(isDefinition) }),
      isConfident: isTypo || (hasSpaces && areAllWordsKnown && coverage >= CONFIDENT_COVERAGE),
    };
  }

  #lacks({ manual, kind }: Filter, wants: { summaries?: boolean; howTo?: boolean }): Supplement[] {
    const hasLibrary = kind !== "key" && kind !== "example";
    const lacksSummaries = hasLibrary && wants.summaries && this.#isPending.summaries;
    const wanted: (Supplement | false | undefined)[] = [
      "terms",
      kind !== "key" && kind !== "index" && (wants.howTo || kind === "example") && "howTo",
      // The summaries bring the names with them.
      lacksSummaries ? "summaries" : hasLibrary && (!manual || manual === this.index.library?.info.infoName) && "names",
    ];
    return wanted.flatMap((supplement) => (supplement && this.#isPending[supplement] ? supplement : []));
  }

  /** Under the filter for examples, a name stands for the examples that teach it. */
  #matchNames(query: Query, filter: Filter): NameMatches {
    if (filter.kind !== "example") return this.#names.match(query, this.#predicateOf(filter));
    const { exact, typos, abbreviated, partial } = this.#names.match(query, isDefinition);
    const examplesOf = (names: Pick<SearchEntry, "text">[]) => this.#examplesOf(names, filter);
    return {
      // The name may be a rare one, or one that the site does not define.
      exact: examplesOf([{ text: query.name }, ...exact]),
      asides: [],
      typos: examplesOf(typos),
      abbreviated: examplesOf(abbreviated),
      partial: examplesOf(partial),
    };
  }

  #examplesOf(names: Pick<SearchEntry, "text">[], filter: Filter): SearchEntry[] {
    if (filter.kind === "index") return [];
    const examples = new Set(names.flatMap(({ text }) => this.howTo?.examplesOf(text) ?? []));
    return [...examples].filter(filterPredicate(filter));
  }

  /** A name's definition in the manuals, or else among the library's common names. A function comes first. */
  readonly #definitionOf = (name: string): SearchEntry | undefined => {
    const findIn = (definitions: Map<string, SearchEntry>) =>
      definitions.get(`function ${name}`) ?? definitions.get(`variable ${name}`);
    return findIn(this.#definitions) ?? findIn(this.#common);
  };

  /** The topics, and the query's words as the manuals or else the library understand them. */
  #matchTopics(query: Query, filter: Filter, summaries: InvertedIndex | undefined) {
    const isFiltered = filterPredicate(filter);
    const twinOf = (entry: SearchEntry) => this.#twinOf(entry, isFiltered);
    const options = {
      primary: this.index.manuals[0],
      // An example that the filter rules out still counts for its page.
      accepts: (entry: SearchEntry) => entry.example !== undefined || isFiltered(entry) || twinOf(entry) !== undefined,
      needsAll: !query.name.includes(" "),
    };
    const matchIn = (index: InvertedIndex | undefined) => {
      const words = index?.vocabulary.interpret(query.words) ?? [];
      const isSearched = index && filter.kind !== "index" && isMostlyUnderstood(words);
      return { words, scored: isSearched ? scoreTopics(index, words, options) : [] };
    };
    const [manuals, library] = [matchIn(this.#topics), matchIn(summaries)];
    const queryWords = manuals.words.map((own, at) => {
      const other = library.words[at];
      return other && !own.isKnown && (other.isKnown || own.expansions.length === 0) ? other : own;
    });
    const named = query.patterns.filter(({ words }) => words.length > 1 && query.patterns.length > 1);
    const evidence = {
      pages: manuals.scored.filter(({ entry }) => !entry.example),
      examples: manuals.scored.filter(({ entry }) => entry.example),
      summaries: library.scored,
      mentioned: named.flatMap(({ text }) => this.#definitionOf(text) ?? []).filter(isFiltered),
      asksForExample: query.words.some((word) => word === "example" || word === "examples"),
      terms: termsOf(query.words.join(" ")),
    };
    const ranked = fuse(evidence, { twinOf, definitionOf: this.#definitionOf, accepts: isFiltered });
    const coverage = Math.max(0, ...ranked.slice(0, FIRST_TOPICS).map((topic) => topic.coverage));
    return { topics: ranked.map(({ entry }) => entry), queryWords, coverage };
  }

  /** The manual's definition that takes the place of one in the library, unless the filter rules it out. */
  #twinOf(entry: SearchEntry, accepts: EntryTest): SearchEntry | undefined {
    const twin = entry.library && this.#definitions.get(identityOf(entry));
    return twin && accepts(twin) ? twin : undefined;
  }

  #predicateOf(filter: Filter): EntryTest {
    const accepts = filterPredicate(filter);
    return (entry) => accepts(entry) && !this.#twinOf(entry, accepts);
  }

  /** Replaces a current definition with the same one from the edition that the reader is in, if there is one. */
  #inEdition(entry: SearchEntry): SearchEntry {
    const isInEditionsManual = isDefinition(entry) && entry.page.manual.infoName === this.edition?.infoName;
    const isCurrent = isInEditionsManual && entry.page.manual !== this.edition;
    return (isCurrent && this.#editionDefinitions.get(identityOf(entry))) || entry;
  }
}

const isOld = ({ page }: SearchEntry) => page.manual.edition !== undefined;

/** Whether the entry defines the very name that was typed, so that no rare name of the library can come before it. */
export function isAnsweredBy(entry: SearchEntry | undefined, { name }: Query): boolean {
  return entry !== undefined && isDefinition(entry) && !isOld(entry) && entry.text === name;
}

function isMostlyUnderstood(words: QueryWord[]): boolean {
  const understood = words.filter(({ isKnown, expansions }) => isKnown || expansions.length > 0);
  return words.some(({ isKnown }) => isKnown) && understood.length > words.length / 2;
}

export function filterPredicate({ manual, kind }: Filter): EntryTest {
  const takesAll = kind === "all" || kind === "index" || kind === "text";
  return (entry) => (!manual || entry.page.manual.infoName === manual) && (takesAll || entry.kind.group === kind);
}

/** The query with its typos corrected, and without the unknown words that have no correction. */
function suggestionFrom({ words }: Query, queryWords: QueryWord[]): string | undefined {
  const unknown = queryWords.filter(
    ({ isKnown, correction, expansions }) => !isKnown && (correction || expansions.length === 0),
  );
  const uncorrected = unknown.filter(({ correction }) => !correction);
  if (unknown.length === 0 || uncorrected.length > queryWords.length / 2) return undefined;
  const corrections = new Map(unknown.map(({ word, correction }) => [word, correction ?? []]));
  return words.flatMap((word) => corrections.get(word) ?? word).join(" ");
}
