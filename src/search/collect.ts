/** Makes catalogs from the manuals' model. */

import type { LibrarySymbol } from "../library/model.ts";
import { dialectOf } from "../manual/code/dialects.ts";
import type { Manual, ManualNode } from "../manual/model.ts";
import type { DefinitionOutline, ManualOutline, NodeOutline } from "../manual/outline.ts";
import { firstSentences } from "../manual/summary.ts";
import type { SymbolFacts } from "../releases/release.ts";
import {
  blankEntry,
  type Catalog,
  definitionsOf,
  type Entry,
  identityOf,
  isDefinition,
  type Kind,
  type ManualInfo,
  type Page,
  SAME_SUMMARY,
} from "./catalog.ts";
import type { KnownNames } from "./index-kinds.ts";
import { chooseKeywords, type KeywordSource } from "./keywords.ts";
import type { Passage } from "./passages.ts";
import { measurePopularity, type Popularity } from "./popularity.ts";
import { indexedEntriesOf, notationEntry } from "./terms/collect.ts";
import { notationsByNode } from "./terms/notations.ts";

export interface SearchedManual<M extends ManualOutline = Manual> {
  manual: M;
  info: ManualInfo;
  /** Set if its definitions are made up for its examples, and are not to be found. */
  omitsDefinitions?: boolean;
}

export interface ReleaseHistory {
  factsOf(manual: { id: string }, definition: DefinitionOutline): SymbolFacts | undefined;
}

/** An older edition, with the definitions from it that go into a catalog. */
export interface OldEdition extends SearchedManual<ManualOutline> {
  definitions: DefinitionOutline[];
}

const LONGEST_SUMMARY = 120;
const SECTION: Kind = { label: "Section", source: "section", group: "topic", isCall: false };

export function truncate(sentence: string): string {
  if (sentence.length <= LONGEST_SUMMARY) return sentence;
  const start = [...sentence].slice(0, LONGEST_SUMMARY).join("");
  return `${start.replace(/[\s,;:(]+\S{0,24}$/, "")}…`;
}

function entryOf(kind: Kind, page: Page, text: string, rest: Partial<Entry>): Entry {
  return { ...blankEntry(kind, page, text), ...rest };
}

function pageOf(info: ManualInfo, node: NodeOutline, pages: Map<NodeOutline | undefined, Page>): Page {
  const page = { manual: info, file: node.file, parent: pages.get(node.parent) } as Page;
  page.section = entryOf(SECTION, page, node.title, {});
  pages.set(node, page);
  return page;
}

function definitionEntry(
  definition: DefinitionOutline,
  page: Page,
  history: ReleaseHistory,
  popularity?: Popularity,
): Entry {
  const { name, namespace, className } = definition;
  const isCall = namespace === "function" && dialectOf(definition) !== undefined && !className;
  const facts = history.factsOf(page.manual, definition);
  return entryOf({ label: definition.kind, source: "definition", group: namespace, isCall }, page, name, {
    anchor: definition.id,
    arguments: definition.arguments,
    summary: truncate(definition.summary),
    since: facts?.since ?? "",
    removed: facts?.removed ?? "",
    obsolete: facts?.obsolete?.since ?? "",
    replacement: facts?.obsolete?.use ?? "",
    popularity: popularity?.ofName(name) ?? 0,
  });
}

/** A name may be defined with several signatures. Only the first is listed. */
function distinctDefinitions(definitions: DefinitionOutline[]): DefinitionOutline[] {
  const real = definitions.filter(({ imaginary }) => !imaginary);
  const groups = Map.groupBy(real, ({ name, kind, className }) => JSON.stringify([name, kind, className !== ""]));
  return [...groups.values()].flatMap((group) => group.slice(0, 1));
}

/** The entries of an older edition: its definitions, and the sections above them. */
function oldEntries({ manual, info, definitions }: OldEdition, history: ReleaseHistory): Entry[] {
  const byNode = Map.groupBy(definitions, ({ node }) => node);
  const needed = new Set<NodeOutline>();
  for (const holder of byNode.keys()) {
    for (let node: NodeOutline | undefined = holder; node; node = node.parent) needed.add(node);
  }
  const pages = new Map<NodeOutline | undefined, Page>();
  return manual.nodes.flatMap((node) => {
    if (!needed.has(node)) return [];
    const page = pageOf(info, node, pages);
    return [
      page.section,
      ...distinctDefinitions(byNode.get(node) ?? []).map((one) => definitionEntry(one, page, history)),
    ];
  });
}

function knownNamesOf(definitions: (DefinitionOutline | LibrarySymbol)[]): KnownNames {
  return Map.groupBy(definitions, ({ name }) => name);
}

/** The catalog of the current manuals, with the names that only `retired` document. */
export function collectCatalog(
  manuals: SearchedManual[],
  text: Map<ManualNode, Passage[]>,
  retired: OldEdition[],
  history: ReleaseHistory,
  library: LibrarySymbol[] = [],
): Catalog {
  const popularity = measurePopularity(manuals.map(({ manual }) => manual));
  const real = manuals.flatMap(({ manual }) => manual.definitions).filter(({ imaginary }) => !imaginary);
  const known = knownNamesOf([...real, ...library]);
  const around = { known, defined: new Set(real.map(({ name }) => name)), popularity, truncate };
  const notations = manuals[0] && notationsByNode(manuals[0].manual);
  const pages = new Map<NodeOutline | undefined, Page>();
  const sources: KeywordSource[] = [];
  const entries = manuals.flatMap(({ manual, info, omitsDefinitions }, place) =>
    manual.nodes.flatMap((node) => {
      const page = pageOf(info, node, pages);
      page.section.summary = truncate(firstSentences(node.blocks) || node.description);
      page.section.popularity = popularity.ofNode(node);
      const passages = Map.groupBy(
        text.get(node) ?? [],
        ({ definitions }): DefinitionOutline | undefined => definitions[0],
      );
      const describe = (entry: Entry, owner: DefinitionOutline | undefined, description = "") => {
        sources.push({ entry, passages: passages.get(owner) ?? [], description, isPrimary: place === 0 });
        return entry;
      };
      const definitions = distinctDefinitions(omitsDefinitions ? [] : node.definitions).map((one) =>
        describe(definitionEntry(one, page, history, popularity), one),
      );
      describe(page.section, undefined, `${node.name} ${node.description}`);
      const signs = notations?.get(node)?.map((notation) => notationEntry(notation, page)) ?? [];
      return [page.section, ...definitions, ...indexedEntriesOf(node, page, around), ...signs];
    }),
  );
  chooseKeywords(sources);
  return {
    manuals: [...manuals, ...retired].map(({ info }) => info),
    entries: [...entries, ...retired.flatMap((edition) => oldEntries(edition, history))],
  };
}

/** The catalog of one older edition. To keep it small, a summary that `current` also has is not stored again. */
export function collectEdition(
  edition: SearchedManual<ManualOutline>,
  current: Catalog,
  history: ReleaseHistory,
): Catalog {
  const currentDefinitions = definitionsOf(current);
  const entries = oldEntries({ ...edition, definitions: edition.manual.definitions }, history);
  for (const entry of entries.filter(isDefinition)) {
    if (entry.summary === currentDefinitions.get(identityOf(entry))?.summary) entry.summary = SAME_SUMMARY;
  }
  return { manuals: [edition.info], entries };
}
