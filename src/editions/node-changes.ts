/** The changes in Emacs that belong on each node's history page. */

import { type DefinitionOutline, isLispSymbol, type NodeOutline } from "../manual/outline.ts";
import { changesTo, type EmacsChange, type ScannedName } from "../releases/emacs-changes.ts";
import { definitionsOf, type Edition, identityOf, namesakesIn } from "./edition.ts";
import type { Lineage } from "./lineage.ts";
import type { SiteHistory } from "./site-history.ts";

interface Version {
  edition: Edition;
  definition: DefinitionOutline;
}

/** A Lisp name's first definition in each edition that has it, oldest first. */
function versionsOf(name: DefinitionOutline, editions: Edition[]): Version[] {
  return editions.flatMap((edition) => {
    const definition = namesakesIn(edition.manual, name).find(isLispSymbol);
    return definition ? { edition, definition } : [];
  });
}

/**
 * The changes for the page of `node`, by edition, with the names in the order in which the manual took them up. The manual
 * is often early or late, so a change goes to the node that has the name in that edition, or else in the next one that
 * does, or else in the last.
 */
export function changesUnder(
  node: NodeOutline,
  lineage: Lineage,
  history: SiteHistory,
): Map<Edition | undefined, EmacsChange[]> {
  const { editions, scanned } = history;
  const line = lineage.versionsOf(node);
  const definitions = line.flatMap(({ edition, node }) => definitionsOf(edition.manual, node)).filter(isLispSymbol);
  const names = [...new Map(definitions.map((each) => [identityOf(each), each])).values()];
  const ageOf = ({ edition }: Version) => editions.indexOf(edition);
  const placeOf = ({ edition, definition }: Version) => edition.manual.definitions.indexOf(definition);
  const changes = names
    .map((name) => versionsOf(name, editions))
    .map((versions) => ({ versions, first: versions[0] as Version, last: versions.at(-1) as Version }))
    .sort((a, b) => ageOf(a.first) - ageOf(b.first) || placeOf(a.first) - placeOf(b.first))
    .flatMap(({ versions, last }) => {
      const facts = history.factsOf(last.edition.manual, last.definition);
      const all = facts && scanned ? changesTo(last.definition as ScannedName, facts, scanned) : [];
      return all.filter(({ release }) => {
        const edition = history.editionWithNewsOf(release);
        const home = edition && (versions.find((each) => ageOf(each) >= editions.indexOf(edition)) ?? last);
        return home && lineage.versionsOf(home.definition.node) === line;
      });
    });
  return Map.groupBy(changes, ({ release }) => history.editionWithNewsOf(release));
}
