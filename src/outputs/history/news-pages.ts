/** "What's new" in each edition: first in Emacs, and then in the manual. */

import type { Element } from "hast";
import { type Edition, editionName } from "../../editions/edition.ts";
import { compareReleases, majorOf } from "../../releases/release.ts";
import { type NewsSection, renderEmacsNews } from "./emacs-news.ts";
import { listed } from "./links.ts";
import { classed, element, raw } from "../../html/hast.ts";
import { serialize } from "../../html/serialize.ts";
import { relativeAddress } from "../../manual/address.ts";
import type { ManualOutline } from "../../manual/outline.ts";
import { NEWS_FILE, type Site } from "../site.ts";
import type { EditionChanges } from "./edition-changes.ts";
import { highlightsOf } from "./highlights.ts";
import { changePageOf, type HistoryPage } from "./history-page.ts";

const MOST_HIGHLIGHTS = 6;

type KeptSection = Omit<NewsSection, "content"> & { html: string };

/** An edit to the manual's prose changes none of this, and reading the whole scan is slow. */
function sectionsOnEmacs(edition: Edition<ManualOutline>, site: Site): KeptSection[] {
  return site.memo.remember({
    name: `news of Emacs ${editionName(edition)}`,
    inputs: site.digestOfDescriptions,
    run() {
      const news = site.emacsNews.get(edition.release);
      const sections = news ? renderEmacsNews(news, changePageOf(site.newsPathOf(edition), edition, site)) : [];
      return sections.map(({ content, ...section }) => ({
        ...section,
        html: serialize(element("div", {}, content).children),
      }));
    },
  });
}

function renderTally(sections: KeptSection[], page = ""): Element {
  const items = sections.flatMap(({ id, tally }) => {
    if (!tally) return [];
    const [count, words] = tally;
    const label = [element("b", {}, count.toLocaleString("en")), ` ${words}`];
    return element("li", {}, [element("a", { href: `${page}#${id}` }, label)]);
  });
  return classed("ul", "history-tally", items);
}

function renderHighlights(edition: Edition<ManualOutline>, path: string, site: Site): Element[] {
  const links = highlightsOf(edition, site)
    .names.slice(0, MOST_HIGHLIGHTS)
    .map(({ name, href }) => [element("a", { href: relativeAddress(path, href) }, [element("code", {}, name)])]);
  return links.length > 0 ? [element("p", {}, ["Among its new names: ", ...listed(links), "."])] : [];
}

function firstReleaseOf(edition: Edition<ManualOutline>, { history }: Site) {
  return history.releases.find(({ version }) => majorOf(version) === majorOf(edition.release));
}

function introductionOf(edition: Edition<ManualOutline>, site: Site): string {
  const { lineage, releases } = site.history;
  const first = firstReleaseOf(edition, site);
  const month =
    first && new Date(first.date).toLocaleDateString("en", { month: "long", year: "numeric", timeZone: "UTC" });
  const lastScanned = releases.at(-1)?.version ?? "0";
  return [
    first && `Emacs ${first.version} came out in ${month}.`,
    `This is what changed for Lisp programmers from ${lineage.previous(edition)?.release} to ${edition.release}.`,
    compareReleases(edition.release, lastScanned) > 0 &&
      `After ${lastScanned}, only the new and the obsolete names of the site’s library are known.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function* newsPages(
  compared: EditionChanges[],
  site: Site,
  newest: Edition<ManualOutline>,
): Generator<HistoryPage> {
  const indexPath = `${newest.manual.id}/${NEWS_FILE}`;
  const entries: Element[] = [];
  for (const { edition, news } of compared) {
    if (news === undefined) continue;
    const path = site.newsPathOf(edition);
    const title = `What’s new in ${editionName(edition)}`;
    const sections = [...sectionsOnEmacs(edition, site), { id: "manual.changes", text: "In the manual", html: news }];
    yield {
      path,
      title,
      description: `The new, changed, obsolete and removed names of Emacs ${editionName(edition)}, and the changes to its manual.`,
      content: [
        element("p", {}, introductionOf(edition, site)),
        renderTally(sections),
        ...sections.map(({ id, text, html }) => element("section", {}, [element("h2", { id }, text), raw(html)])),
      ],
      landmarks: sections.map(({ id, text }) => ({ id, text })),
    };
    const href = relativeAddress(indexPath, path);
    const year = element("small", {}, firstReleaseOf(edition, site)?.date.slice(0, 4) ?? "");
    entries.push(
      element("h2", {}, [element("a", { href }, title), " ", year]),
      ...renderHighlights(edition, indexPath, site),
      renderTally(sections, href),
    );
  }
  const description = "What each major version of Emacs changed for Lisp programmers, and what its manual changed.";
  const content = [element("p", {}, description), classed("div", "history-editions", entries)];
  yield { path: indexPath, title: "What’s new", description, content };
}
