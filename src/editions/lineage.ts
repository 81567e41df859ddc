/** Which node of one edition is which of another, through renames. */

import type { Manual } from "../manual/model.ts";
import type { ManualOutline, NodeOf } from "../manual/outline.ts";
import type { Edition } from "./edition.ts";
import type { Renames } from "./renames.ts";

export interface NodeVersion<M extends ManualOutline> {
  edition: Edition<M>;
  node: NodeOf<M>;
}

export interface Counterpart<M extends ManualOutline> {
  node: NodeOf<M>;
  /** `ancestor` where the edition lacks the node, and `node` stands for the nearest ancestor that it has. */
  relation: "same" | "ancestor";
}

export interface Lineage<M extends ManualOutline = Manual> {
  editions: Edition<M>[];
  previous(edition: Edition<M>): Edition<M> | undefined;
  /** A node of any edition in each edition that has it, oldest first. */
  versionsOf(node: NodeOf<M>): NodeVersion<M>[];
  nodeIn(node: NodeOf<M>, edition: Edition<M>): NodeOf<M> | undefined;
  counterpart(node: NodeOf<M>, edition: Edition<M>): Counterpart<M>;
}

/** Follows each node through the editions, by its name or else by `renamesBetween` two neighbours. */
export function traceLineage<M extends ManualOutline>(
  editions: Edition<M>[],
  renamesBetween: (older: M, newer: M) => Renames,
): Lineage<M> {
  const lines = new Map<NodeOf<M>, NodeVersion<M>[]>();
  const lastByName = new Map<string, NodeOf<M>>();
  for (const [index, edition] of editions.entries()) {
    const earlier = editions[index - 1]?.manual;
    const earlierNodes = new Map(earlier?.nodes.map((node) => [node.name, node]));
    const renames = earlier && renamesBetween(earlier, edition.manual);
    const predecessorOf = ({ name }: NodeOf<M>) => earlierNodes.get(renames?.get(name) ?? name);
    const continued = new Set(edition.manual.nodes.map(predecessorOf).map((node) => node && lines.get(node)));
    for (const node of edition.manual.nodes) {
      // A node can skip editions and come back under its name.
      const namesake = lastByName.get(node.name);
      const older = predecessorOf(node) ?? (namesake && !continued.has(lines.get(namesake)) ? namesake : undefined);
      const line = (older && lines.get(older)) ?? [];
      continued.add(line);
      line.push({ edition, node });
      lines.set(node, line);
      lastByName.set(node.name, node);
    }
  }

  const versionsOf = (node: NodeOf<M>) => lines.get(node) ?? [];
  const nodeIn = (node: NodeOf<M>, { manual }: Edition<M>) =>
    versionsOf(node).find(({ edition }) => edition.manual === manual)?.node;
  const counterpart = (node: NodeOf<M>, edition: Edition<M>): Counterpart<M> => {
    const same = nodeIn(node, edition);
    if (same) return { node: same, relation: "same" };
    const ancestor = node.parent ? counterpart(node.parent, edition).node : (edition.manual.nodes[0] as NodeOf<M>);
    return { node: ancestor, relation: "ancestor" };
  };
  const previous = ({ manual }: Edition<M>) => editions[editions.findIndex((edition) => edition.manual === manual) - 1];
  return { editions, previous, versionsOf, nodeIn, counterpart };
}
