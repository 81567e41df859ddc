/** Ranks the manuals' pages, the examples and the library's definitions in one list. */

import { type IndexedPage, isDefinition, type SearchEntry } from "./model.ts";
import type { ScoredEntry } from "./topics.ts";
import { WEIGHTS } from "./weights.ts";
import { termsOf } from "./words.ts";

/** A result must reach this share of the best one's score. */
const MIN_RELATIVE_SCORE = 0.15;

export interface Evidence {
  /** The best entry of each page. */
  pages: ScoredEntry[];
  examples: ScoredEntry[];
  /** The library's definitions, scored by name and summary. */
  summaries: ScoredEntry[];
  /** The definitions whose names stand in the query. */
  mentioned: SearchEntry[];
  asksForExample: boolean;
  /** The stems of the query, without its stop words. */
  terms: string[];
}

export interface Relations {
  /** The manual's definition that takes the place of one in the library. */
  twinOf(entry: SearchEntry): SearchEntry | undefined;
  definitionOf(name: string): SearchEntry | undefined;
  accepts(entry: SearchEntry): boolean;
}

const byScore = (a: ScoredEntry, b: ScoredEntry) => b.score - a.score;
const bestOf = (scored: ScoredEntry[]) => scored.reduce((most, { score }) => Math.max(most, score), 0);

/** The scores of the manuals' pages, to which other evidence is added. */
class PageScores {
  readonly #byPage: Map<IndexedPage, ScoredEntry>;

  constructor(pages: ScoredEntry[]) {
    this.#byPage = new Map(pages.map((page) => [page.entry.page, { ...page }]));
  }

  get all(): ScoredEntry[] {
    return [...this.#byPage.values()];
  }

  scoreOf(page: IndexedPage): number {
    return this.#byPage.get(page)?.score ?? 0;
  }

  /** Adds to the page of a definition. The page's row becomes that definition if `leads`. */
  credit(definition: SearchEntry, score: number, leads = false): void {
    const page = this.#byPage.get(definition.page) ?? { entry: definition, score: 0, coverage: 0 };
    this.#byPage.set(definition.page, { ...page, entry: leads ? definition : page.entry, score: page.score + score });
  }
}

/** The library's own rows. If a manual defines a name of the library, its docstring counts for that manual's page. */
function weighSummaries(summaries: ScoredEntry[], pages: PageScores, { twinOf }: Relations): ScoredEntry[] {
  const { decay, shortfall, manual } = WEIGHTS.library;
  const bestPage = bestOf(pages.all);
  const credited = new Set<IndexedPage>();
  let share = 1 / decay;
  return summaries.toSorted(byScore).flatMap((summary) => {
    const { entry, score } = summary;
    const twin = twinOf(entry);
    if (twin) {
      if (!credited.has(twin.page)) pages.credit(twin, manual * score);
      credited.add(twin.page);
      return [];
    }
    if (entry.library?.part === "package" || bestPage === 0) return { ...summary };
    // Among so many names, a middling match is mostly chance. And a family of like names must leave room for sections.
    share *= decay;
    return { ...summary, score: share * score * Math.min(1, score / bestPage) ** shortfall };
  });
}

/** An example and the page that defines its main name are evidence for each other. Without a page, the docstring is. */
function weighExamples(
  { examples, summaries, asksForExample }: Evidence,
  pages: PageScores,
  relations: Relations,
): ScoredEntry[] {
  const { prior, asked, forPage, fromPage } = WEIGHTS.example;
  const docstrings = new Map(summaries.map(({ entry, score }) => [entry.text, score]));
  const credits = new Map<IndexedPage, ScoredEntry>();
  const weighed = examples.toSorted(byScore).map((example) => {
    const name = example.entry.example?.names[0] ?? "";
    const definition = relations.definitionOf(name);
    const page = definition?.library ? undefined : definition?.page;
    if (definition && page && !credits.has(page)) credits.set(page, { ...example, entry: definition });
    const support = Math.min(example.score, page ? pages.scoreOf(page) : (docstrings.get(name) ?? 0));
    return { ...example, score: (asksForExample ? asked : prior) * (example.score + fromPage * support) };
  });
  for (const [page, { entry, score }] of credits) {
    if (relations.accepts(entry)) pages.credit(entry, forPage * score, score > pages.scoreOf(page));
  }
  return weighed;
}

/** Lowers each result that repeats the subject of a better one, so that one answer does not fill the first rows. */
function diversified(scored: ScoredEntry[], { definitionOf }: Relations): ScoredEntry[] {
  const { name: perName, page: perPage, example: perExample } = WEIGHTS.repeat;
  const counts = new Map<unknown, number>();
  const countEarlier = (subject: unknown) => {
    const count = counts.get(subject) ?? 0;
    counts.set(subject, count + 1);
    return count;
  };
  return scored.map((result) => {
    const { entry } = result;
    const name = entry.example?.names[0] ?? (isDefinition(entry) ? entry.text : undefined);
    const { page, library } = (entry.example && definitionOf(name ?? "")) || entry;
    const hasPage = !library && (page !== entry.page || !entry.example);
    const factor =
      (name === undefined ? 1 : perName ** countEarlier(name)) *
      (hasPage ? perPage ** countEarlier(page) : 1) *
      (entry.example ? perExample ** countEarlier("an example") : 1);
    return { ...result, score: factor * result.score };
  });
}

export function fuse(evidence: Evidence, relations: Relations): ScoredEntry[] {
  const pages = new PageScores(evidence.pages);
  const library = weighSummaries(evidence.summaries, pages, relations);
  const examples = weighExamples(evidence, pages, relations).filter(({ entry }) => relations.accepts(entry));
  const bonus = WEIGHTS.mention * bestOf([...pages.all, ...examples, ...library]);
  for (const entry of evidence.mentioned) {
    const known = library.find((summary) => summary.entry === entry);
    if (!entry.library) pages.credit(entry, bonus, true);
    else if (known) known.score += bonus;
    else library.push({ entry, score: bonus, coverage: 0 });
    for (const example of examples) if (example.entry.example?.names[0] === entry.text) example.score += bonus / 2;
  }
  const scored = [...pages.all, ...examples, ...library];
  const least = MIN_RELATIVE_SCORE * bestOf(scored);
  const ranked = diversified(scored.filter(({ score }) => score >= least).sort(byScore), relations).sort(byScore);
  const asked = evidence.terms.join();
  const titled = ranked.find(({ entry }) => entry.example && termsOf(entry.text).join() === asked);
  return titled ? [titled, ...ranked.filter((other) => other !== titled)] : ranked;
}
