/** The files that search loads: the catalogs of names, the examples, the library's index, and the full text's. */

import { join } from "node:path";
import { digestOfData } from "../digest.ts";
import { retiredNames } from "../editions/edition.ts";
import { LIBRARY_FOLDER } from "../library/model.ts";
import { pathOf } from "../manual/address.ts";
import type { ManualNode } from "../manual/model.ts";
import { CATALOG_FILE, type Catalog, editionCatalogFile, isDefinition, type ManualInfo } from "../search/catalog.ts";
import { collectCatalog, collectEdition } from "../search/collect.ts";
import { dataScript } from "../search/encoding.ts";
import { collectHowTo, EXAMPLES_INFO, type PhrasedManual } from "../search/how-to/collect.ts";
import { HOW_TO_FILE } from "../search/how-to/format.ts";
import { loadPhrasings } from "../search/how-to/phrasings.ts";
import { libraryCatalogOf, libraryFilesOf, type NumberedLibrary, numberLibrary } from "../search/library/collect.ts";
import { passagesOfFile } from "../search/library/passages.ts";
import { withNodelessSections } from "../search/nodeless-sections.ts";
import { type FullTextPage, indexFullText } from "../search/pagefind.ts";
import { type Passage, passagesOf } from "../search/passages.ts";
import { catalogScript } from "../search/storage.ts";
import { TERMS_FOLDER, termFilesOf } from "../search/terms/storage.ts";
import { isOlderEdition } from "../sources/entry.ts";
import type { Site } from "./site.ts";
import type { SiteLibrary } from "./site-library.ts";
import { CURRENT_MANUALS, type SiteManual } from "./site-manual.ts";
import type { Batch, Task } from "./task.ts";

function infoOf({ entry, description }: SiteManual): ManualInfo {
  const { id, infoName, label, language } = description;
  return { id, infoName, label, language, edition: isOlderEdition(entry) ? entry.edition : undefined };
}

/** The guide defines names only to show how that is done. They are worth finding only where there is no reference. */
const omitsDefinitions = ({ current }: Site, { entry }: SiteManual) =>
  entry.role === "guide" && current.some((other) => other.entry.role === "reference");

const texts = new WeakMap<Site, Map<ManualNode, Passage[]>>();

/** Each current page's text. Many manuals carry the same licence, which is searched once. */
function textOf(site: Site): Map<ManualNode, Passage[]> {
  const known = texts.get(site);
  if (known) return known;
  const seen = new Set<string>();
  const text = new Map<ManualNode, Passage[]>();
  for (const manual of site.current) {
    const { model } = manual;
    for (const node of model.nodes) {
      const passages = passagesOf(model, omitsDefinitions(site, manual) ? { ...node, definitions: [] } : node);
      const all = passages.map(({ title, lines }) => title + lines.join()).join();
      if (!seen.has(all)) text.set(node, passages);
      seen.add(all);
    }
  }
  texts.set(site, text);
  return text;
}

const olderEditionsOf = (site: Site) =>
  site.manuals
    .filter(({ entry }) => isOlderEdition(entry))
    .map((manual) => ({ manual: manual.outline, info: infoOf(manual) }));

const numberings = new WeakMap<SiteLibrary, NumberedLibrary>();

function numbered(library: SiteLibrary): NumberedLibrary {
  const known = numberings.get(library) ?? numberLibrary(library.model);
  numberings.set(library, known);
  return known;
}

const readPhrasings = (folder: string): Task<PhrasedManual["nodes"]> => ({
  name: "the phrasings",
  inputs: folder,
  compute: ({ onLookup }) => loadPhrasings(folder, onLookup),
});

/** Only the reference has phrasings. */
function phrasedReferenceOf({ plan, current }: Site) {
  const manual = current.find(({ entry }) => entry.role === "reference");
  return manual && plan.phrasings
    ? [{ manual, reading: readPhrasings(join(plan.phrasings, manual.entry.infoName)) }]
    : [];
}

/** What search needs read, besides the site's text. */
export const searchReadings = (site: Site): Task<unknown>[] => phrasedReferenceOf(site).map(({ reading }) => reading);

function phrasedManualsOf(site: Site): PhrasedManual[] {
  return phrasedReferenceOf(site)
    .map(({ manual, reading }) => ({ manual: manual.outline, nodes: site.resultOf(reading) }))
    .filter(({ nodes }) => nodes.length > 0);
}

/** Undefined if the site has neither examples nor phrasings. */
function howToCatalogOf(site: Site): Catalog["howTo"] {
  if (site.examples?.all.length) return { examples: EXAMPLES_INFO };
  return phrasedManualsOf(site).length > 0 ? {} : undefined;
}

function termsFolderOf({ entries }: Catalog): string | undefined {
  if (!entries.some(({ term }) => term)) return undefined;
  return `${TERMS_FOLDER}/${digestOfData(termFilesOf(entries, "")).slice(0, 8)}`;
}

/** The current manuals' catalog, with the names that only older editions document, and the library's common names. */
export function catalogOf(site: Site): Catalog {
  const current = site.current.map((manual) => ({
    manual: manual.model,
    info: infoOf(manual),
    omitsDefinitions: omitsDefinitions(site, manual),
  }));
  const retired = Map.groupBy(retiredNames(site.history.editions), ({ edition }) => edition.manual);
  const older = olderEditionsOf(site).map((each) => ({
    ...each,
    definitions: retired.get(each.manual)?.map(({ definition }) => definition) ?? [],
  }));
  const symbols = site.library?.model.files.flatMap(({ definitions }) => definitions);
  const collected = collectCatalog(current, textOf(site), older, site.history, symbols);
  const entries = withNodelessSections(
    collected.entries,
    current.map(({ manual }) => manual),
  );
  const catalog = { ...collected, entries, howTo: howToCatalogOf(site), termsFolder: termsFolderOf(collected) };
  if (!site.library) return catalog;
  const defined = catalog.entries.filter((entry) => isDefinition(entry) && entry.page.manual.edition === undefined);
  const names = new Set(defined.map(({ text }) => text));
  return { ...catalog, library: libraryCatalogOf(numbered(site.library), ({ name }) => names.has(name)) };
}

function catalogBatch(site: Site): Batch {
  return {
    name: "search catalogs",
    group: CURRENT_MANUALS,
    inputs: [[...site.manuals, site.library].map((source) => source?.digest), howToCatalogOf(site)],
    *run() {
      const catalog = catalogOf(site);
      yield { path: CATALOG_FILE, content: catalogScript(catalog) };
      const termFiles = catalog.termsFolder ? termFilesOf(catalog.entries, catalog.termsFolder) : [];
      for (const [path, data] of termFiles) yield { path, content: dataScript(data) };
      for (const edition of olderEditionsOf(site)) {
        const content = catalogScript(collectEdition(edition, catalog, site.history));
        yield { path: editionCatalogFile(edition.info.id), content };
      }
    },
  };
}

function libraryBatch(site: Site, library: SiteLibrary): Batch {
  return {
    name: "search of the library",
    inputs: library.digest,
    *run() {
      const files = libraryFilesOf(numbered(library), (symbol) => site.history.libraryFactsOf(symbol)?.since);
      for (const [path, data] of files) yield { path, content: dataScript(data) };
    },
  };
}

function howToBatch(site: Site): Batch {
  const manuals = phrasedManualsOf(site);
  const phrasings = manuals.map(({ manual, nodes }) => [site.manual(manual).digest, nodes]);
  return {
    name: "search of examples and phrasings",
    inputs: [digestOfData(phrasings), site.examples?.digest],
    run: () => [{ path: HOW_TO_FILE, content: dataScript(collectHowTo(manuals, site.examples?.topics ?? [])) }],
  };
}

/** All that search loads, apart from the full text. */
export function catalogBatches(site: Site): Batch[] {
  return [
    catalogBatch(site),
    ...(howToCatalogOf(site) ? [howToBatch(site)] : []),
    ...(site.library ? [libraryBatch(site, site.library)] : []),
  ];
}

function packagePages({ model }: SiteLibrary): FullTextPage[] {
  return model.files.map((file) => ({
    path: `${LIBRARY_FOLDER}/${file.page}`,
    manual: LIBRARY_FOLDER,
    isPrimary: false,
    passages: passagesOfFile(file, model),
  }));
}

export function fullTextBatch(site: Site): Batch {
  // Emacs's own docstrings would take Pagefind too long, and thousands of files.
  const indexed = site.library?.source.kind === "package" ? site.library : undefined;
  return {
    name: "full text",
    stage: "Indexing the full text",
    group: CURRENT_MANUALS,
    inputs: [...site.current, indexed].map((source) => source?.digest),
    async *run({ signal }) {
      const text = textOf(site);
      const pages: FullTextPage[] = site.current.flatMap(({ model }, place) =>
        model.nodes.flatMap((node) => {
          const passages = text.get(node);
          return passages
            ? { path: pathOf(model, node), manual: model.infoName, isPrimary: place === 0, passages }
            : [];
        }),
      );
      if (indexed) pages.push(...packagePages(indexed));
      if (pages.length === 0) return;
      for (const { path, content } of await indexFullText(pages, site.current[0]?.outline.language ?? "en", signal)) {
        yield { path: `pagefind/${path}`, content };
      }
    },
  };
}
