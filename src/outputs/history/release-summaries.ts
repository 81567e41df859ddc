/** What each edition's releases changed in Emacs, for "What's new", and a few of their new names, for the home page too. */

import type { Edition } from "../../editions/edition.ts";
import { type EmacsNews, emacsNewsOf, type PlacedChange } from "../../editions/emacs-news.ts";
import { element } from "../../html/hast.ts";
import { serialize } from "../../html/serialize.ts";
import { THE_LANGUAGE } from "../../library/subjects.ts";
import { majorOf } from "../../releases/release.ts";
import type { Site } from "../site.ts";
import type { Task } from "../task.ts";
import { type NewsSection, renderEmacsNews } from "./emacs-news.ts";
import { changePageOf } from "./history-page.ts";

export interface Highlights {
  major: number;
  /** Every address is from the site's root. */
  href: string;
  names: { name: string; href: string; summary: string }[];
}

export type KeptSection = Omit<NewsSection, "content"> & { html: string };

interface ReleaseSummary {
  sections: KeptSection[];
  highlights: Highlights;
}

const MOST_NAMES = 12;

const taughtNames = ({ examples }: Site) => examples?.all.flatMap(({ names }) => names) ?? [];

/** Only one name of each is shown, so that `treesit-` does not fill the list. */
const familyOf = (name: string) => name.split("-")[0];

/** The reference's new functions: those that the examples teach, then the core language's, each by Emacs's own use. */
function highlightsOf(edition: Edition, news: EmacsNews | undefined, site: Site): Highlights {
  const { descriptions } = site;
  const lessons = new Set(taughtNames(site));
  const isTaught = ({ name }: PlacedChange) => Number(lessons.has(name));
  const isCore = ({ file }: PlacedChange) => Number(file.subject === THE_LANGUAGE);
  const ranked = (news?.forProgrammers ?? [])
    .filter((change) => change.kind === "added" && change.namespace === "function")
    .filter((change) => descriptions.isInReference(change) && !descriptions.hasNamesake(change))
    .sort(
      (a, b) => isTaught(b) - isTaught(a) || isCore(b) - isCore(a) || descriptions.usesOf(b) - descriptions.usesOf(a),
    );
  const names = [...Map.groupBy(ranked, ({ name }) => familyOf(name)).values()]
    .flatMap((family) => family.slice(0, 1))
    .flatMap((change) => {
      const found = descriptions.of(change);
      return found ? { name: change.name, href: `${found.path}#${found.id}`, summary: found.summary } : [];
    });
  return { major: majorOf(edition.release), href: site.newsPathOf(edition), names: names.slice(0, MOST_NAMES) };
}

function sectionsOf(edition: Edition, news: EmacsNews | undefined, site: Site): KeptSection[] {
  const sections = news ? renderEmacsNews(news, changePageOf(site.newsPathOf(edition), edition, site)) : [];
  return sections.map(({ content, ...section }) => ({
    ...section,
    html: serialize(element("div", {}, content).children),
  }));
}

/** By an edition's release. An edit to the manual's prose changes none of this, and reading the whole scan is slow. */
export const summarizeReleases = (site: Site): Task<Map<string, ReleaseSummary>> => ({
  name: "news of Emacs",
  stage: "Comparing the editions",
  inputs: [site.digestOfDescriptions, taughtNames(site)],
  compute() {
    const all = emacsNewsOf(site.history, site.descriptions);
    const summaries = site.history.editions.slice(1).map((edition): [string, ReleaseSummary] => {
      const news = all.get(edition.release);
      return [
        edition.release,
        { sections: sectionsOf(edition, news, site), highlights: highlightsOf(edition, news, site) },
      ];
    });
    return new Map(summaries);
  },
});
