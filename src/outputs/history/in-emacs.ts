/** What each edition's releases changed in Emacs itself: the first part of "What's new", and a few names for the home page. */

import type { Element } from "hast";
import { counted } from "../../counted.ts";
import type { Edition } from "../../editions/edition.ts";
import { type EmacsFile, type EmacsNews, emacsNewsOf, type PlacedChange } from "../../editions/emacs-news.ts";
import { type Child, type Content, classed, element } from "../../html/hast.ts";
import { capitalized } from "../../html/library/file.ts";
import type { Landmark } from "../../html/renderer.ts";
import { serialize } from "../../html/serialize.ts";
import { LIBRARY_FOLDER } from "../../library/model.ts";
import { THE_LANGUAGE } from "../../library/subjects.ts";
import { relativeAddress } from "../../manual/address.ts";
import { CHANGE_KINDS, type ChangeKind, oncePerName } from "../../releases/emacs-changes.ts";
import { majorOf } from "../../releases/release.ts";
import type { Site } from "../site.ts";
import type { Task } from "../task.ts";
import { CHANGE_LABELS, CHANGE_WORDS, type ChangePage, changePageOf, renderChanges, renderNames } from "./changes.ts";
import { fold } from "./difference.ts";
import { nameList, type SummaryRow, summaryList } from "./markup.ts";

interface NewsSection extends Landmark {
  /** What the links at the top of the page say of it. */
  tally?: [count: number, words: string];
  content: Child[];
}

/** So few lesser names are shown outright. */
const MOST_UNFOLDED = 4;
/** A file with more changes of one kind has them in a fold of their own. */
const MOST_FROM_ONE_FILE = 12;

function renderFile({ name, page: file }: EmacsFile, { path }: ChangePage): Element {
  const code = element("code", {}, name);
  return file ? element("a", { href: relativeAddress(path, `${LIBRARY_FOLDER}/${file}`) }, [code]) : code;
}

const byFile = (changes: PlacedChange[]) => [...Map.groupBy(changes, ({ file }) => file)];
const bySubject = (changes: PlacedChange[]) => [...Map.groupBy(changes, ({ file }) => file.subject)];
const ofKind = (changes: PlacedChange[], wanted: ChangeKind) => changes.filter(({ kind }) => kind === wanted);

function renderByFile(changes: PlacedChange[], page: ChangePage): Child[] {
  return summaryList(byFile(changes).map(([{ name }, own]) => [name, renderNames(own, page)]));
}

/** A file that loses names by the dozen has, as a rule, made its internal ones private. */
function renderRemovals(changes: PlacedChange[], page: ChangePage): Child[] {
  const rows = byFile(changes).map(([{ name }, own]): SummaryRow => {
    const isShown = (change: PlacedChange) => own.length <= MOST_FROM_ONE_FILE || page.descriptions.isNotable(change);
    const folded = own.filter((change) => !isShown(change));
    const rest = folded.length > 0 ? [fold(counted(folded.length, "name"), renderNames(folded, page))] : [];
    return [name, [...renderNames(own.filter(isShown), page), ...rest]];
  });
  return summaryList(rows);
}

function isNotable(change: PlacedChange, { descriptions }: ChangePage): boolean {
  if (change.kind === "behaviour") return true;
  // Emacs's own files have stopped using an obsolete name, so an autoload is all that shows its standing.
  return descriptions.isNotable(change) || (change.kind === "obsolete" && descriptions.isAutoloaded(change));
}

/** The names that a reader is likely to use, and then the rest, folded. */
function renderNotableFirst(changes: PlacedChange[], page: ChangePage): Child[] {
  const { true: notable = [], false: others = [] } = Object.groupBy(changes, (each) => String(isNotable(each, page)));
  if (others.length <= MOST_UNFOLDED) return renderChanges([...notable, ...others], page);
  const rest = others[0]?.kind === "added" ? renderByFile(others, page) : renderChanges(others, page);
  const label = counted(others.length, notable.length > 0 ? "more name" : "name");
  return [...renderChanges(notable, page), fold(label, rest)];
}

/** A file whose names become obsolete by the dozen is, as a rule, obsolete as a whole. */
function renderObsolete(changes: PlacedChange[], page: ChangePage): Child[] {
  const wholesale = byFile(changes).filter(([, own]) => own.length > MOST_FROM_ONE_FILE);
  const single = changes.filter(({ file }) => !wholesale.some(([whole]) => whole === file));
  const folds = wholesale.map(([{ name }, own]) =>
    fold(`${counted(own.length, "name")} of the library ${name}`, renderChanges(own, page)),
  );
  return [...folds, ...renderNotableFirst(single, page)];
}

const LIST_OF_KIND = {
  added: (changes, page) =>
    bySubject(changes).flatMap(([subject, own]) => [element("h3", {}, subject), ...renderNotableFirst(own, page)]),
  behaviour: renderNotableFirst,
  arguments: renderNotableFirst,
  obsolete: renderObsolete,
  removed: renderRemovals,
} satisfies Record<ChangeKind, (changes: PlacedChange[], page: ChangePage) => Child[]>;

function renderKind(kind: ChangeKind, all: PlacedChange[], page: ChangePage): NewsSection[] {
  const changes = ofKind(all, kind);
  if (changes.length === 0) return [];
  const content = LIST_OF_KIND[kind](changes, page);
  return [
    {
      id: `emacs.${kind}`,
      text: CHANGE_LABELS[kind],
      tally: [oncePerName(changes).length, CHANGE_WORDS[kind]],
      content,
    },
  ];
}

function renderNewLibraries(files: EmacsFile[], page: ChangePage): Content {
  if (files.length === 0) return [];
  const rows = files.map((file) =>
    element("div", {}, [element("dt", {}, [renderFile(file, page)]), element("dd", {}, capitalized(file.summary))]),
  );
  const hasSummaries = files.some(({ summary }) => summary);
  return hasSummaries ? [classed("dl", "history-rows", rows)] : nameList(files.map((file) => [renderFile(file, page)]));
}

/** An application gains names by the thousand, so these are only counted. Its page in the library dates each. */
function renderApplication(
  [subject, changes]: [string, PlacedChange[]],
  files: EmacsFile[],
  page: ChangePage,
): Element {
  const kinds = CHANGE_KINDS.map((kind) => [kind, ofKind(changes, kind)] as const).filter(([, own]) => own.length > 0);
  const countsByFile = (own: PlacedChange[]) =>
    nameList(byFile(own).map(([file, { length }]) => [renderFile(file, page), " ", element("small", {}, `${length}`)]));
  const rows = kinds.map(([kind, own]): [string, Child[]] =>
    kind === "added" ? ["New names, by library", countsByFile(own)] : [CHANGE_LABELS[kind], renderNames(own, page)],
  );
  const counts = kinds.map(([kind, { length }]) => `${length.toLocaleString("en")} ${CHANGE_WORDS[kind]}`);
  const newFiles = nameList(files.filter((file) => file.subject === subject).map((file) => [renderFile(file, page)]));
  return classed("details", "history-application", [
    element("summary", {}, [element("b", {}, subject), " ", element("small", {}, counts.join(", "))]),
    ...summaryList([["New libraries", newFiles], ...rows]),
  ]);
}

function renderEmacsNews(news: EmacsNews, page: ChangePage): NewsSection[] {
  const { forProgrammers, inApplications, newLibraries } = news;
  const libraries = newLibraries.filter(({ isForProgrammers }) => isForProgrammers);
  const applications = bySubject(inApplications).map((group) => renderApplication(group, newLibraries, page));
  return [
    { id: "emacs.libraries", text: "New libraries", content: renderNewLibraries(libraries, page) },
    ...CHANGE_KINDS.flatMap((kind) => renderKind(kind, forProgrammers, page)),
    { id: "emacs.applications", text: "Applications and internals", content: applications },
  ].filter(({ content }) => content.length > 0);
}

export interface Highlights {
  major: number;
  /** Every address is from the site's root. */
  href: string;
  names: { name: string; href: string; summary: string }[];
}

/** Its HTML is UTF-8, which costs least to store and to load. */
export type StoredSection = Omit<NewsSection, "content"> & { html: Buffer };

export interface ReleaseSummary {
  sections: StoredSection[];
  highlights: Highlights;
}

const MOST_NAMES = 12;

const taughtNames = ({ examples }: Site) => examples?.all.flatMap(({ names }) => names) ?? [];

/** Only one name of each is shown, so that `treesit-` does not fill the list. */
const familyOf = (name: string) => name.split("-")[0];

/** The reference's new functions: those that the examples teach, then the core language's, each by Emacs's own use. */
function highlightsOf(edition: Edition, news: EmacsNews, site: Site): Highlights {
  const { descriptions } = site;
  const lessons = new Set(taughtNames(site));
  const isTaught = ({ name }: PlacedChange) => Number(lessons.has(name));
  const isCore = ({ file }: PlacedChange) => Number(file.subject === THE_LANGUAGE);
  const ranked = news.forProgrammers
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

function sectionsOf(edition: Edition, news: EmacsNews, site: Site): StoredSection[] {
  const sections = renderEmacsNews(news, changePageOf(site.newsPathOf(edition), edition, site.descriptions));
  return sections.map(({ content, ...section }) => ({
    ...section,
    html: Buffer.from(serialize(element("div", {}, content).children)),
  }));
}

/** By an edition's release. An edit to the manual's prose changes none of this, and reading the whole scan is slow. */
export const summarizeReleases = (site: Site): Task<Map<string, ReleaseSummary>> => ({
  name: "news of Emacs",
  stage: "Comparing the editions",
  inputs: [site.digestOfDescriptions, taughtNames(site)],
  compute() {
    const all = emacsNewsOf(site.history, site.descriptions);
    const summaries = new Map<string, ReleaseSummary>();
    for (const [edition, news] of all)
      summaries.set(edition.release, {
        sections: sectionsOf(edition, news, site),
        highlights: highlightsOf(edition, news, site),
      });
    return summaries;
  },
});
