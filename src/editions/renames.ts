/** Which nodes an edition renamed, judging by their text. */

import type { NodeOutline } from "../manual/outline.ts";
import { bestPairs, cosineSimilarity, isBigram, WordNumbers } from "./diff/similarity.ts";
import { definitionsOf, identityOf } from "./edition.ts";
import type { EditionText } from "./edition-text.ts";

/** The former name of each renamed node, by its new name. */
export type Renames = Map<string, string>;

const LEAST_EVIDENCE = 0.5;

/** Pairs the nodes that only `older` has with those that only `newer` has. */
export function findRenames(older: EditionText, newer: EditionText): Renames {
  const numbers = new WordNumbers();
  const missingFrom = (other: EditionText, own: EditionText) => {
    const names = new Set(other.manual.nodes.map(({ name }) => name));
    return own.manual.nodes.filter(({ name }) => !names.has(name)).map((node) => profileOf(node, own, numbers));
  };
  const arrived = missingFrom(older, newer);
  const candidates = missingFrom(newer, older).flatMap((before) =>
    arrived.map((after) => {
      const hasAnchor = newer.of(after.node).anchors.includes(before.node.name);
      return { before: before.node, after: after.node, score: evidence(before, after) + Number(hasAnchor) };
    }),
  );
  const pairs = bestPairs(candidates.filter(({ score }) => score >= LEAST_EVIDENCE));
  return new Map(pairs.map(([before, after]) => [after.name, before.name]));
}

type Profile = ReturnType<typeof profileOf>;

function profileOf(node: NodeOutline, editionText: EditionText, numbers: WordNumbers) {
  const wordsIn = (text: string) =>
    new Set(
      text
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.map((word) => word.replace(/s$/, "")),
    );
  return {
    node,
    phrases: new Set(editionText.passagesOf(node).flatMap(({ spans }) => [...numbers.termsOf(spans)].filter(isBigram))),
    definitions: new Set(definitionsOf(editionText.manual, node).map(identityOf)),
    indexEntries: new Set(editionText.of(node).indexEntries),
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
