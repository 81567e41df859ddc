/** Dates an example by the names and the arguments that it uses. */

import { type DatedExample, type Example, OLDEST_SINCE, type Topic } from "../examples/model.ts";
import { isKeyword, nameOf } from "../lisp/datum.ts";
import type { Arity, ArityPeriod } from "../releases/arity.ts";
import type { ReleaseFacts } from "../releases/facts.ts";
import { compareReleases } from "../releases/release.ts";
import { type ExampleCode, type ExampleUse, readExampleCode } from "./dated-uses.ts";
import { datesOfNotation } from "./notation-dates.ts";

type Arguments = NonNullable<ExampleUse["arguments"]>;

export function acceptsCall({ required, positional, hasRest, keywords }: Arity, passed: Arguments): boolean {
  if (passed.length < required) return false;
  if (passed.length <= positional || hasRest) return true;
  const keys = passed.slice(positional).filter((argument, index) => index % 2 === 0 && isKeyword(argument));
  return keywords.length > 0 && keys.every((key) => keywords.includes(nameOf(key) ?? ""));
}

/** The release since which a call means what it does today. A call that fails today has none. */
function dateCall(periods: ArityPeriod[], passed: Arguments): string | undefined {
  const last = periods.at(-1);
  if (!last || !acceptsCall(last, passed)) return undefined;
  return periods.findLast((period, index) => {
    const before = periods[index - 1];
    return before && (!acceptsCall(before, passed) || passed.length > (period.insertedAt?.[0] ?? Infinity));
  })?.from;
}

function datesOf({ facts, arguments: passed, isGuarded }: ExampleUse): (string | undefined)[] {
  if (!facts || isGuarded) return [];
  return [facts.since, passed && dateCall(facts.arities, passed)];
}

/** A claimed name counts even where the code only quotes it, as it does a face. */
function datesOfClaims({ names }: Example, { uses }: ExampleCode, scanned: ReleaseFacts): (string | undefined)[] {
  return names
    .filter((name) => !uses.some(({ symbol }) => symbol.name === name))
    .map((name) => {
      const dates = (["function", "variable", "face"] as const).flatMap(
        (namespace) => scanned.tableOf(namespace).get(name)?.since ?? [],
      );
      return dates.sort(compareReleases)[0];
    });
}

export function sinceOf(example: Example, code: ExampleCode, scanned: ReleaseFacts): string {
  const dates = [
    example.statedSince,
    ...code.uses.flatMap(datesOf),
    ...datesOfNotation(code.lists),
    ...datesOfClaims(example, code, scanned),
  ];
  return dates.reduce<string>(
    (latest, date) => (date && compareReleases(date, latest) > 0 ? date : latest),
    OLDEST_SINCE,
  );
}

export function dateExample(example: Example, scanned: ReleaseFacts): DatedExample {
  return { ...example, since: sinceOf(example, readExampleCode(example.code, scanned), scanned) };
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
