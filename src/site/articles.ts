/** The pages that the site adds to a manual: its symbols, each node's history, and what is new in each edition. */

import { type Edition, editionName } from "../history/edition.ts";
import { nodeHistory } from "../history/node-history.ts";
import { majorOf } from "../history/release.ts";
import type { Href } from "../history/render/links.ts";
import { renderNodeHistory } from "../history/render/node-history.ts";
import { chapterId, renderWhatsNew } from "../history/render/whats-new.ts";
import { type WhatsNew, whatsNew } from "../history/whats-new.ts";
import { type Content, classed, element, text } from "../html/hast.ts";
import type { Landmark } from "../html/renderer.ts";
import { renderSymbolList } from "../html/symbol-list.ts";
import { addressOf, relativeAddress } from "../manual/address.ts";
import type { Definition, Manual, ManualNode } from "../manual/model.ts";
import type { SiteHistory } from "./history.ts";

export interface Article {
  path: string;
  kind: "symbols" | "history";
  manual: Manual;
  /** The node that it stands under. */
  node: ManualNode;
  title: string;
  description: string;
  content: Content;
  landmarks: Landmark[];
}

/** No node can have this file: in theirs, an underscore starts a character's code or ends the name. */
export const SYMBOLS_FILE = "all_symbols.html";
export const NEWS_FILE = "whats-new/index.html";

const topOf = (manual: Manual) => manual.nodes[0] as ManualNode;
const hrefFrom = (path: string): Href => addressOf.bind(undefined, path);

const caveat = () =>
  classed(
    "p",
    "history-caveat",
    "These are the manual’s changes. A name may be in Emacs before the manual has it, and after.",
  );

export function hasSymbols(manual: Manual): boolean {
  return manual.definitions.some((definition) => !definition.imaginary);
}

export function symbolsArticle(manual: Manual, history: SiteHistory): Article {
  const path = `${manual.id}/${SYMBOLS_FILE}`;
  const sinceOf = (definition: Definition) => history.datedSince(definition);
  const description = `Every function, variable and other definition of ${manual.title}, by kind and letter.`;
  return {
    path,
    kind: "symbols",
    manual,
    node: topOf(manual),
    title: "All symbols",
    description,
    ...renderSymbolList(manual, path, sinceOf),
  };
}

export function* historyArticles(history: SiteHistory): Generator<Article> {
  const { newest, lineage } = history;
  if (!newest || history.editions.length < 2) return;
  const common = { kind: "history", manual: newest.manual, landmarks: [] as Landmark[] } as const;

  for (const [node, path] of history.historyPages) {
    yield {
      ...common,
      path,
      node: lineage.counterpart(node, newest).node,
      title: `History of “${node.title}”`,
      description: `How “${node.title}” changed from one edition of ${newest.manual.title} to the next.`,
      content: [caveat(), renderNodeHistory(nodeHistory(lineage, node), hrefFrom(path))],
    };
  }

  const node = topOf(newest.manual);
  const allNews = history.editions.toReversed().flatMap((edition) => whatsNew(lineage, edition) ?? []);
  for (const news of allNews) {
    const path = `${newest.manual.id}/whats-new/${newsFileOf(news.edition)}`;
    const historyHref = (changed: ManualNode) => {
      const page = history.historyPageOf(changed);
      return page && relativeAddress(path, page);
    };
    const sinceOf = (definition: Definition) => history.factsOf(definition)?.since;
    yield {
      ...common,
      path,
      node,
      title: `What’s new in ${editionName(news.edition)}`,
      description: `New, changed and removed definitions and sections in the manual of Emacs ${news.edition.release}.`,
      content: [caveat(), renderWhatsNew(news, { href: hrefFrom(path), historyHref, sinceOf })],
      landmarks: news.chapters.map(({ chapter }) => ({ id: chapterId(chapter), text: chapter.title })),
    };
  }

  const description = "What each edition of the reference added, changed and removed.";
  const content = [
    element("p", {}, description),
    classed(
      "ul",
      "entries",
      allNews.map((news) => renderNewsEntry(news, history)),
    ),
  ];
  yield { ...common, path: `${newest.manual.id}/${NEWS_FILE}`, node, title: "What’s new", description, content };
}

const newsFileOf = (edition: Edition) => `${editionName(edition)}.html`;

function renderNewsEntry({ edition, chapters }: WhatsNew, history: SiteHistory) {
  const total = (kind: "added" | "changed" | "removed") =>
    chapters.reduce((sum, { definitions }) => sum + definitions[kind].length, 0);
  const year = history.releases.find(({ version }) => majorOf(version) === majorOf(edition.release))?.date.slice(0, 4);
  return element("li", {}, [
    classed("span", "number", year ?? ""),
    text(" "),
    element("a", { href: newsFileOf(edition) }, `What’s new in ${editionName(edition)}`),
    text(" "),
    classed(
      "span",
      "description",
      `${total("added")} new definitions, ${total("changed")} changed, ${total("removed")} removed`,
    ),
  ]);
}
