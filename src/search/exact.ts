/** Orders the entries that a query spells in full. */

import { isDefinition, isLibraryFile, type ManualInfo, type SearchEntry } from "./model.ts";
import { isChord } from "./signs.ts";

/** How the query spells an entry. A `sign` is one that the entry's text is about, as in ",@ (with backquote)". */
export type Form = "literal" | "folded" | "spaced" | "sign";

export interface Reader {
  primary: ManualInfo | undefined;
  /** The older edition that the reader is in. */
  edition: ManualInfo | undefined;
}

export const isPlainWord = (text: string) => /^\p{L}{2,}$/u.test(text);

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
export function tierOf(entry: SearchEntry, name: string, form: Form, { primary, edition }: Reader): number {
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
