/** Makes the entries of the index from the manuals' outlines and extracts, and the tables of the older editions. */

import type { SiteHistory } from "../../editions/site-history.ts";
import type { LibrarySymbol } from "../../library/model.ts";
import { dialectOf } from "../../manual/code/dialects.ts";
import { type DefinitionOutline, type ManualOutline, type NodeOutline, trailOf } from "../../manual/outline.ts";
import {
  blankEntry,
  type EntryKind,
  type IndexedPage,
  isDefinition,
  type ManualInfo,
  newPage,
  type SearchEntry,
} from "../model.ts";
import { splitEntry } from "../signs.ts";
import { editionTable, SAME_SUMMARY } from "../storage/tables.ts";
import { entryRowsOf, type StoredTable, storeTable } from "../storage/write.ts";
import { distinctDefinitions, type ManualExtract, type NodeExtract, repeatedNodes } from "./extract.ts";
import { type CountedManual, chooseKeywords } from "./keywords.ts";
import type { KnownNames } from "./kinds.ts";
import { truncate } from "./passages.ts";
import { measurePopularity } from "./popularity.ts";
import { indexedEntriesOf, notationEntry } from "./terms.ts";

export interface SearchedManual {
  outline: ManualOutline;
  info: ManualInfo;
}

const SECTION: EntryKind = { label: "Section", source: "section", group: "topic", isCall: false };
/** Like an index entry, it points into a page. An entry whose source is "section" would start one. */
const NODELESS_SECTION: EntryKind = { ...SECTION, source: "concept" };

/** `nodes` are in reading order, and include the parents of each. */
function pagesOfNodes(info: ManualInfo, nodes: NodeOutline[]): Map<NodeOutline, IndexedPage> {
  const pages = new Map<NodeOutline, IndexedPage>();
  for (const node of nodes) {
    const page = newPage(info, node.file, SECTION, node.title);
    page.parent = node.parent && pages.get(node.parent);
    pages.set(node, page);
  }
  return pages;
}

function definitionEntry(definition: DefinitionOutline, page: IndexedPage, history: SiteHistory): SearchEntry {
  const { name, namespace, className } = definition;
  const isCall = namespace === "function" && dialectOf(definition) !== undefined && !className;
  const facts = history.factsOf(page.manual, definition);
  const kind: EntryKind = { label: definition.kind, source: "definition", group: namespace, isCall };
  return Object.assign(blankEntry(kind, page, name), {
    anchor: definition.id,
    arguments: definition.arguments,
    summary: truncate(definition.summary),
    since: facts?.since ?? "",
    removed: facts?.removed ?? "",
    obsolete: facts?.obsolete?.since ?? "",
    replacement: facts?.obsolete?.use ?? "",
  });
}

/** The entries of some definitions of an older edition, and of the sections above them. */
export function editionEntries(
  { outline, info }: SearchedManual,
  definitions: DefinitionOutline[],
  history: SiteHistory,
): SearchEntry[] {
  const byNode = Map.groupBy(definitions, ({ node }) => node);
  const needed = new Set(byNode.keys().flatMap((node) => trailOf(node)));
  const nodes = outline.nodes.filter((node) => needed.has(node));
  return [...pagesOfNodes(info, nodes)].flatMap(([node, page]) => [
    page.section,
    ...distinctDefinitions(byNode.get(node) ?? []).map((one) => definitionEntry(one, page, history)),
  ]);
}

/** A summary that the index has too is not stored again. `primary` are the definitions with which the index starts. */
export function storeEditions(
  editions: SearchedManual[],
  primary: DefinitionOutline[],
  history: SiteHistory,
): StoredTable[] {
  const namesakes = Map.groupBy(distinctDefinitions(primary), ({ name }) => name);
  return editions.map((edition) => {
    const entries = editionEntries(edition, edition.outline.definitions, history);
    for (const entry of entries.filter(isDefinition)) {
      const current = namesakes.get(entry.text)?.find(({ namespace }) => namespace === entry.kind.group);
      if (current && entry.summary === truncate(current.summary)) entry.summary = SAME_SUMMARY;
    }
    return storeTable(editionTable(edition.info), entryRowsOf(entries));
  });
}

/** The definitions of the names that the manuals' indices list. */
function knownNamesOf(manuals: ManualExtract[], definitions: (DefinitionOutline | LibrarySymbol)[]): KnownNames {
  const indexed = manuals.flatMap(({ nodes }) => nodes.flatMap(({ terms }) => terms.indexEntries));
  const names = new Set(indexed.map(({ text }) => splitEntry(text).head));
  return Map.groupBy(
    definitions.filter(({ name }) => names.has(name)),
    ({ name }) => name,
  );
}

/** The entries of the current manuals. The first is the primary one. */
export function currentEntries(
  manuals: (SearchedManual & ManualExtract)[],
  library: LibrarySymbol[],
  history: SiteHistory,
): SearchEntry[] {
  const popularity = measurePopularity(manuals);
  const repeated = repeatedNodes(manuals);
  const real = manuals.flatMap(({ outline }) => outline.definitions).filter(({ imaginary }) => !imaginary);
  const known = knownNamesOf(manuals, [...real, ...library]);
  const around = { known, defined: new Set(real.map(({ name }) => name)), popularity };
  const counted: CountedManual[] = [];
  const entries = manuals.flatMap(({ outline, info, nodes, stems }) => {
    const described: CountedManual["entries"] = [];
    counted.push({ stems, entries: described });
    return [...pagesOfNodes(info, outline.nodes)].flatMap(([node, page], at) => {
      const extract = nodes[at] as NodeExtract;
      const definitions = extract.definitions.map(({ position, stems }) => {
        const entry = definitionEntry(outline.definitions[position] as DefinitionOutline, page, history);
        entry.popularity = popularity.ofName(entry.text);
        if (!repeated.has(extract)) described.push([entry, stems]);
        return entry;
      });
      page.section.summary = extract.summary;
      page.section.popularity = popularity.ofNode(node);
      described.push([page.section, repeated.has(extract) ? extract.stemsWithoutText : extract.stems]);
      return [
        page.section,
        ...extract.sections.map(({ title, ...rest }) => ({ ...blankEntry(NODELESS_SECTION, page, title), ...rest })),
        ...definitions,
        ...indexedEntriesOf(extract.terms, node, page, around),
        ...extract.notations.map((notation) => notationEntry(notation, page)),
      ];
    });
  });
  chooseKeywords(counted);
  return entries;
}
