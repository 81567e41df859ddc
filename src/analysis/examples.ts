/** Dates Lispref's own examples. */

import { type DatedExample, OLDEST_SINCE, type Topic, type TopicExample } from "../examples/model.ts";
import type { ReleaseFacts } from "../releases/facts.ts";
import { compareReleases } from "../releases/release.ts";
import { latestOf, releaseNeededBy, scannedNames } from "./dates.ts";
import { type CodeUses, findUses, readCode } from "./uses.ts";

export const usesOfExample = ({ code }: TopicExample, scanned: ReleaseFacts) =>
  findUses(readCode(code), scannedNames(scanned));

/** A claimed name counts even where the code only quotes it, as it does a face. */
function datesOfClaims({ names }: TopicExample, { uses }: CodeUses, scanned: ReleaseFacts): (string | undefined)[] {
  return names
    .filter((name) => !uses.some(({ symbol }) => symbol.name === name))
    .map((name) => {
      const dates = (["function", "variable", "face"] as const).flatMap(
        (namespace) => scanned.tableOf(namespace).get(name)?.since ?? [],
      );
      return dates.sort(compareReleases)[0];
    });
}

export function dateExample(example: TopicExample, scanned: ReleaseFacts): DatedExample {
  const code = usesOfExample(example, scanned);
  const dates = [
    OLDEST_SINCE,
    example.statedSince,
    releaseNeededBy(code, scanned),
    ...datesOfClaims(example, code, scanned),
  ];
  return { ...example, since: latestOf(dates) ?? OLDEST_SINCE };
}

export function dateTopics(topics: Topic[], scanned: ReleaseFacts): Topic<DatedExample>[] {
  return topics.map((topic) => ({
    ...topic,
    sections: topic.sections.map((section) => ({
      ...section,
      examples: section.examples.map((example) => dateExample(example, scanned)),
    })),
  }));
}
