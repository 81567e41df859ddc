/** A few of the names that an edition's releases brought, for the home page and the list of "What's new". */

import type { Edition } from "../../editions/edition.ts";
import type { PlacedChange } from "../../editions/emacs-news.ts";
import { majorOf } from "../../releases/release.ts";
import { THE_LANGUAGE } from "../../library/subjects.ts";
import type { ManualOutline } from "../../manual/outline.ts";
import type { Site } from "../site.ts";

export interface Highlights {
  major: number;
  /** Every address is from the site's root. */
  href: string;
  names: { name: string; href: string; summary: string }[];
}

const MOST_NAMES = 12;

/** Only one name of each is shown, so that `treesit-` does not fill the list. */
const familyOf = (name: string) => name.split("-")[0];

/** The reference's new functions: those that the examples teach, then the core language's, each by Emacs's own use. */
export function highlightsOf(edition: Edition<ManualOutline>, site: Site): Highlights {
  const taught = site.examples?.all.flatMap(({ names }) => names) ?? [];
  return site.memo.remember({
    name: `highlights of ${edition.release}`,
    inputs: [site.digestOfDescriptions, taught],
    run() {
      const { descriptions } = site;
      const lessons = new Set(taught);
      const isTaught = ({ name }: PlacedChange) => Number(lessons.has(name));
      const isCore = ({ file }: PlacedChange) => Number(file.subject === THE_LANGUAGE);
      const ranked = (site.emacsNews.get(edition.release)?.forProgrammers ?? [])
        .filter((change) => change.kind === "added" && change.namespace === "function")
        .filter((change) => descriptions.isInReference(change) && !descriptions.hasNamesake(change))
        .sort(
          (a, b) =>
            isTaught(b) - isTaught(a) || isCore(b) - isCore(a) || descriptions.usesOf(b) - descriptions.usesOf(a),
        );
      const names = [...Map.groupBy(ranked, ({ name }) => familyOf(name)).values()]
        .flatMap((family) => family.slice(0, 1))
        .flatMap((change) => {
          const found = descriptions.of(change);
          return found ? { name: change.name, href: `${found.path}#${found.id}`, summary: found.summary } : [];
        });
      return { major: majorOf(edition.release), href: site.newsPathOf(edition), names: names.slice(0, MOST_NAMES) };
    },
  });
}
