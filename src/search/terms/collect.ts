/** Makes the catalog's entries for a page's index entries and for the terms of its tables, which often coincide. */

import type { IndexEntry, ManualNode } from "../../manual/model.ts";
import { firstSentences } from "../../manual/summary.ts";
import { type TableTerm, tableTermsOf } from "../../manual/table-terms.ts";
import { lineText } from "../../texinfo/text.ts";
import type { Inline } from "../../texinfo/tree.ts";
import { blankEntry, type Entry, type Kind, type Page, type TermDetails } from "../catalog.ts";
import { type KnownNames, namingOfEntry, namingOfTerm } from "../index-kinds.ts";
import { HIGHEST_POPULARITY, type Popularity } from "../popularity.ts";
import { isChord, splitEntry } from "../signs.ts";

export interface Surroundings {
  known: KnownNames;
  /** The names that a manual defines. */
  defined: Set<string>;
  popularity: Popularity;
  truncate(sentence: string): string;
}

/** A table only points to definitions elsewhere if this share of its terms have one. */
const MIN_DEFINED_SHARE = 0.6;
const LONGEST_NAME = 60;
/**
 * What a term gains if its table belongs to a whole section and not to one definition, and if the author indexed it.
 * It loses if it is only a value of another term, or stands in an appendix.
 */
const BONUS = { general: 2, indexed: 2, value: -3, appendix: -4 };
const SYNTAX: Kind = { label: "Syntax", source: "term", group: "other", isCall: false };

/** Each name of a term, with the first term on the page that has it in the same scope. */
function namedTermsOf(node: ManualNode, defined: Set<string>): [string, TableTerm][] {
  const seen = new Set<string>();
  // An item that defines a name has that definition's entry.
  const items = new Set(node.definitions.flatMap(({ name, isItem }) => (isItem ? name : [])));
  return [...Map.groupBy(tableTermsOf(node), ({ table }) => table).values()].flatMap((terms) => {
    const names = terms.flatMap(({ names }) => names);
    const isList = names.filter((name) => defined.has(name)).length >= Math.max(2, MIN_DEFINED_SHARE * names.length);
    const isWanted = (name: string, { definition, outer }: TableTerm) => {
      const key = JSON.stringify([name, definition?.name, outer?.id]);
      const isPointer = items.has(name) || (isList && defined.has(name) && /\w-\w/.test(name));
      return (
        !isPointer && !/^(?:-?\d+|nil)$/.test(name) && name.length <= LONGEST_NAME && !seen.has(key) && seen.add(key)
      );
    };
    return terms.flatMap((term) =>
      term.names.flatMap((name): [string, TableTerm][] => (isWanted(name, term) ? [[name, term]] : [])),
    );
  });
}

function detailsOf(
  { content, description, table, definition, outer }: TableTerm,
  { truncate }: Surroundings,
): TermDetails {
  // The last cell of a multitable's row is the one that describes it.
  const summary = firstSentences(table.type === "multitable" ? description.slice(-1) : description);
  const owners = [definition?.name, outer && (outer.names[0] ?? outer.literal)];
  return {
    written: truncate(lineText(content)),
    summary: truncate(summary),
    owners: owners.flatMap((each) => each || []),
  };
}

/** An appendix, or an unnumbered chapter such as a glossary. */
const isBackMatter = ({ number, parent }: ManualNode) => (number ? /^[A-Z]/.test(number) : !parent?.parent);

/** A term is as popular as what it belongs to: a `%d` is likelier to be that of `format` than that of a widget. */
function popularityOf(
  term: TableTerm,
  isIndexed: boolean,
  node: ManualNode,
  mostUsed: number,
  { popularity }: Surroundings,
): number {
  const { definition, outer, content, isKey } = term;
  const cited = Math.max(popularity.ofNode(node), node.parent ? popularity.ofNode(node.parent) - 1 : 0);
  const used = isKey ? 0 : definition ? popularity.ofName(definition.name) : mostUsed;
  const bonus =
    (definition ? 0 : BONUS.general) +
    (isIndexed || content.some(({ type }) => type === "indexTerm") ? BONUS.indexed : 0) +
    (outer ? BONUS.value : 0) +
    (isBackMatter(node) ? BONUS.appendix : 0);
  return Math.max(0, Math.min(HIGHEST_POPULARITY, Math.round((Math.max(cited, used) + cited / 2 + bonus) / 1.5)));
}

function distinctIndexEntries(node: ManualNode): IndexEntry[] {
  const taken = new Set(node.definitions.map(({ name }) => name));
  return node.indexEntries.filter(
    ({ text, term }) => text && !(term.see && !term.see.also) && !taken.has(text) && taken.add(text),
  );
}

/** An index entry that names a term becomes that term's entry, so that the two make one row. */
export function indexedEntriesOf(node: ManualNode, page: Page, around: Surroundings): Entry[] {
  const indexed = distinctIndexEntries(node);
  const merged = new Map<IndexEntry, Entry>();
  const mostUsed = node.definitions.reduce((most, { name }) => Math.max(most, around.popularity.ofName(name)), 0);
  const byText = new Map(indexed.map((entry) => [entry.text, entry]));
  const byMark = new Map<Inline, IndexEntry>(indexed.map((entry) => [entry.term, entry]));
  const order = new Map(indexed.map((entry, index) => [entry, index]));
  const terms = namedTermsOf(node, around.defined).flatMap(([name, term]) => {
    const isMarked = (entry: IndexEntry) => term.content.includes(entry.term);
    const names = (entry: IndexEntry) =>
      entry.text === name || (entry.code && isMarked(entry) && !isChord(name) && splitEntry(entry.text).head === name);
    const [twin] = [byText.get(name), ...term.content.map((inline) => byMark.get(inline))]
      .flatMap((entry) => (entry && !merged.has(entry) && names(entry) ? entry : []))
      .sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
    const byIndex = twin?.code ? namingOfEntry(twin, around.known, true) : undefined;
    const naming = byIndex && byIndex.group !== "topic" ? byIndex : namingOfTerm(name, term);
    const kind: Kind = { ...naming, source: "term", isCall: false, ...(twin && { isIndexed: true }) };
    const entry: Entry = {
      ...blankEntry(kind, page, twin?.text ?? name),
      anchor: twin && isMarked(twin) ? twin.id : term.id,
      popularity: popularityOf(term, twin !== undefined, node, mostUsed, around),
      term: { position: 0, details: detailsOf(term, around) },
    };
    if (twin) merged.set(twin, entry);
    return twin ? [] : entry;
  });
  const entries = indexed.map((entry): Entry => {
    const naming = namingOfEntry(entry, around.known);
    const source = entry.code || naming.group !== "topic" ? "name" : "concept";
    return (
      merged.get(entry) ?? { ...blankEntry({ ...naming, source, isCall: false }, page, entry.text), anchor: entry.id }
    );
  });
  return [...entries, ...terms];
}

/** A notation has no description of its own, so its row shows that of its section. */
export function notationEntry(notation: string, page: Page): Entry {
  const details = { written: notation, summary: page.section.summary, owners: [] };
  return { ...blankEntry(SYNTAX, page, notation), term: { position: 0, details } };
}
