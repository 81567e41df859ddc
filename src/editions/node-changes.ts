/** The changes in Emacs that belong on each node's history page. */

import type { DefinitionOutline } from "../manual/outline.ts";
import { isLispSymbol } from "../manual/outline.ts";
import { changesTo, type EmacsChange, type ScannedName } from "../releases/emacs-changes.ts";
import { type Edition, firstDefinitions, identityOf, namesakesIn } from "./edition.ts";
import type { SiteHistory } from "./site-history.ts";

interface Version {
  edition: Edition;
  definition: DefinitionOutline;
}

/** Each Lisp name's first definition in each edition that has it, oldest first. */
function versionsOfNames(editions: Edition[]): Version[][] {
  const versions = editions.flatMap((edition) =>
    firstDefinitions(edition.manual).flatMap((first) => {
      const definition = namesakesIn(edition.manual, first).find(isLispSymbol);
      return definition ? { edition, definition } : [];
    }),
  );
  return [...Map.groupBy(versions, ({ definition }) => identityOf(definition)).values()];
}

/**
 * By the page's path, and then by the edition. The manual is often early or late, so a change goes to the node that
 * has the name in that edition, or else in the next one that does, or else in the last.
 */
export function changesByPage(history: SiteHistory): Map<string, Map<Edition, EmacsChange[]>> {
  const { editions, scanned } = history;
  const placed = versionsOfNames(editions).flatMap((versions) => {
    const last = versions.at(-1) as Version;
    const facts = history.factsOf(last.edition.manual, last.definition);
    const changes = facts && scanned ? changesTo(last.definition as ScannedName, facts, scanned) : [];
    return changes.flatMap((change) => {
      const edition = history.editionWithNewsOf(change.release);
      if (!edition) return [];
      const home = versions.find((each) => editions.indexOf(each.edition) >= editions.indexOf(edition)) ?? last;
      return { path: history.historyPageOf(home.definition.node) ?? "", edition, change };
    });
  });
  const pages = new Map<string, Map<Edition, EmacsChange[]>>();
  for (const { path, edition, change } of placed) {
    const byEdition = pages.get(path) ?? new Map();
    pages.set(path, byEdition.set(edition, [...(byEdition.get(edition) ?? []), change]));
  }
  return pages;
}
