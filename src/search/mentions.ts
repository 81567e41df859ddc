/** Finds the signs, keys and terms that stand inside a sentence, as in "what does `,@` do in a macro". */

import { type IndexedPage, isDefinition, type SearchEntry } from "./model.ts";
import type { Query, QueryMention } from "./query.ts";
import { termsOf } from "./words.ts";

export interface Mentioned {
  /** The entries that answer the sentence, since its other words are about them too. */
  answers: SearchEntry[];
  /** The likeliest meaning of each other mention. */
  asides: SearchEntry[];
}

export interface Lookup {
  /** The entries that a mention spells, the likeliest first. */
  meaningsOf(mention: QueryMention): SearchEntry[];
  entriesOf(page: IndexedPage): SearchEntry[];
}

/** How much a word counts where it stands in the entry itself or in a title above it, and elsewhere on its page. */
const WEIGHTS = { near: 1, page: 0.6 };

function titlesOf(page: IndexedPage | undefined): string {
  return page?.parent ? `${page.section.text} ${titlesOf(page.parent)}` : (page?.manual.label ?? "");
}

/** How many of the words the entry's surroundings have, and how well. */
function fitOf(entry: SearchEntry, words: string[], lookup: Lookup): { count: number; score: number } {
  const near = new Set(termsOf(`${entry.text} ${entry.kind.label} ${entry.anchor} ${titlesOf(entry.page)}`));
  const others = entry.library ? [] : lookup.entriesOf(entry.page).filter(({ kind }) => kind.source !== "term");
  const page = new Set(
    termsOf([entry.summary, entry.page.section.summary, ...others.map(({ text }) => text)].join(" ")),
  );
  const scores = words.map((word) => (near.has(word) ? WEIGHTS.near : page.has(word) ? WEIGHTS.page : 0));
  return { count: scores.filter(Boolean).length, score: scores.reduce((sum, score) => sum + score, 0) };
}

export function findMentioned({ mentions, context: words }: Query, lookup: Lookup): Mentioned {
  const found: Mentioned = { answers: [], asides: [] };
  for (const mention of mentions) {
    const own = mention.type === "word" ? termsOf(mention.spellings.join(" ")) : [];
    const context = words.filter((word) => !own.includes(word));
    const all = lookup.meaningsOf(mention);
    const isWord = mention.type === "word" || mention.type === "letter";
    // The topics find a defined name in a sentence.
    if (mention.type === "word" && all.some(isDefinition)) continue;
    const meanings = isWord ? all.filter(({ kind }) => kind.source === "term") : all;
    const fits = meanings.map((entry) => ({ entry, ...fitOf(entry, context, lookup) }));
    const best = fits.toSorted((a, b) => b.score - a.score)[0];
    if (!best) continue;
    if (mention.type === "letter") {
      if (context.length > 0 && best.score === context.length * WEIGHTS.near) found.answers.push(best.entry);
      continue;
    }
    // In "unbind C-z", the key is only an instance, and the question is about binding.
    const needed =
      mention.type === "key" ? context.length : Math.ceil((context.length - Number(mention.type === "sign")) / 3);
    found[best.count >= needed ? "answers" : "asides"].push(best.entry);
  }
  return found;
}
