/** Which node of one edition is which of another, through renames. */

import type { ManualOutline, NodeOutline } from "../manual/outline.ts";
import type { Edition } from "./edition.ts";
import type { Renames } from "./renames.ts";

export interface NodeVersion {
  edition: Edition;
  node: NodeOutline;
}

export interface Counterpart {
  node: NodeOutline;
  /** `ancestor` where the edition lacks the node, and `node` stands for the nearest ancestor that it has. */
  relation: "same" | "ancestor";
}

export interface Lineage {
  editions: Edition[];
  previous(edition: Edition): Edition | undefined;
  /** A node of any edition in each edition that has it, oldest first. */
  versionsOf(node: NodeOutline): NodeVersion[];
  nodeIn(node: NodeOutline, edition: Edition): NodeOutline | undefined;
  counterpart(node: NodeOutline, edition: Edition): Counterpart;
}

/** Follows each node through the editions, by its name or else by `renamesBetween` two neighbours. */
export function traceLineage(
  editions: Edition[],
  renamesBetween: (older: ManualOutline, newer: ManualOutline) => Renames,
): Lineage {
  const lines = new Map<NodeOutline, NodeVersion[]>();
  const lastByName = new Map<string, NodeOutline>();
  for (const [index, edition] of editions.entries()) {
    const earlier = editions[index - 1]?.manual;
    const earlierNodes = new Map(earlier?.nodes.map((node) => [node.name, node]));
    const renames = earlier && renamesBetween(earlier, edition.manual);
    const predecessorOf = ({ name }: NodeOutline) => earlierNodes.get(renames?.get(name) ?? name);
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

  const versionsOf = (node: NodeOutline) => lines.get(node) ?? [];
  const nodeIn = (node: NodeOutline, { manual }: Edition) =>
    versionsOf(node).find(({ edition }) => edition.manual === manual)?.node;
  const counterpart = (node: NodeOutline, edition: Edition): Counterpart => {
    const same = nodeIn(node, edition);
    if (same) return { node: same, relation: "same" };
    const ancestor = node.parent ? counterpart(node.parent, edition).node : (edition.manual.nodes[0] as NodeOutline);
    return { node: ancestor, relation: "ancestor" };
  };
  const previous = ({ manual }: Edition) => editions[editions.findIndex((edition) => edition.manual === manual) - 1];
  return { editions, previous, versionsOf, nodeIn, counterpart };
}
