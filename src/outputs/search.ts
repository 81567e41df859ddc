/** The files that search loads. Tasks read each source by itself, and two batches put their results together. */

import { join } from "node:path";
import { retiredNames } from "../editions/edition.ts";
import { LIBRARY_FOLDER } from "../library/model.ts";
import { pathOf } from "../manual/address.ts";
import { currentEntries, editionEntries, type SearchedManual, storeEditions } from "../search/indexing/entries.ts";
import { extractManual, type ManualExtract, repeatedNodes } from "../search/indexing/extract.ts";
import { EXAMPLES_INFO, storeExamples, storePhrasings } from "../search/indexing/how-to.ts";
import { commonNamesOf, type LibraryTables, storeLibrary } from "../search/indexing/library.ts";
import { passagesOfFile } from "../search/indexing/library-passages.ts";
import { documentOf, type FullTextPage, indexFullText } from "../search/indexing/pagefind.ts";
import { loadPhrasings, type NodePhrasings } from "../search/indexing/phrasings.ts";
import { isDefinition, type SearchIndex } from "../search/model.ts";
import { type StoredTable, searchFilesOf } from "../search/storage/write.ts";
import { isOlderEdition } from "../sources/entry.ts";
import type { Site } from "./site.ts";
import type { SiteLibrary } from "./site-library.ts";
import type { SiteManual } from "./site-manual.ts";
import type { Batch, Task, Trace } from "./task.ts";

function searched({ entry, description, outline }: SiteManual): SearchedManual {
  const { id, infoName, label, language } = description;
  const edition = isOlderEdition(entry) ? entry.edition : undefined;
  return { outline, info: { id, infoName, label, language, edition } };
}

const olderEditionsOf = ({ manuals }: Site) => manuals.filter(({ entry }) => isOlderEdition(entry));

/** The guide defines names only to show how that is done. They are worth finding only where there is no reference. */
const omitsDefinitions = ({ current }: Site, { entry }: SiteManual) =>
  entry.role === "guide" && current.some((other) => other.entry.role === "reference");

function extraction(site: Site, manual: SiteManual): Task<ManualExtract> {
  const options = { isPrimary: manual === site.current[0], omitsDefinitions: omitsDefinitions(site, manual) };
  return {
    name: `search's extract of ${manual.id}`,
    inputs: [manual.digest, options],
    group: manual.group,
    compute: () => extractManual(manual.model, options),
  };
}

const extractions = (site: Site) => site.current.map((manual) => extraction(site, manual));

const extractedManuals = (site: Site) =>
  site.current.map((manual) => ({ ...searched(manual), ...site.resultOf(extraction(site, manual)) }));

const libraryTables = (site: Site, { digest, model }: SiteLibrary): Task<LibraryTables> => ({
  name: "search's tables of the library",
  inputs: digest,
  compute: () => storeLibrary(model, (symbol) => site.history.library?.factsOf(symbol)?.since),
});

function editionTables(site: Site): Task<StoredTable[]> {
  const editions = olderEditionsOf(site);
  const primary = site.current.slice(0, 1).filter((manual) => !omitsDefinitions(site, manual));
  return {
    name: "search's tables of the older editions",
    inputs: [editions.map(({ digest }) => digest), primary[0]?.definitionDigest, site.digestOfDates],
    compute: () => storeEditions(editions.map(searched), primary[0]?.outline.definitions ?? [], site.history),
  };
}

/** Only the reference has phrasings. */
function phrasedManuals({ plan, current }: Site): { manual: SiteManual; reading: Task<NodePhrasings[]> }[] {
  const manual = current.find(({ entry }) => entry.role === "reference");
  if (!manual || !plan.phrasings) return [];
  const folder = join(plan.phrasings, manual.entry.infoName);
  const compute = ({ onLookup }: Trace) => loadPhrasings(folder, onLookup);
  return [{ manual, reading: { name: "the phrasings", inputs: folder, compute } }];
}

/** What search needs read, besides the site's text. */
export const searchReadings = (site: Site): Task<unknown>[] => phrasedManuals(site).map(({ reading }) => reading);

/** The current manuals' entries, the names that only older editions document, and the library's common names. */
export function searchIndexOf(site: Site): SearchIndex {
  const { history } = site;
  const [current, older] = [extractedManuals(site), olderEditionsOf(site).map(searched)];
  const symbols = site.library?.model.files.flatMap(({ definitions }) => definitions) ?? [];
  const entries = currentEntries(current, symbols, history);
  const retired = Map.groupBy(retiredNames(history.editions), ({ edition }) => edition.manual);
  const retiredEntries = older.flatMap((edition) =>
    editionEntries(edition, retired.get(edition.outline)?.map(({ definition }) => definition) ?? [], history),
  );
  const library = site.library && site.resultOf(libraryTables(site, site.library));
  return {
    manuals: [...current, ...older].map(({ info }) => info),
    entries: [...entries, ...retiredEntries],
    library: library?.library,
    commonNames: library ? commonNamesOf(library, new Set(entries.filter(isDefinition).map(({ text }) => text))) : [],
    examples: site.examples?.all.length ? EXAMPLES_INFO : undefined,
  };
}

/** All that search loads, apart from the full text. A table that takes long to make has a task, and is only copied here. */
export function indexBatch(site: Site): Batch {
  const library = site.library ? [libraryTables(site, site.library)] : [];
  const editions = editionTables(site);
  const phrased = phrasedManuals(site).map(({ manual, reading }) => ({ manual, nodes: site.resultOf(reading) }));
  return {
    name: "search's index",
    inputs: [
      [...site.manuals, site.library, site.examples].map((source) => source?.digest),
      phrased.map(({ nodes }) => nodes),
    ],
    needs: [...extractions(site), ...library, editions],
    run: () =>
      searchFilesOf(searchIndexOf(site), [
        ...library.flatMap((task) => site.resultOf(task).tables),
        ...site.resultOf(editions),
        ...phrased.map(({ manual, nodes }) => storePhrasings(manual.outline, nodes)),
        storeExamples(site.examples?.topics ?? []),
      ]),
  };
}

function manualPages(site: Site): FullTextPage[] {
  const manuals = extractedManuals(site);
  const repeated = repeatedNodes(manuals);
  return manuals.flatMap(({ outline, nodes }) =>
    outline.nodes.flatMap((node, at) => {
      const extract = nodes[at];
      return extract && !repeated.has(extract) ? { path: pathOf(outline, node), document: extract.document } : [];
    }),
  );
}

const packagePages = ({ model }: SiteLibrary): FullTextPage[] =>
  model.files.map((file) => ({
    path: `${LIBRARY_FOLDER}/${file.page}`,
    document: documentOf(passagesOfFile(file, model), LIBRARY_FOLDER, false),
  }));

function fullTextBatch(site: Site): Batch {
  // Emacs's own docstrings would take Pagefind too long, and thousands of files.
  const indexed = site.library?.source.kind === "package" ? site.library : undefined;
  return {
    name: "full text",
    stage: "Indexing the full text",
    inputs: [...site.current, indexed].map((source) => source?.digest),
    needs: extractions(site),
    async *run({ signal }) {
      const pages = [...manualPages(site), ...(indexed ? packagePages(indexed) : [])];
      if (pages.length === 0) return;
      for (const { path, content } of await indexFullText(pages, site.current[0]?.outline.language ?? "en", signal)) {
        yield { path: `pagefind/${path}`, content };
      }
    },
  };
}

/** Pagefind takes longest, so it starts first. */
export const searchBatches = (site: Site): Batch[] => [fullTextBatch(site), indexBatch(site)];
