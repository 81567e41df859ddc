/** The inverted index for topic search. The browser builds it from the entries. */

import { hasText, type IndexedPage, isDefinition, type SearchEntry } from "./model.ts";
import { IndexVocabulary, pivotOf } from "./vocabulary.ts";
import { WEIGHTS } from "./weights.ts";
import { isStopWord, wordsOf } from "./words.ts";

/** A document in BM25's sense. Each page or example is one, and so is each entry or phrasing. */
export interface Doc {
  length: number;
}

export interface PageDoc extends Doc {
  page: IndexedPage;
  /** The popularity of the page's most popular definition. */
  popularity: number;
}

export interface EntryDoc extends Doc {
  entry: SearchEntry;
  pageDoc: PageDoc;
  /** The terms of its name, title or index entry, and of its first sentence. */
  label: string[];
  summary: string[];
  /** How many terms of `label` stand before its "to" or "into". It is 0 if there is none. */
  sourceLength: number;
  /** Whether `label` is a task in a reader's words: an example's title, or a phrasing. */
  isPhrasing: boolean;
}

/** The documents that have one term, and how often. Each occurrence is weighted by the field that it is in. */
export interface Postings {
  entries: Counts<EntryDoc>;
  pages: Counts<PageDoc>;
}

/** A count for each document. Two parallel arrays are several times faster to build than a map. */
export interface Counts<Counted> {
  docs: Counted[];
  counts: number[];
}

/** A document's words come together, unless it `isLate`: a page gets its phrasings after all pages have been added. */
function count<Counted>({ docs, counts }: Counts<Counted>, doc: Counted, weight: number, isLate = false): void {
  const at = isLate ? docs.indexOf(doc) : docs.length - 1;
  if (at >= 0 && docs[at] === doc) counts[at] = (counts[at] ?? 0) + weight;
  else {
    docs.push(doc);
    counts.push(weight);
  }
}

function entryDoc(entry: SearchEntry, pageDoc: PageDoc, isPhrasing = false): EntryDoc {
  return { entry, pageDoc, label: [], summary: [], length: 0, sourceLength: 0, isPhrasing };
}

const PREDICATE = /^\S+ (?:\S+ )?returns? (?:t|non-nil) (?:if|when)\b/i;

/** The titles of the sections above a page, without the title of the manual. */
function ancestryOf({ parent }: IndexedPage): string {
  return parent?.parent ? `${parent.section.text} ${ancestryOf(parent)}` : "";
}

export class InvertedIndex {
  readonly vocabulary = new IndexVocabulary();
  readonly postings = new Map<string, Postings>();
  readonly #totals = { pages: 0, pageLength: 0, passages: 0, passageLength: 0 };
  readonly #idfs = new Map<string, number>();
  readonly #pageDocs = new Map<IndexedPage, PageDoc>();
  #pageDoc: PageDoc | undefined;

  /** Adds an entry as if it had a page to itself. The definitions in a library's file need not share a subject. */
  addAlone(entry: SearchEntry): void {
    this.#pageDoc = undefined;
    this.add(entry);
  }

  /** Entries must come page by page. */
  add(entry: SearchEntry): void {
    const { page, kind, summary } = entry;
    if (this.#pageDoc?.page !== page) {
      this.#pageDoc = { page, popularity: 0, length: 0 };
      this.#pageDocs.set(page, this.#pageDoc);
      this.#totals.pages++;
    }
    const pageDoc = this.#pageDoc;
    const doc = entryDoc(entry, pageDoc);
    const { page: forPage, passage: forEntry } = WEIGHTS;
    this.#addLabel(doc, entry.text, forEntry.label, forPage[kind.source === "term" ? "name" : kind.source]);
    if (!hasText(entry)) return;
    const summaryForPage = isDefinition(entry) ? forPage.summary : forPage.opening;
    doc.summary = this.#addWords(doc, wordsOf(summary), forEntry.summary, summaryForPage);
    this.#addWords(doc, entry.keywords, forEntry.keyword, forPage.keyword);
    if (isDefinition(entry)) {
      pageDoc.popularity = Math.max(pageDoc.popularity, entry.popularity);
      // Readers who ask to "check whether…" want a predicate, but the manual seldom uses that word. So it is added.
      if (PREDICATE.test(summary) || entry.text.endsWith("-p"))
        this.#addWords(doc, ["predicate"], forEntry.label, forPage.summary);
    } else this.#addWords(doc, wordsOf(ancestryOf(page)), 0, forPage.ancestor);
    this.#totals.passages++;
    this.#totals.passageLength += doc.length;
  }

  /** Adds the tasks that a section answers. Each is a short document of its own, and its words count for the page. */
  addPhrasings(section: SearchEntry, phrasings: string[]): void {
    const pageDoc = this.#pageDocs.get(section.page);
    if (pageDoc) for (const text of phrasings) this.#addPhrasing(section, pageDoc, text, WEIGHTS.page.phrasing);
  }

  /** An example counts as a page. Its title and its other wordings are phrasings. */
  addExample(entry: SearchEntry): void {
    const { names = [], also = [] } = entry.example ?? {};
    const { page: forPage, passage: forEntry } = WEIGHTS;
    const pageDoc = { page: entry.page, popularity: entry.popularity, length: 0 };
    this.#totals.pages++;
    const doc = entryDoc(entry, pageDoc);
    this.#addLabel(doc, names[0] ?? "", forEntry.label, forPage.definition);
    doc.summary = this.#addWords(doc, wordsOf(entry.text), forEntry.summary, 0);
    this.#addWords(doc, wordsOf(`${names.slice(1).join(" ")} ${entry.summary}`), forEntry.keyword, forPage.keyword);
    this.#addWords(doc, wordsOf(entry.page.section.text), 0, forPage.ancestor);
    this.#addPhrasing(entry, pageDoc, entry.text, forPage.example);
    for (const text of also) this.#addPhrasing(entry, pageDoc, text, forPage.phrasing);
  }

  #addPhrasing(entry: SearchEntry, pageDoc: PageDoc, text: string, forPage: number): void {
    this.#addLabel(entryDoc(entry, pageDoc, true), text, 1, forPage);
  }

  #addLabel(doc: EntryDoc, text: string, forEntry: number, forPage: number): void {
    const words = wordsOf(text);
    const pivot = pivotOf(words);
    doc.label = this.#addWords(doc, words, forEntry, forPage);
    if (pivot > 0) doc.sourceLength = words.slice(0, pivot).filter((word) => !isStopWord(word)).length;
  }

  #addWords(doc: EntryDoc, words: string[], forEntry: number, forPage: number): string[] {
    const terms: string[] = [];
    if (this.#idfs.size > 0) this.#idfs.clear();
    for (const word of words) {
      if (isStopWord(word)) continue;
      const term = this.vocabulary.add(word);
      let postings = this.postings.get(term);
      if (!postings) {
        postings = { entries: { docs: [], counts: [] }, pages: { docs: [], counts: [] } };
        this.postings.set(term, postings);
      }
      if (forEntry > 0) count(postings.entries, doc, forEntry);
      count(postings.pages, doc.pageDoc, forPage, doc.isPhrasing && !doc.entry.example);
      terms.push(term);
    }
    doc.length += forEntry * terms.length;
    doc.pageDoc.length += forPage * terms.length;
    this.#totals.pageLength += forPage * terms.length;
    return terms;
  }

  /** Inverse document frequency. */
  idf(term: string): number {
    let idf = this.#idfs.get(term);
    if (idf === undefined) {
      const pages = this.postings.get(term)?.pages.docs.length ?? 0;
      idf = Math.log(1 + this.#totals.pages / (pages + 0.5)) ** WEIGHTS.power.idf;
      this.#idfs.set(term, idf);
    }
    return idf;
  }

  /** BM25's term frequency score, from 0 to 1, for `count` occurrences in a document. */
  saturate(level: "page" | "passage", count: number, { length }: Doc): number {
    const { pages, pageLength, passages, passageLength } = this.#totals;
    const mean = level === "page" ? pageLength / pages : passageLength / passages;
    const b = WEIGHTS.length[level];
    return count / (count + WEIGHTS.saturation[level] * (1 - b + (b * length) / mean));
  }
}
