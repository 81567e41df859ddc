/** Which nodes an edition renamed, judging by their text. */

import type { Manual, ManualNode } from "../manual/model.ts";
import { passagesOf } from "./diff/passages.ts";
import { bestPairs, cosineSimilarity, termsOf } from "./diff/similarity.ts";
import { identityOf } from "./edition.ts";

/** The former name of each renamed node, by its new name. */
export type Renames = Map<string, string>;

const LEAST_EVIDENCE = 0.5;

/** Pairs the nodes that only `older` has with those that only `newer` has. */
export function findRenames(older: Manual, newer: Manual): Renames {
  const missingFrom = (other: Manual, { nodes }: Manual) => {
    const names = new Set(other.nodes.map(({ name }) => name));
    return nodes.filter(({ name }) => !names.has(name)).map(profileOf);
  };
  const anchors = new Map([...newer.targets.values()].map(({ name, node }) => [name, node]));
  const arrived = missingFrom(older, newer);
  const candidates = missingFrom(newer, older).flatMap((before) =>
    arrived.map((after) => {
      const hasAnchor = anchors.get(before.node.name) === after.node;
      return { before: before.node, after: after.node, score: evidence(before, after) + Number(hasAnchor) };
    }),
  );
  const pairs = bestPairs(candidates.filter(({ score }) => score >= LEAST_EVIDENCE));
  return new Map([...pairs].map(([before, after]) => [after.name, before.name]));
}

type Profile = ReturnType<typeof profileOf>;

function profileOf(node: ManualNode) {
  const wordsIn = (text: string) =>
    new Set(
      text
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.map((word) => word.replace(/s$/, "")),
    );
  return {
    node,
    phrases: new Set(passagesOf(node).flatMap(({ spans }) => [...termsOf(spans)].filter((term) => term.includes(" ")))),
    definitions: new Set(node.definitions.map(identityOf)),
    indexEntries: new Set(node.indexEntries.map(({ text }) => text)),
    children: new Set(node.children.map(({ name }) => name)),
    name: wordsIn(node.name),
    title: wordsIn(node.title),
  };
}

function evidence(a: Profile, b: Profile): number {
  const naming = Math.max(cosineSimilarity(a.name, b.name), cosineSimilarity(a.title, b.title));
  return (
    cosineSimilarity(a.phrases, b.phrases) +
    0.6 * cosineSimilarity(a.definitions, b.definitions) +
    0.6 * cosineSimilarity(a.children, b.children) +
    0.3 * cosineSimilarity(a.indexEntries, b.indexEntries) +
    0.4 * naming ** 2
  );
}
