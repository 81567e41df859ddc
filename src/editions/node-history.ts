/** What each edition did to one node. */

import type { Definition, ManualNode } from "../manual/model.ts";
import { type DiffBlock, diffPassages } from "./diff/blocks.ts";
import { type Passage, passagesOf } from "./diff/passages.ts";
import { type Edition, identityOf, namesakesIn } from "./edition.ts";
import type { Lineage } from "./lineage.ts";

export interface Move {
  /** In the older edition and in the newer. */
  from: Definition;
  to: Definition;
}

export interface Revision {
  edition: Edition;
  /** The edition that it is compared with; the oldest has none. */
  previous?: Edition;
  /** The node in `edition` and in `previous`, where they have it. */
  node?: ManualNode;
  before?: ManualNode;
  /** `oldest`: there is nothing to compare with. A node that is only renamed is `unchanged`. */
  status: "oldest" | "added" | "changed" | "unchanged" | "removed";
  /** The whole text if the node is added or changed, else empty. */
  blocks: DiffBlock[];
  definitions: { added: Definition[]; changed: Definition[]; removed: Definition[]; movedIn: Move[]; movedOut: Move[] };
  wordsInserted: number;
  wordsRemoved: number;
}

/** A revision for each node of `edition`, and then for each node that it removed. */
export function revisionsIn(lineage: Lineage, edition: Edition): Revision[] {
  const removed = lineage.previous(edition)?.manual.nodes.filter((node) => !lineage.nodeIn(node, edition)) ?? [];
  return [...edition.manual.nodes, ...removed].map((node) => revisionIn(lineage, node, edition));
}

function revisionIn(lineage: Lineage, node: ManualNode, edition: Edition): Revision {
  const previous = lineage.previous(edition);
  const current = lineage.nodeIn(node, edition);
  const before = previous && lineage.nodeIn(node, previous);
  const definitions = { added: [], changed: [], removed: [], movedIn: [], movedOut: [] };
  const plain = {
    edition,
    previous,
    node: current,
    before,
    blocks: [],
    definitions,
    wordsInserted: 0,
    wordsRemoved: 0,
  };
  if (!previous) return { ...plain, status: "oldest" };
  if (before && current && haveSameText(before, current)) return { ...plain, status: "unchanged" };

  const arrivals = unshared(current, before, previous);
  const departures = unshared(before, current, edition);
  const movedIn = arrivals.flatMap(({ own, elsewhere }) => (elsewhere ? [{ from: elsewhere, to: own }] : []));
  const movedOut = departures.flatMap(({ own, elsewhere }) => (elsewhere ? [{ from: own, to: elsewhere }] : []));
  const added = arrivals.flatMap(({ own, elsewhere }) => (elsewhere ? [] : [own]));
  const removed = departures.flatMap(({ own, elsewhere }) => (elsewhere ? [] : [own]));
  const traffic = { added, changed: [], removed, movedIn, movedOut };
  if (!current) return { ...plain, status: "removed", definitions: traffic };

  const blocks = diffNodes(before, current, movedIn, movedOut);
  const edits = blocks.filter(({ status }) => status !== "unchanged");
  if (before && edits.length + movedIn.length + movedOut.length === 0) return { ...plain, status: "unchanged" };
  const edited = new Set(edits.map(({ definition }) => definition && identityOf(definition)));
  const changed = distinct(current.definitions).filter((each) => edited.has(identityOf(each)) && !added.includes(each));
  return {
    ...plain,
    status: before ? "changed" : "added",
    blocks,
    definitions: { ...traffic, changed },
    wordsInserted: edits.reduce((sum, block) => sum + block.wordsInserted, 0),
    wordsRemoved: edits.reduce((sum, block) => sum + block.wordsRemoved, 0),
  };
}

function haveSameText(a: ManualNode, b: ManualNode): boolean {
  const [first, second] = [passagesOf(a), passagesOf(b)];
  return first.length === second.length && first.every(({ key }, index) => key === second[index]?.key);
}

function distinct(definitions: Definition[]): Definition[] {
  const real = definitions.filter(({ imaginary }) => !imaginary);
  return [...Map.groupBy(real, identityOf).values()].flatMap((namesakes) => namesakes.slice(0, 1));
}

/** The definitions that `node` has and its other self lacks, each with where else the other edition has it. */
function unshared(node: ManualNode | undefined, other: ManualNode | undefined, { manual }: Edition) {
  const shared = new Set(other?.definitions.map(identityOf));
  return distinct(node?.definitions ?? [])
    .filter((own) => !shared.has(identityOf(own)))
    .map((own) => ({ own, elsewhere: namesakesIn(manual, own)[0] }));
}

/** A definition that moves is compared with its old text in its new node, and leaves no removed text behind. */
function diffNodes(before: ManualNode | undefined, node: ManualNode, movedIn: Move[], movedOut: Move[]): DiffBlock[] {
  const belongsTo = ({ kind, definition }: Passage, { from }: Move) =>
    kind === "signature" ? definition === from : definition?.block === from.block;
  const imported = movedIn.flatMap((move) => passagesOf(move.from.node).filter((passage) => belongsTo(passage, move)));
  const kept = new Set(node.definitions.map(identityOf));
  const hasLeft = (passage: Passage) =>
    movedOut.some((move) => belongsTo(passage, move)) &&
    !(passage.definition && kept.has(identityOf(passage.definition)));
  return diffPassages([...(before ? passagesOf(before) : []), ...new Set(imported)], passagesOf(node), hasLeft);
}
