/** What each edition did to its nodes. */

import { type DefinitionOutline, type NodeOutline, trailOf } from "../manual/outline.ts";
import { type DiffBlock, diffPassages } from "./diff/blocks.ts";
import type { DiffPassage } from "./diff/passages.ts";
import { definitionsOf, type Edition, identityOf, namesakesIn } from "./edition.ts";
import type { EditionText } from "./edition-text.ts";
import type { Lineage } from "./lineage.ts";

export interface Move {
  /** In the older edition and in the newer. */
  from: DefinitionOutline;
  to: DefinitionOutline;
}

export interface Revision {
  edition: Edition;
  /** The edition that it is compared with; the oldest has none. */
  previous?: Edition;
  /** The node in `edition` and in `previous`, where they have it. */
  node?: NodeOutline;
  before?: NodeOutline;
  /** `oldest`: there is nothing to compare with. A node that is only renamed is `unchanged`. */
  status: "oldest" | "added" | "changed" | "unchanged" | "removed";
  /** The whole text if the node is added or changed, else empty. */
  blocks: DiffBlock[];
  definitions: Record<"added" | "changed" | "removed", DefinitionOutline[]> & { movedIn: Move[]; movedOut: Move[] };
  wordsInserted: number;
  wordsRemoved: number;
}

/** A revision for each node of `edition`, and then for each node that it removed. */
export function* revisionsIn(
  lineage: Lineage,
  edition: Edition,
  textOf: (edition: Edition) => EditionText,
): Generator<Revision> {
  const previous = lineage.previous(edition);
  const texts = previous && { older: textOf(previous), newer: textOf(edition) };
  const removed = previous?.manual.nodes.filter((node) => !lineage.nodeIn(node, edition)) ?? [];
  for (const either of [...edition.manual.nodes, ...removed]) {
    const [node, before] = [lineage.nodeIn(either, edition), previous && lineage.nodeIn(either, previous)];
    yield { edition, previous, node, before, ...(texts ? compare(before, node, texts) : untouched("oldest")) };
  }
}

type Comparison = Omit<Revision, "edition" | "previous" | "node" | "before">;

function untouched(status: Revision["status"]): Comparison {
  const definitions = { added: [], changed: [], removed: [], movedIn: [], movedOut: [] };
  return { status, blocks: [], definitions, wordsInserted: 0, wordsRemoved: 0 };
}

function compare(
  before: NodeOutline | undefined,
  node: NodeOutline | undefined,
  { older, newer }: Record<"older" | "newer", EditionText>,
): Comparison {
  if (before && node && older.of(before).digest === newer.of(node).digest) return untouched("unchanged");
  const oldText = before && node ? older.passagesOf(before) : [];
  const newText = node ? newer.passagesOf(node) : [];
  if (before && node && differOnlyInMarkup(oldText, newText)) return untouched("unchanged");

  const oldDefinitions = before ? definitionsOf(older.manual, before) : [];
  const newDefinitions = node ? definitionsOf(newer.manual, node) : [];
  const arrivals = unshared(newDefinitions, oldDefinitions, older);
  const departures = unshared(oldDefinitions, newDefinitions, newer);
  const movedIn = arrivals.flatMap(({ own, elsewhere }) => (elsewhere ? [{ from: elsewhere, to: own }] : []));
  const movedOut = departures.flatMap(({ own, elsewhere }) => (elsewhere ? [{ from: own, to: elsewhere }] : []));
  const added = arrivals.flatMap(({ own, elsewhere }) => (elsewhere ? [] : [own]));
  const removed = departures.flatMap(({ own, elsewhere }) => (elsewhere ? [] : [own]));
  const traffic = { added, changed: [], removed, movedIn, movedOut };
  if (!node) return { ...untouched("removed"), definitions: traffic };

  // A definition that moves is compared with its old text in its new node, and leaves no removed text behind.
  const gone = new Set(movedOut.flatMap(({ from }) => passagesOfDefinition(from, oldText)));
  const kept = new Set(newDefinitions.map(identityOf));
  const hasLeft = (passage: DiffPassage) =>
    gone.has(passage) && !kept.has(identityOf(passage.definition as DefinitionOutline));
  const blocks = diffPassages([...oldText, ...formerPassages(movedIn, older)], newText, hasLeft);
  const edits = blocks.filter(({ status }) => status !== "unchanged");
  if (before && edits.length + movedIn.length + movedOut.length === 0) return untouched("unchanged");
  const edited = new Set(edits.map(({ definition }) => definition && identityOf(definition)));
  const changed = distinct(newDefinitions).filter((each) => edited.has(identityOf(each)) && !added.includes(each));
  return {
    status: before ? "changed" : "added",
    blocks,
    definitions: { ...traffic, changed },
    wordsInserted: edits.reduce((sum, block) => sum + block.wordsInserted, 0),
    wordsRemoved: edits.reduce((sum, block) => sum + block.wordsRemoved, 0),
  };
}

function differOnlyInMarkup(a: DiffPassage[], b: DiffPassage[]): boolean {
  return a.length === b.length && a.every(({ key }, index) => key === b[index]?.key);
}

function distinct(definitions: DefinitionOutline[]): DefinitionOutline[] {
  const real = definitions.filter(({ imaginary }) => !imaginary);
  return [...Map.groupBy(real, identityOf).values()].flatMap((namesakes) => namesakes.slice(0, 1));
}

/** Those of a node's `definitions` that its other self lacks, each with where else the other edition has it. */
function unshared(definitions: DefinitionOutline[], others: DefinitionOutline[], { manual }: EditionText) {
  const shared = new Set(others.map(identityOf));
  return distinct(definitions)
    .filter((own) => !shared.has(identityOf(own)))
    .map((own) => ({ own, elsewhere: namesakesIn(manual, own)[0] }));
}

/** Its signature, and its description, which it may share with others. */
function passagesOfDefinition(definition: DefinitionOutline, passages: DiffPassage[]): DiffPassage[] {
  const signature = passages.find((passage) => passage.definition === definition);
  if (!signature) return [];
  return passages.filter((each) => (each.kind === "signature" ? each === signature : each.lead === signature.lead));
}

function formerPassages(moves: Move[], older: EditionText): Set<DiffPassage> {
  const nodes = new Set(moves.map(({ from }) => from.node));
  const passages = [...nodes].flatMap((node) => older.passagesOf(node));
  return new Set(moves.flatMap(({ from }) => passagesOfDefinition(from, passages)));
}

export interface ChapterRevisions {
  /** In the edition itself, unless it dropped the whole chapter. */
  chapter: NodeOutline;
  isRemoved: boolean;
  /** Removed ones are the previous edition's. */
  definitions: Record<"added" | "changed" | "removed", DefinitionOutline[]>;
  /** A renamed node is also among the changed ones if its text changed. */
  nodes: Record<"added" | "renamed" | "changed" | "removed", Revision[]>;
}

/** The chapters that `edition` revised, in reading order; removed chapters come last. */
export function byChapter(all: Revision[], lineage: Lineage, edition: Edition): ChapterRevisions[] {
  const groups = Map.groupBy(all, ({ node, before }) => {
    const [top, chapter = top as NodeOutline] = trailOf((node ?? before) as NodeOutline);
    return lineage.nodeIn(chapter, edition) ?? chapter;
  });
  const chapters = [...groups].map(([chapter, revisions]): ChapterRevisions => {
    const withStatus = (wanted: Revision["status"]) => revisions.filter(({ status }) => status === wanted);
    const definitions = (kind: "added" | "changed" | "removed") => revisions.flatMap((each) => each.definitions[kind]);
    return {
      chapter,
      isRemoved: !lineage.nodeIn(chapter, edition),
      definitions: { added: definitions("added"), changed: definitions("changed"), removed: definitions("removed") },
      nodes: {
        added: withStatus("added"),
        renamed: revisions.filter(({ node, before }) => node && before && node.name !== before.name),
        changed: withStatus("changed"),
        removed: withStatus("removed"),
      },
    };
  });
  return chapters.filter(({ nodes }) => Object.values(nodes).flat().length > 0);
}
