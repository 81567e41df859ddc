/** "What's new" in each edition: first in Emacs, and then in the manual. */

import type { Element } from "hast";
import { type Edition, editionName } from "../../editions/edition.ts";
import { classed, element, raw } from "../../html/hast.ts";
import { relativeAddress } from "../../manual/address.ts";
import { compareReleases, majorOf } from "../../releases/release.ts";
import { NEWS_FILE, type Site } from "../site.ts";
import type { Highlights, ReleaseSummary, StoredSection } from "./in-emacs.ts";
import { type HistoryPage, listed } from "./markup.ts";

const MOST_HIGHLIGHTS = 6;

function renderTally(sections: StoredSection[], page = ""): Element {
  const items = sections.flatMap(({ id, tally }) => {
    if (!tally) return [];
    const [count, words] = tally;
    const label = [element("b", {}, count.toLocaleString("en")), ` ${words}`];
    return element("li", {}, [element("a", { href: `${page}#${id}` }, label)]);
  });
  return classed("ul", "history-tally", items);
}

function renderHighlights({ names }: Highlights, path: string): Element[] {
  const links = names
    .slice(0, MOST_HIGHLIGHTS)
    .map(({ name, href }) => [element("a", { href: relativeAddress(path, href) }, [element("code", {}, name)])]);
  return links.length > 0 ? [element("p", {}, ["Among its new names: ", ...listed(links), "."])] : [];
}

function firstReleaseOf(edition: Edition, { history }: Site) {
  return history.releases.find(({ version }) => majorOf(version) === majorOf(edition.release));
}

function introductionOf(edition: Edition, site: Site): string {
  const { lineage, history } = site;
  const first = firstReleaseOf(edition, site);
  const month =
    first && new Date(first.date).toLocaleDateString("en", { month: "long", year: "numeric", timeZone: "UTC" });
  const lastScanned = history.releases.at(-1)?.version ?? "0";
  return [
    first && `Emacs ${first.version} came out in ${month}.`,
    `This is what changed for Lisp programmers from ${lineage.previous(edition)?.release} to ${edition.release}.`,
    compareReleases(edition.release, lastScanned) > 0 &&
      `After ${lastScanned}, only the new and the obsolete names of the site’s library are known.`,
  ]
    .filter(Boolean)
    .join(" ");
}

const titleOf = (edition: Edition) => `What’s new in ${editionName(edition)}`;

export function newsPage(edition: Edition, inEmacs: StoredSection[], inManual: Buffer, site: Site): HistoryPage {
  const sections = [...inEmacs, { id: "manual.changes", text: "In the manual", html: inManual }];
  return {
    path: site.newsPathOf(edition),
    title: titleOf(edition),
    description: `The new, changed, obsolete and removed names of Emacs ${editionName(edition)}, and the changes to its manual.`,
    content: [
      element("p", {}, introductionOf(edition, site)),
      renderTally(sections),
      ...sections.map(({ id, text, html }) =>
        element("section", {}, [element("h2", { id }, text), raw(html.toString())]),
      ),
    ],
    landmarks: sections.map(({ id, text }) => ({ id, text })),
  };
}

export function newsIndex(summaries: Map<string, ReleaseSummary>, site: Site): HistoryPage {
  const path = `${site.lineage.newest?.manual.id}/${NEWS_FILE}`;
  const entries = site.lineage.editions.toReversed().flatMap((edition) => {
    const summary = summaries.get(edition.release);
    if (!summary) return [];
    const href = relativeAddress(path, site.newsPathOf(edition));
    const year = element("small", {}, firstReleaseOf(edition, site)?.date.slice(0, 4) ?? "");
    return [
      element("h2", {}, [element("a", { href }, titleOf(edition)), " ", year]),
      ...renderHighlights(summary.highlights, path),
      renderTally(summary.sections, href),
    ];
  });
  const description = "What each major version of Emacs changed for Lisp programmers, and what its manual changed.";
  const content = [element("p", {}, description), classed("div", "history-editions", entries)];
  return { path, title: "What’s new", description, content };
}
