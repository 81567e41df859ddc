/** The site's `index.html`. */

import { EXAMPLES_INDEX } from "../../examples/model.ts";
import { loadHighlighter } from "../../html/code/load-highlighter.ts";
import { ExamplePage } from "../../html/examples/page.ts";
import { renderFeatured } from "../../html/examples/topic.ts";
import { LIBRARY_INDEX } from "../../html/library/page.ts";
import { serialize } from "../../html/serialize.ts";
import { briefSummary } from "../../html/summary.ts";
import { LIBRARY_FOLDER, type Library } from "../../library/model.ts";
import { type Brand, isUnbranded, siteNameOf } from "../../plan/brand.ts";
import { isOlderEdition } from "../../sources/entry.ts";
import type { ManualData, Page, SiteData } from "../content.ts";
import { type Highlights, summarizeReleases } from "../history/in-emacs.ts";
import type { Site } from "../site.ts";
import type { Batch } from "../task.ts";

const PATH = "index.html";
const EMACS_TITLE = "Emacs Lisp, at hand";
const MOST_NAMES = 24;
/** A manual with fewer is not worth describing by its definitions. */
const FEWEST_COUNTED_DEFINITIONS = 21;

interface Link {
  title: string;
  href: string;
}

type Chapter = Link & { number: string };

export type SummarizedName = Highlights["names"][number];

/** A manual, the library or the examples. */
interface Holding extends Link {
  blurb: string;
  /** Its version and its size. */
  details: string;
}

export interface HomePageProps {
  description: string;
  /** The main ways in, below the search field. */
  entrances: Link[];
  /** Of the manual that the site is about, if one is. */
  contents?: (Link & { language: string; chapters: Chapter[]; appendices: Chapter[] }) | undefined;
  /** Where the site is about a library. */
  mostUsed?: { href: string; total: number; names: SummarizedName[] } | undefined;
  exampleCount: number;
  news?: Highlights | undefined;
  holdings: Holding[];
  olderEditions: Link[];
  /** The address of what is new in each edition. */
  allNews?: string | undefined;
}

type LibraryData = SiteData["library"];

const homeOf = ({ id }: ManualData) => `${id}/index.html`;
const libraryTitleOf = ({ isPackage }: NonNullable<LibraryData>) => (isPackage ? "API reference" : "The library");

function introduce(manuals: ManualData[], library: LibraryData, hasExamples: boolean, brand: Brand) {
  const [first, ...others] = manuals;
  const isAboutEmacs = first ? first.role === "reference" || first.role === "guide" : !library?.isPackage;
  const plainTitle = others.length > 0 ? "Manuals" : (first?.title ?? "");
  const ownTitle = isUnbranded(brand) ? undefined : siteNameOf(brand, manuals, library);
  const title = ownTitle ?? (isAboutEmacs ? EMACS_TITLE : plainTitle);
  if (first?.role === "reference") {
    const extras = [library && "the docstrings of its library", hasExamples && "examples by task"].filter(Boolean);
    const description = `The reference manual for ${first.version}${extras.length > 0 ? ", with " : ""}${extras.join(" and ")}.`;
    return { title, description };
  }
  const blurb =
    !isAboutEmacs && others.length > 0 ? "" : first?.blurb || (library?.isPackage || !first ? library?.blurb : "");
  return { title, description: blurb || "Searchable, and readable offline." };
}

function holdingsOf(manuals: ManualData[], library: LibraryData, exampleCount: number): Holding[] {
  const detailsOf = ({ version, definitions }: Pick<ManualData, "version" | "definitions">) =>
    [version, definitions >= FEWEST_COUNTED_DEFINITIONS && `${definitions.toLocaleString("en")} definitions`]
      .filter(Boolean)
      .join(" · ");
  const [first, ...others] = manuals.map(
    (manual): Holding => ({
      title: manual.label,
      href: homeOf(manual),
      blurb: manual.blurb,
      details: detailsOf(manual),
    }),
  );
  const ofLibrary = library && {
    title: libraryTitleOf(library),
    href: LIBRARY_INDEX,
    blurb: library.isPackage
      ? `The functions, variables and faces of ${library.label}, from their docstrings.`
      : library.blurb,
    details: detailsOf(library),
  };
  const ofExamples = exampleCount > 0 && {
    title: "Examples",
    href: EXAMPLES_INDEX,
    blurb: "Everyday tasks, each done in a few lines. A model wrote them, and Emacs checked each result that is shown.",
    details: `${exampleCount.toLocaleString("en")} tasks`,
  };
  return [first, ofLibrary, ofExamples, ...others].flatMap((holding) => holding || []);
}

/** In a package of one file no name is used by another file, and the source's order decides. */
function mostUsedIn({ files }: Library): HomePageProps["mostUsed"] {
  const all = files.flatMap(({ definitions }) => definitions);
  const names = all
    .filter(({ summary, obsolete, aliasOf }) => summary && !obsolete && !aliasOf)
    .sort((a, b) => b.usedBy - a.usedBy)
    .slice(0, MOST_NAMES)
    .map(({ name, page, id, summary }) => ({ name, href: `${LIBRARY_FOLDER}/${page}#${id}`, summary }));
  return names.length > 0 ? { href: LIBRARY_INDEX, total: all.length, names } : undefined;
}

function contentsOf(manual: ManualData): HomePageProps["contents"] {
  const { id, label, language } = manual;
  const all = manual.chapters.map(({ number, title, file }) => ({ number, title, href: `${id}/${file}` }));
  // An appendix has a letter. What follows the first, such as an index, goes with them.
  const firstAppendix = all.findIndex(({ number }) => /^[A-Z]/.test(number));
  const chapters = firstAppendix > 0 ? all.slice(0, firstAppendix) : all;
  const appendices = all.slice(chapters.length);
  return all.length > 0 ? { title: label, href: homeOf(manual), language, chapters, appendices } : undefined;
}

function entrancesOf(lead: ManualData | undefined, library: LibraryData, hasExamples: boolean): Link[] {
  const links = [
    ...(lead?.indices.map(({ title, file }) => ({ title, href: `${lead.id}/${file}` })) ?? []),
    lead?.symbols && { title: "All symbols", href: `${lead.id}/${lead.symbols}` },
    library && { title: libraryTitleOf(library), href: LIBRARY_INDEX },
    hasExamples && { title: "Examples", href: EXAMPLES_INDEX },
  ];
  return links.flatMap((link) => link || []);
}

function describeHome(site: Site): { title: string; props: HomePageProps } {
  const manuals = site.describeManuals();
  const current = manuals.filter((manual) => !isOlderEdition(manual));
  const library = site.describeLibrary();
  const exampleCount = site.examples?.all.length ?? 0;
  const [first] = current;
  const isReference = first?.role === "reference";
  const lead = isReference || current.length === 1 ? first : undefined;
  const { title, description } = introduce(current, library, exampleCount > 0, site.plan.brand);
  const props = {
    description,
    entrances: entrancesOf(lead, library, exampleCount > 0),
    contents: lead && contentsOf(lead),
    mostUsed: isReference ? undefined : site.library && mostUsedIn(site.library.model),
    exampleCount,
    holdings: holdingsOf(current, library, exampleCount),
    olderEditions: manuals.filter(isOlderEdition).map((each) => ({ title: each.version ?? "", href: homeOf(each) })),
    allNews: first?.news,
  };
  return { title, props };
}

export function homePage(site: Site): Batch[] {
  const { title, props } = describeHome(site);
  const featured = site.examples?.featured ?? [];
  const linked = featured.length > 0 ? [...site.current, site.library] : [];
  const { editions, newest } = site.lineage;
  const needs = editions.length > 1 ? [summarizeReleases(site)] : [];
  async function* run(): AsyncGenerator<Page<HomePageProps>> {
    const tools = featured.length > 0 && { symbols: site.symbols, highlighter: await loadHighlighter() };
    const html = tools ? serialize(renderFeatured(featured, new ExamplePage(PATH, tools))) : "";
    const found = needs[0] && site.resultOf(needs[0]).get(newest?.release ?? "")?.highlights;
    const names = found?.names.map((each) => ({ ...each, summary: briefSummary(each.summary) })) ?? [];
    yield {
      path: PATH,
      layout: "HomePage",
      title,
      isListed: true,
      props: { ...props, news: found && { ...found, names } },
      html,
    };
  }
  const inputs = [title, props, featured, linked.map((each) => each?.linkDigest), needs[0]?.inputs];
  return [{ name: "the home page", inputs, needs, run }];
}
