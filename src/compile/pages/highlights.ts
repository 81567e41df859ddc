/** A few of the names that the newest Emacs brought, for the home page. */

import type { ChangeKind } from "../../history/emacs-changes.ts";
import { majorOf } from "../../history/release.ts";
import type { Site } from "../site.ts";

export interface Highlights {
  major: number;
  /** Every address is from the site's root. */
  href: string;
  /** For Lisp programmers, as "What's new" counts them. */
  counts: { added: number; obsolete: number; removed: number };
  names: { name: string; href: string; summary: string }[];
}

const MOST_NAMES = 12;
/** So that one busy library does not fill the list. */
const MOST_FROM_ONE_FILE = 3;

/** There are none unless the site has two editions. */
export function highlightsOf(site: Site): Highlights | undefined {
  const { editions, newest } = site.history;
  if (!newest || editions.length < 2) return undefined;
  return site.memo.remember({
    name: "highlights",
    inputs: site.digestOfDescriptions,
    run() {
      const { descriptions } = site;
      const changes = site.emacsNews.get(newest.release)?.forProgrammers ?? [];
      const count = (wanted: ChangeKind) => changes.filter(({ kind }) => kind === wanted).length;
      const ranked = changes
        .filter((change) => change.kind === "added" && change.namespace === "function")
        .filter((change) => descriptions.isInReference(change))
        .sort((a, b) => descriptions.usesOf(b) - descriptions.usesOf(a));
      const byFile = Map.groupBy(ranked, ({ source }) => source);
      const names = ranked
        .filter((change) => (byFile.get(change.source)?.indexOf(change) ?? 0) < MOST_FROM_ONE_FILE)
        .flatMap((change) => {
          const found = descriptions.of(change);
          return found ? { name: change.name, href: `${found.path}#${found.id}`, summary: found.summary } : [];
        });
      return {
        major: majorOf(newest.release),
        href: site.newsPathOf(newest),
        counts: { added: count("added"), obsolete: count("obsolete"), removed: count("removed") },
        names: names.slice(0, MOST_NAMES),
      };
    },
  });
}
