/** "What's new" in each edition: first in Emacs, and then in the manual. */

import type { Element } from "hast";
import { type Edition, editionName } from "../../editions/edition.ts";
import { classed, element, raw } from "../../html/hast.ts";
import { relativeAddress } from "../../manual/address.ts";
import { compareReleases, majorOf } from "../../releases/release.ts";
import { NEWS_FILE, type Site } from "../site.ts";
import type { EditionChanges } from "./edition-changes.ts";
import type { HistoryPage } from "./history-page.ts";
import { listed } from "./links.ts";
import { type Highlights, type KeptSection, summarizeReleases } from "./release-summaries.ts";

const MOST_HIGHLIGHTS = 6;

function renderTally(sections: KeptSection[], page = ""): Element {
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

export function* newsPages(compared: EditionChanges[], site: Site, newest: Edition): Generator<HistoryPage> {
  const indexPath = `${newest.manual.id}/${NEWS_FILE}`;
  const entries: Element[] = [];
  const summaries = site.resultOf(summarizeReleases(site));
  for (const { edition, news } of compared) {
    const summary = summaries.get(edition.release);
    if (news === undefined || !summary) continue;
    const path = site.newsPathOf(edition);
    const title = `What’s new in ${editionName(edition)}`;
    const sections = [...summary.sections, { id: "manual.changes", text: "In the manual", html: news }];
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
      ...renderHighlights(summary.highlights, indexPath),
      renderTally(sections, href),
    );
  }
  const description = "What each major version of Emacs changed for Lisp programmers, and what its manual changed.";
  const content = [element("p", {}, description), classed("div", "history-editions", entries)];
  yield { path: indexPath, title: "What’s new", description, content };
}
