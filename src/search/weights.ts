/** The second layer's weights, fitted to the questions in scripts/search/tuning.tsv. */
export const WEIGHTS = {
  /** What a word counts for its page, by where it stands. */
  page: { section: 3, definition: 1.5, concept: 1.5, name: 0.7, opening: 1, summary: 0.8, keyword: 0.5, ancestor: 0.6 },
  /** What it counts for its own section or definition. */
  passage: { label: 2, summary: 1, keyword: 0.6 },
  /** BM25's k₁ and b. */
  saturation: { page: 2, passage: 1 },
  length: { page: 0.8, passage: 0.3 },
  /** What a page gains from its best passage, its best label, words that stand as in the query, and its parent. */
  best: { passage: 0.5, label: 1, pair: 0.2, parent: 0.2 },
  /** Powers of the share of the query that each has, of the share of a label that the query has, and of idf. */
  power: { page: 0.6, passage: 1.6, label: 0.2, precision: 2, rarity: 0.85 },
  /** What a word of the query counts where it is not the manual's own, or says little. */
  reading: { synonym: 0.8, compound: 0.9, guess: 0.6, generic: 0.5, filler: 0.15 },
  prior: { companion: 0.65, variable: 0.8, citations: 0.05, pageFame: 0.05, fame: 0.03 },
};
