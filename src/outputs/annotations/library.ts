/** What the site adds to a definition of the library from Emacs's past. */

import type { SiteHistory } from "../../editions/site-history.ts";
import type { Annotation } from "../../html/library/page.ts";
import type { LibrarySymbol } from "../../library/model.ts";
import { libraryParametersOf } from "../../releases/library-history.ts";
import {
  autoloadedSince,
  availabilityData,
  changesOf,
  renderBehaviour,
  renderParameterDates,
  renderSince,
} from "./dates.ts";

export function libraryAnnotator(history: SiteHistory) {
  return (symbol: LibrarySymbol): Annotation | undefined => {
    const facts = history.library?.factsOf(symbol);
    if (!facts) return undefined;
    const { releases } = history;
    const release = history.library?.outline.release ?? releases.at(-1)?.version;
    const changes = changesOf(libraryParametersOf(symbol, facts));
    return {
      data: availabilityData({ ...facts, changes }, releases),
      autoloadedSince: autoloadedSince(facts.loading),
      facts: renderSince(facts.since),
      notes: [...renderParameterDates(changes), ...renderBehaviour(history.behaviourOf(symbol, release))],
    };
  };
}
