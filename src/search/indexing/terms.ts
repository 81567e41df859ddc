/** Makes the entries for a page's index entries and for the terms of its tables, which often coincide. */

import type { IndexEntry, ManualNode } from "../../manual/model.ts";
import type { NodeOutline } from "../../manual/outline.ts";
import { firstSentences } from "../../manual/summary.ts";
import { type TableTerm, tableTermsOf } from "../../manual/table-terms.ts";
import { lineText } from "../../texinfo/text.ts";
import type { Inline } from "../../texinfo/tree.ts";
import { blankEntry, type EntryKind, type IndexedPage, type SearchEntry, type TermDetails } from "../model.ts";
import { isChord, splitEntry } from "../signs.ts";
import { type KnownNames, namingOfEntry, namingOfTerm } from "./kinds.ts";
import { truncate } from "./passages.ts";
import { HIGHEST_POPULARITY, type Popularity } from "./popularity.ts";

/** What the rest of the site says. */
interface Surroundings {
  known: KnownNames;
  /** The names that a manual defines. */
  defined: Set<string>;
  popularity: Popularity;
}

type PlainIndexEntry = Pick<IndexEntry, "index" | "code" | "text" | "id">;

interface PlainTerm extends Pick<TableTerm, "id" | "names" | "isKey" | "isCode"> {
  /** The name of the definition, and the id of the other term, in whose description its table stands. */
  definition: string | undefined;
  outer: string | undefined;
  /** Whether an index entry stands in it, and the positions of those that the page lists. */
  isMarked: boolean;
  marks: number[];
  details: TermDetails;
}

/** A page's index entries and tables, as plain data. */
export interface IndexedTerms {
  indexEntries: PlainIndexEntry[];
  tables: PlainTerm[][];
  definitions: { name: string; isItem: boolean | undefined }[];
}

/** A table only points to definitions elsewhere if this share of its terms have one. */
const MIN_DEFINED_SHARE = 0.6;
const LONGEST_NAME = 60;
/**
 * What a term gains if its table belongs to a whole section and not to one definition, and if the author indexed it.
 * It loses if it is only a value of another term, or stands in an appendix.
 */
const BONUS = { general: 2, indexed: 2, value: -3, appendix: -4 };
const SYNTAX: EntryKind = { label: "Syntax", source: "term", group: "other", isCall: false };

function detailsOf({ content, description, table, definition, outer }: TableTerm): TermDetails {
  // The last cell of a multitable's row is the one that describes it.
  const summary = firstSentences(table.type === "multitable" ? description.slice(-1) : description);
  const owners = [definition?.name, outer && (outer.names[0] ?? outer.literal)];
  return {
    written: truncate(lineText(content)),
    summary: truncate(summary),
    owners: owners.flatMap((each) => each || []),
  };
}

export function indexedTermsOf(node: ManualNode): IndexedTerms {
  const taken = new Set(node.definitions.map(({ name }) => name));
  const distinct = node.indexEntries.filter(
    ({ text, term }) => text && !(term.see && !term.see.also) && !taken.has(text) && taken.add(text),
  );
  const positions = new Map<Inline, number>(distinct.map(({ term }, at) => [term, at]));
  const plainTerm = (term: TableTerm): PlainTerm => {
    const { id, names, isKey, isCode, content } = term;
    const isMarked = content.some(({ type }) => type === "indexTerm");
    const marks = content.flatMap((inline) => positions.get(inline) ?? []);
    const scope = { definition: term.definition?.name, outer: term.outer?.id };
    return { id, names, isKey, isCode, isMarked, marks, details: detailsOf(term), ...scope };
  };
  const tables = Map.groupBy(tableTermsOf(node), ({ table }) => table);
  return {
    indexEntries: distinct.map(({ index, code, text, id }) => ({ index, code, text, id })),
    tables: Array.from(tables.values(), (terms) => terms.map(plainTerm)),
    definitions: node.definitions.map(({ name, isItem }) => ({ name, isItem })),
  };
}

/** Each name of a term, with the first term on the page that has it in the same scope. */
function namedTermsOf({ tables, definitions }: IndexedTerms, defined: Set<string>): [string, PlainTerm][] {
  const seen = new Set<string>();
  // An item that defines a name has that definition's entry.
  const items = new Set(definitions.flatMap(({ name, isItem }) => (isItem ? name : [])));
  return tables.flatMap((terms) => {
    const names = terms.flatMap(({ names }) => names);
    const isList = names.filter((name) => defined.has(name)).length >= Math.max(2, MIN_DEFINED_SHARE * names.length);
    const isWanted = (name: string, { definition, outer }: PlainTerm) => {
      const key = JSON.stringify([name, definition, outer]);
      const isPointer = items.has(name) || (isList && defined.has(name) && /\w-\w/.test(name));
      return (
        !isPointer && !/^(?:-?\d+|nil)$/.test(name) && name.length <= LONGEST_NAME && !seen.has(key) && seen.add(key)
      );
    };
    return terms.flatMap((term) =>
      term.names.flatMap((name): [string, PlainTerm][] => (isWanted(name, term) ? [[name, term]] : [])),
    );
  });
}

/** An appendix, or an unnumbered chapter such as a glossary. */
const isBackMatter = ({ number, parent }: NodeOutline) => (number ? /^[A-Z]/.test(number) : !parent?.parent);

/** A term is as popular as what it belongs to: a `%d` is likelier to be that of `format` than that of a widget. */
function popularityOf(
  { definition, outer, isMarked, isKey }: PlainTerm,
  isIndexed: boolean,
  node: NodeOutline,
  mostUsed: number,
  { popularity }: Surroundings,
): number {
  const cited = Math.max(popularity.ofNode(node), node.parent ? popularity.ofNode(node.parent) - 1 : 0);
  const used = isKey ? 0 : definition === undefined ? mostUsed : popularity.ofName(definition);
  const bonus =
    (definition === undefined ? BONUS.general : 0) +
    (isIndexed || isMarked ? BONUS.indexed : 0) +
    (outer ? BONUS.value : 0) +
    (isBackMatter(node) ? BONUS.appendix : 0);
  return Math.max(0, Math.min(HIGHEST_POPULARITY, Math.round((Math.max(cited, used) + cited / 2 + bonus) / 1.5)));
}

/** An index entry that names a term becomes that term's entry, so that the two make one row. */
export function indexedEntriesOf(
  indexed: IndexedTerms,
  node: NodeOutline,
  page: IndexedPage,
  around: Surroundings,
): SearchEntry[] {
  const { indexEntries, definitions } = indexed;
  /** By the index entry's position. */
  const merged = new Map<number, SearchEntry>();
  const mostUsed = definitions.reduce((most, { name }) => Math.max(most, around.popularity.ofName(name)), 0);
  const byText = new Map(indexEntries.map(({ text }, at) => [text, at]));
  const terms = namedTermsOf(indexed, around.defined).flatMap(([name, term]) => {
    const marked = term.marks.filter((at) => {
      const { code, text } = indexEntries[at] as PlainIndexEntry;
      return code && !isChord(name) && splitEntry(text).head === name;
    });
    const first = Math.min(...[byText.get(name) ?? Infinity, ...marked].filter((at) => !merged.has(at)));
    const twin = indexEntries[first];
    const byIndex = twin?.code ? namingOfEntry(twin, around.known, true) : undefined;
    const naming = byIndex && byIndex.group !== "topic" ? byIndex : namingOfTerm(name, term);
    const kind: EntryKind = { ...naming, source: "term", isCall: false, ...(twin && { isIndexed: true }) };
    const entry = Object.assign(blankEntry(kind, page, twin?.text ?? name), {
      anchor: twin && term.marks.includes(first) ? twin.id : term.id,
      popularity: popularityOf(term, twin !== undefined, node, mostUsed, around),
      term: { position: 0, details: term.details },
    });
    if (twin) merged.set(first, entry);
    return twin ? [] : entry;
  });
  const entryOf = (entry: PlainIndexEntry): SearchEntry => {
    const { label, group } = namingOfEntry(entry, around.known);
    const source = entry.code || group !== "topic" ? "name" : "concept";
    return Object.assign(blankEntry({ label, group, source, isCall: false }, page, entry.text), { anchor: entry.id });
  };
  return [...indexEntries.map((entry, at) => merged.get(at) ?? entryOf(entry)), ...terms];
}

/** A notation has no description of its own, so its row shows that of its section. */
export function notationEntry(notation: string, page: IndexedPage): SearchEntry {
  const details = { written: notation, summary: page.section.summary, owners: [] };
  return { ...blankEntry(SYNTAX, page, notation), term: { position: 0, details } };
}
