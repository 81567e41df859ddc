/** Makes catalogs from the manuals' model. */

import type { Release, SymbolFacts } from "../history/release.ts";
import type { Definition, IndexEntry, Manual, ManualNode } from "../manual/model.ts";
import { firstSentences } from "../manual/summary.ts";
import {
  type Book,
  type Catalog,
  definitionsOf,
  type Entry,
  identityOf,
  isDefinition,
  type Kind,
  type Page,
  SAME_SUMMARY,
} from "./catalog.ts";
import { type Fame, measureFame } from "./fame.ts";
import { chooseKeywords, type Described } from "./keywords.ts";
import type { Passage } from "./passages.ts";

export interface Volume {
  manual: Manual;
  book: Book;
}

export interface Past {
  releases: Release[];
  factsOf(definition: Definition): SymbolFacts | undefined;
}

/** An older edition, and those of its definitions that a catalog takes. */
export interface OldVolume extends Volume {
  definitions: Definition[];
}

const LONGEST_SUMMARY = 120;
const SECTION: Kind = { label: "Section", source: "section", group: "topic", isCall: false };
const CONCEPT: Kind = { label: "Concept", source: "concept", group: "topic", isCall: false };
const indexedName = (label: string, group: Kind["group"]): Kind => ({ label, source: "name", group, isCall: false });
const INDEXED: Record<string, Kind> = {
  fn: indexedName("Function", "function"),
  vr: indexedName("Variable", "variable"),
  ky: indexedName("Key", "key"),
  pg: indexedName("Program", "other"),
  tp: indexedName("Type", "other"),
};

function clipped(sentence: string): string {
  if (sentence.length <= LONGEST_SUMMARY) return sentence;
  const start = [...sentence].slice(0, LONGEST_SUMMARY).join("");
  return `${start.replace(/[\s,;:(]+\S{0,24}$/, "")}…`;
}

function entryOf(kind: Kind, page: Page, text: string, rest: Partial<Entry>): Entry {
  const facts = { since: "", removed: "", obsolete: "", replacement: "" };
  return { kind, page, text, anchor: "", arguments: "", summary: "", ...facts, fame: 0, keywords: [], ...rest };
}

function pageOf(book: Book, node: ManualNode, pages: Map<ManualNode | undefined, Page>): Page {
  const page = { book, file: node.file, parent: pages.get(node.parent) } as Page;
  page.section = entryOf(SECTION, page, node.title, {});
  pages.set(node, page);
  return page;
}

function definitionEntry(definition: Definition, page: Page, past: Past, fame?: Fame): Entry {
  const { name, namespace, language, signature } = definition;
  const isCall = namespace === "function" && !language && signature.className.length === 0;
  const facts = past.factsOf(definition);
  return entryOf({ label: definition.kind, source: "definition", group: namespace, isCall }, page, name, {
    anchor: definition.id,
    arguments: definition.arguments,
    summary: clipped(definition.summary),
    since: facts?.since ?? "",
    removed: facts?.removed ?? "",
    obsolete: facts?.obsolete?.since ?? "",
    replacement: facts?.obsolete?.use ?? "",
    fame: fame?.ofName(name) ?? 0,
  });
}

/** One name may have several signatures; the first stands for all. */
function distinctDefinitions(definitions: Definition[]): Definition[] {
  const real = definitions.filter(({ imaginary }) => !imaginary);
  const groups = Map.groupBy(real, ({ name, kind, signature }) =>
    JSON.stringify([name, kind, signature.className.length]),
  );
  return [...groups.values()].flatMap((group) => group.slice(0, 1));
}

function indexEntries(node: ManualNode, page: Page): Entry[] {
  const taken = new Set(node.definitions.map(({ name }) => name));
  const isNew = ({ text, term }: IndexEntry) =>
    text && !(term.see && !term.see.also) && !taken.has(text) && taken.add(text);
  return node.indexEntries.filter(isNew).map(({ index, code, text, id }) => {
    const kind = INDEXED[index] ?? (code ? indexedName("Name", "other") : CONCEPT);
    return entryOf(kind, page, text, { anchor: id });
  });
}

/** The definitions, under the sections that hold them. */
function oldEntries({ manual, book, definitions }: OldVolume, past: Past): Entry[] {
  const byNode = Map.groupBy(definitions, ({ node }) => node);
  const needed = new Set<ManualNode>();
  for (const holder of byNode.keys()) {
    for (let node: ManualNode | undefined = holder; node; node = node.parent) needed.add(node);
  }
  const pages = new Map<ManualNode | undefined, Page>();
  return manual.nodes.flatMap((node) => {
    if (!needed.has(node)) return [];
    const page = pageOf(book, node, pages);
    return [
      page.section,
      ...distinctDefinitions(byNode.get(node) ?? []).map((one) => definitionEntry(one, page, past)),
    ];
  });
}

const vagueReleasesOf = ({ releases }: Past) =>
  releases.flatMap(({ version, orEarlier }) => (orEarlier ? version : []));

/** The catalog of the current manuals, with the names that only `retired` document. */
export function collectCatalog(
  volumes: Volume[],
  text: Map<ManualNode, Passage[]>,
  retired: OldVolume[],
  past: Past,
): Catalog {
  const fame = measureFame(volumes.map(({ manual }) => manual));
  const pages = new Map<ManualNode | undefined, Page>();
  const described: Described[] = [];
  const entries = volumes.flatMap(({ manual, book }, place) =>
    manual.nodes.flatMap((node) => {
      const page = pageOf(book, node, pages);
      page.section.summary = clipped(firstSentences(node.blocks) || node.description);
      page.section.fame = fame.ofNode(node);
      const passages = text.get(node) ?? [];
      const describe = (entry: Entry, owns: (passage: Passage) => boolean, description = "") => {
        described.push({ entry, passages: passages.filter(owns), description, isPrimary: place === 0 });
        return entry;
      };
      const definitions = distinctDefinitions(node.definitions).map((one) =>
        describe(definitionEntry(one, page, past, fame), ({ definitions }) => definitions[0] === one),
      );
      describe(page.section, ({ definitions }) => definitions.length === 0, `${node.name} ${node.description}`);
      return [page.section, ...definitions, ...indexEntries(node, page)];
    }),
  );
  chooseKeywords(described);
  return {
    books: [...volumes, ...retired].map(({ book }) => book),
    entries: [...entries, ...retired.flatMap((volume) => oldEntries(volume, past))],
    vagueReleases: vagueReleasesOf(past),
  };
}

/** One older edition's definitions. A summary that `current` has too is left for the browser to take from there. */
export function collectEdition(volume: Volume, current: Catalog, past: Past): Catalog {
  const later = definitionsOf(current);
  const entries = oldEntries({ ...volume, definitions: volume.manual.definitions }, past);
  for (const entry of entries.filter(isDefinition)) {
    if (entry.summary === later.get(identityOf(entry))?.summary) entry.summary = SAME_SUMMARY;
  }
  return { books: [volume.book], entries, vagueReleases: vagueReleasesOf(past) };
}
