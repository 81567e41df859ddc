/** The first layer of search: matches the query as a string against names, index entries and titles. */

import { findMentioned } from "./mentions.ts";
import {
  type EntryTest,
  type IndexedPage,
  isDefinition,
  isLibraryFile,
  isUnindexedTerm,
  type ManualInfo,
  type SearchEntry,
} from "./model.ts";
import type { Query } from "./query.ts";
import { isChord, isSign, signsIn, splitEntry } from "./signs.ts";
import { isTypoOf, isTypoOfPrefix } from "./typos.ts";
import { fold, normalize, stemOf } from "./words.ts";

export interface NameMatches {
  /** The entries that the query spells out in full, and those of a sign or a key that it asks about. */
  exact: SearchEntry[];
  /** The signs, keys and terms that stand in a sentence about something else, and the subjects that it compares. */
  asides: SearchEntry[];
  /** The names that the query may be a typo of. */
  typos: SearchEntry[];
  /** The names whose words are all in the query, perhaps shortened or in another order: `buf name`. */
  abbreviated: SearchEntry[];
  /** The entries that contain the query. */
  partial: SearchEntry[];
}

interface Item {
  entry: SearchEntry;
  literal: string;
  key: string;
  /** `key` with a space before each of its words. */
  spaced: string;
  /** The result of `lettersOf` for `key`. */
  letters: number;
  /** A score that does not depend on the query. It orders the entries that match equally well. */
  boost: number;
}

const SOURCE_BOOST = { definition: 3, section: 1.6, name: 1.2, term: 1.2, concept: 1, example: 1 };
/** What stands for the boost of a manual. */
const LIBRARY_BOOST = { package: 0, programmers: -0.5, applications: -2.5 };
/** No list of matches is longer than this. */
const MOST_MATCHES = 1000;
/** A shorter query is matched with the library's applications only as the start of a name. */
const MIN_LENGTH_FOR_APPLICATIONS = 3;
const MOST_WORD_TERMS = 2;
/** The start of a word is likelier that of a function or a variable than that of a table's term. */
const PARTIAL_TERM_COST = 2.5;
const SEPARATORS = /[-_\s,/:()]+/g;
const MIN_LENGTH_FOR_ONE_TYPO = 4;
const MIN_LENGTH_FOR_TWO_TYPOS = 9;

const spacedOf = (key: string) => ` ${key.replace(SEPARATORS, " ").trim()}`;
const subjectOf = (key: string) => key.split(" ").map(stemOf).join(" ");
const isName = ({ entry }: Item) =>
  entry.library !== undefined ||
  (entry.kind.source === "term" ? entry.kind.group !== "topic" : !["section", "concept"].includes(entry.kind.source));

/** The parts of an entry's text that stand for it: its signs, and the name in a term's "left, a frame parameter". */
function partsOf(entry: SearchEntry, literal: string): string[] {
  const { source, group, isIndexed } = entry.kind;
  if (entry.library || source === "definition" || group === "key") return [];
  // In prose, a backquote is typeset as an opening quote.
  if (source !== "term")
    return signsIn(normalize(entry.text.replace(/^‘(?= )/, "`"))).filter((part) => part !== literal);
  const { head } = splitEntry(literal);
  const parts = group === "topic" ? [] : [...(isIndexed ? [head] : []), ...signsIn(head)];
  return [...new Set(parts)].filter((part) => part !== literal);
}

/** The letters from a to z in a text, one bit each. Comparing these rules out most entries at little cost. */
function lettersOf(key: string): number {
  let letters = 0;
  for (let at = 0; at < key.length; at++) {
    const letter = key.charCodeAt(at) - 97;
    if (letter >= 0 && letter < 26) letters |= 1 << letter;
  }
  return letters;
}

/** Whether `item` lacks at most `count` of the letters. */
function hasLetters(item: Item, letters: number, count = 0): boolean {
  let lacking = letters & ~item.letters;
  for (let dropped = 0; dropped < count; dropped++) lacking &= lacking - 1;
  return lacking === 0;
}

function ranked(scored: [Item, number][]): SearchEntry[] {
  // Sorting bare numbers is many times as fast, and leaves few matches to sort in full.
  const least = new Float64Array(scored.map(([, score]) => score)).sort().at(-MOST_MATCHES) ?? -Infinity;
  const best = scored.filter(([, score]) => score >= least).sort(([, a], [, b]) => b - a);
  return best.slice(0, MOST_MATCHES).map(([{ entry }]) => entry);
}

/** How many words remain once each prefix has matched a different word. Undefined if a prefix matches none. */
function countUnmatchedWords(spaced: string, prefixes: string[]): number | undefined {
  if (!prefixes.every((prefix) => spaced.includes(prefix))) return undefined;
  const words = spaced.split(/(?= )/);
  for (const prefix of prefixes) {
    const at = words.findIndex((word) => word.startsWith(prefix));
    if (at < 0) return undefined;
    words.splice(at, 1);
  }
  return words.length;
}

/** How the query spells an entry. A `sign` is one that the entry's text is about, as in ",@ (with backquote)". */
type Form = "literal" | "folded" | "spaced" | "sign";

interface Reader {
  primary: ManualInfo | undefined;
  /** The older edition that the reader is in. */
  edition: ManualInfo | undefined;
}

const isPlainWord = (text: string) => /^\p{L}{2,}$/u.test(text);

/**
 * A table describes its term, and an index entry may only mention it. But a common word or phrase, a single
 * character and a word of a lambda list mean something wider than what any one table says.
 */
function tierOfTerm({ kind }: SearchEntry, name: string, form: Form, isPreferred: boolean): number {
  if (form === "spaced") return isPreferred ? 1.5 : 0.9;
  if (form === "folded") return isPreferred ? 2.4 : 0.95;
  const isWider = kind.group === "topic" || isPlainWord(name) || /^(?:.|&.*)$/.test(name);
  if (isPreferred) return isWider ? 5.8 : 6.1;
  return isWider ? 2.2 : 5.6;
}

/**
 * A higher tier comes first. Definitions usually win, but the query "buffer list" finds the primary manual's index
 * entry with that text before the function `buffer-list`. `name` is the part of the entry that matches.
 */
function tierOf(entry: SearchEntry, name: string, form: Form, { primary, edition }: Reader): number {
  const { page, kind } = entry;
  const isPreferred = page.manual === primary || page.manual === edition;
  if (page.manual.edition !== undefined && page.manual !== edition) return 0;
  // A file called `files` or `window` must not displace the manual's section on that subject.
  if (isLibraryFile(entry)) {
    if (form === "spaced" || /^[a-z]+$/.test(entry.text)) return 0.5;
    return form === "literal" ? 6.2 : 4.2;
  }
  // A key belongs to no manual more than to another, unless the first manual has it as a subject of its own.
  if (isChord(name) && form === "literal") {
    if (kind.group === "key") return 6.1;
    if (isPreferred && kind.source === "concept" && name.includes(" ")) return 6.2;
  }
  if (form === "sign") return isPreferred ? 5.9 : 1.9;
  if (kind.source === "term") return tierOfTerm(entry, name, form, isPreferred);
  // Manuals list faces in tables, and do not define them. So a face's docstring comes just after such a term.
  if (entry.library && kind.label === "Face" && form === "literal") return 6.05;
  if (entry.library) return { literal: 6.5, folded: 4.5, spaced: 2.5 }[form];
  if (isDefinition(entry)) return { literal: 7, folded: 5, spaced: 3 }[form] + (isPreferred ? 0.5 : 0);
  if (isPreferred && kind.source !== "section") return { literal: 6, folded: 4, spaced: 1 }[form];
  return form === "literal" ? 2 : 1;
}

export class NameIndex {
  readonly #items: Item[] = [];
  /** The highest boost of each name that a manual indexes without defining it. */
  readonly #indexed = new Map<string, number>();
  /** The items that stand for a part of an entry's text, by their key. They match only in full. */
  readonly #parts = new Map<string, Item[]>();
  /** The primary manual's sections, by the stems of their titles. */
  readonly #subjects = new Map<string, SearchEntry>();
  readonly #byPage: Map<IndexedPage, SearchEntry[]>;
  readonly #keyCounts = new Map<ManualInfo, number>();
  readonly #reader: Reader;

  /** `edition` is the older edition that the reader is in. */
  constructor(entries: SearchEntry[], primary: ManualInfo | undefined, edition?: ManualInfo) {
    this.#reader = { primary, edition };
    this.#byPage = Map.groupBy(entries, ({ page }) => page);
    for (const entry of entries) this.add(entry);
  }

  /** The library's entries must come after the manuals' index entries. */
  add(entry: SearchEntry): void {
    const literal = normalize(entry.text);
    const key = fold(literal);
    const isObsolete = entry.library?.isObsolete ?? entry.obsolete !== "";
    const own =
      this.#placeBoost(entry) + SOURCE_BOOST[entry.kind.source] + 0.25 * entry.popularity - Number(isObsolete);
    const indexed = this.#indexed.get(literal) ?? -Infinity;
    if (entry.kind.source === "name" || entry.kind.isIndexed) this.#indexed.set(literal, Math.max(indexed, own));
    // The library's definition of a name comes just before a manual's mention of it.
    const boost = entry.library && isDefinition(entry) ? Math.max(own, indexed + 0.01) : own;
    const item = { entry, literal, key, spaced: spacedOf(key), letters: lettersOf(key), boost };
    this.#items.push(item);
    for (const part of partsOf(entry, literal)) {
      const partKey = fold(part);
      this.#parts.set(partKey, [...(this.#parts.get(partKey) ?? []), { ...item, literal: part, key: partKey }]);
    }
    const { manual, section } = entry.page;
    const subject = entry === section && manual === this.#reader.primary ? subjectOf(key) : "";
    if (subject && !this.#subjects.has(subject)) this.#subjects.set(subject, entry);
    if (entry.kind.group === "key") this.#keyCounts.set(manual, (this.#keyCounts.get(manual) ?? 0) + 1);
  }

  /** The manual that lists the most keys is the one about using them. */
  get #keysManual(): ManualInfo | undefined {
    return [...this.#keyCounts].sort(([, a], [, b]) => b - a)[0]?.[0];
  }

  #placeBoost({ page: { manual }, library }: SearchEntry): number {
    if (library) return LIBRARY_BOOST[library.part];
    const { edition, primary } = this.#reader;
    return manual === edition ? 3.5 : manual === primary ? 2 : manual.edition ? -3 : 0;
  }

  match(query: Query, accepts: EntryTest): NameMatches {
    const { answers, asides } = findMentioned(query, {
      meaningsOf: ({ spellings }) => this.#firstSpelled(spellings, accepts),
      entriesOf: (page) => this.#byPage.get(page) ?? [],
    });
    const sides = query.sides.flatMap((side) => this.#subjectOrName(side, accepts) ?? []);
    // Two definitions answer a comparison of their names. For two subjects, there may be a page about both.
    const comparesNames = sides.length === 2 && sides.every(isDefinition);
    if (!comparesNames) asides.push(...sides);
    const exact = [...this.#exact(query, accepts), ...(comparesNames ? sides : []), ...answers];
    const key = fold(query.name);
    const letters = lettersOf(key);
    const isShort = key.length < MIN_LENGTH_FOR_APPLICATIONS && /\w/.test(key);
    const spaced = spacedOf(key);
    const typedWords = spaced.split(/(?= )/).filter((word) => word !== " " && !query.isLiteral);
    const prefixes = typedWords.toSorted((a, b) => b.length - a.length);
    const abbreviated: [Item, number][] = [];
    const partial: [Item, number][] = [];
    let hasPrefixMatch = false;
    for (const item of this.#items) {
      if (!hasLetters(item, letters)) continue;
      const isPrefix = item.key.startsWith(key) || (prefixes.length > 1 && item.spaced.startsWith(spaced));
      if (isShort && !isPrefix && item.entry.library?.part === "applications") continue;
      const rest = prefixes.length > 0 ? countUnmatchedWords(item.spaced, prefixes) : undefined;
      const isSubstring = () => (key.length >= 3 || !/\w/.test(key)) && item.key.includes(key);
      if (!isPrefix && rest === undefined && !((isName(item) || query.isLiteral) && isSubstring())) continue;
      if (!accepts(item.entry)) continue;
      hasPrefixMatch ||= isPrefix;
      const isInOrder = item.spaced.startsWith(typedWords[0] ?? "");
      const closeness = isPrefix
        ? 8 + Number(item.literal.startsWith(query.name))
        : rest === undefined
          ? 0
          : 4 + Number(isSubstring());
      const isBareTerm = isUnindexedTerm(item.entry);
      const score =
        closeness + item.boost - 0.12 * (item.key.length - key.length) - (isBareTerm ? PARTIAL_TERM_COST : 0);
      // A query with spaces may have the words in any order. With hyphens, it must start as the name does.
      const isWhole =
        rest === 0 && prefixes.length > 1 && isName(item) && !isBareTerm && (isInOrder || key.includes(" "));
      if (isWhole) abbreviated.push([item, score + Number(isInOrder)]);
      else partial.push([item, score]);
    }
    const isMatched = abbreviated.length + partial.length > 0;
    const typos = exact.length > 0 ? [] : this.#typos(key, isMatched, accepts);
    // If the query is the start of some name, the reader has probably not finished typing. Then only names longer than
    // the query count as corrections.
    const likely = hasPrefixMatch ? typos.filter(({ text }) => text.length > key.length) : typos;
    return { exact, asides, typos: likely, abbreviated: ranked(abbreviated), partial: ranked(partial) };
  }

  #exact({ spellings, name, notations }: Query, accepts: EntryTest): SearchEntry[] {
    const found = this.#spelled(spellings, name, accepts);
    return found.length > 0 ? found : this.#firstSpelled(notations, accepts);
  }

  /** The section with that title, in any number, or else the name: "vector" is "Vectors", and "setq" is `setq`. */
  #subjectOrName(text: string, accepts: EntryTest): SearchEntry | undefined {
    const section = this.#subjects.get(subjectOf(fold(text)));
    if (section && accepts(section)) return section;
    // A companion manual may give a common word a sense of its own, as the widget `alist` has.
    const isMeant = ({ library, page }: SearchEntry) =>
      !isPlainWord(text) || library || page.manual === this.#reader.primary;
    return this.#spelled([text], text, accepts).filter(isDefinition).find(isMeant);
  }

  /** The entries of the first of the signs or terms that has any, in its own letter case. */
  #firstSpelled(spellings: string[], accepts: EntryTest): SearchEntry[] {
    for (const spelling of new Set(spellings)) {
      const found = this.#spelled([spelling], spelling, accepts);
      const isOwnCase = ({ text }: SearchEntry) => fold(spelling) === spelling.toUpperCase() || text.includes(spelling);
      if (found.some(isOwnCase)) return found.filter(isOwnCase);
    }
    return [];
  }

  #spelled(spellings: string[], name: string, accepts: EntryTest): SearchEntry[] {
    const keys = spellings.map(fold);
    const hyphenated = fold(name).replaceAll(" ", "-");
    const fileName = /^(.+)\.elc?$/.exec(fold(name))?.[1];
    const wanted = new Set([...keys, hyphenated, fileName ?? hyphenated]);
    const letters = [...wanted].map(lettersOf);
    const items = this.#items.filter((item) => letters.includes(item.letters) && wanted.has(item.key));
    const parts = [...wanted].flatMap((key) => this.#parts.get(key) ?? []);
    const scored = [...items, ...parts].flatMap((item): [Item, number][] => {
      const { entry, key, literal, boost } = item;
      if (!accepts(entry) || this.#isIncidental(item)) return [];
      if (key === fileName) return isLibraryFile(entry) ? [[item, 2000 + boost]] : [];
      const spelling = keys.indexOf(key);
      const form = spelling < 0 ? "spaced" : spellings.includes(literal) ? "literal" : "folded";
      const isPart = parts.includes(item);
      const isAboutSign = isPart && isSign(literal);
      if (isAboutSign && form !== "literal") return [];
      // A match of the text as typed beats a match of a cleaned-up spelling, since punctuation can be meant: `'` is a
      // name, and "(…) in lists" is an index entry.
      const isAsTyped = spelling <= 0;
      // A term that is all of the text comes before one that only starts with it.
      const partCost = isPart && !entry.kind.isIndexed ? PARTIAL_TERM_COST : 0;
      const tier = tierOf(entry, literal, isAboutSign ? "sign" : form, this.#reader);
      const keysBoost =
        entry.kind.group === "key" && isChord(literal) && entry.page.manual === this.#keysManual ? 3 : 0;
      return [[item, 1000 * Number(isAsTyped) + 100 * tier + boost + keysBoost - partCost]];
    });
    // Many tables have a common word among their terms, and they must leave room for the sections on it.
    let terms = 0;
    const isKept = ({ kind, text }: SearchEntry) =>
      kind.source !== "term" || !isPlainWord(text) || ++terms <= MOST_WORD_TERMS;
    return [...new Set(ranked(scored))].filter(isKept);
  }

  /** Whether a term is a word that the reader more likely means as a subject, as with "marker" or a glossary's entry. */
  #isIncidental({ entry: { kind, page }, key }: Item): boolean {
    if (kind.source !== "term" || kind.isIndexed) return false;
    if (kind.group === "topic" && page.manual !== this.#reader.primary) return true;
    return isPlainWord(key) && this.#subjects.has(stemOf(key));
  }

  #typos(typed: string, isMatched: boolean, accepts: EntryTest): SearchEntry[] {
    if (typed.length < MIN_LENGTH_FOR_ONE_TYPO || typed.split(" ").length > 4) return [];
    const key = typed.replaceAll(" ", "-");
    const letters = lettersOf(key);
    const near = (edits: number, test: (name: string) => boolean) => {
      const found = this.#items.filter((item) => hasLetters(item, letters, edits) && test(item.key));
      return ranked(found.filter((item) => isName(item) && accepts(item.entry)).map((item) => [item, item.boost]));
    };
    const single = near(1, (name) => isTypoOf(key, name));
    if (single.length > 0 || isMatched || key !== typed) return single;
    const double = key.length >= MIN_LENGTH_FOR_TWO_TYPOS ? near(2, (name) => isTypoOf(key, name, 2)) : [];
    return double.length === 0 && /..-./.test(key) && key.length >= MIN_LENGTH_FOR_TWO_TYPOS
      ? near(1, (name) => isTypoOfPrefix(key, name))
      : double;
  }
}
