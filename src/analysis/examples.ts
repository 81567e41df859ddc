/** Dates Lispref's own examples, and tells what is wrong with one in any release that it claims to run in. */

import {
  type DatedExample,
  type Example,
  OLDEST_SINCE,
  placeInCode,
  type ReportFault,
  type Topic,
} from "../examples/model.ts";
import { requireFormOf } from "../library/loading.ts";
import { headOf, itemsOf, nameOf, quotedNameOf } from "../lisp/datum.ts";
import { writeArity } from "../releases/arity.ts";
import type { ReleaseFacts } from "../releases/facts.ts";
import { compareReleases, loadingIn, type SymbolFacts } from "../releases/release.ts";
import { acceptsCall, factsOf, latestOf, releaseNeededBy, scannedNames } from "./dates.ts";
import { type CodeUses, findUses, readCode, type Use } from "./uses.ts";

export const usesOfExample = ({ code }: Example, scanned: ReleaseFacts) =>
  findUses(readCode(code), scannedNames(scanned));

/** A claimed name counts even where the code only quotes it, as it does a face. */
function datesOfClaims({ names }: Example, { uses }: CodeUses, scanned: ReleaseFacts): (string | undefined)[] {
  return names
    .filter((name) => !uses.some(({ symbol }) => symbol.name === name))
    .map((name) => {
      const dates = (["function", "variable", "face"] as const).flatMap(
        (namespace) => scanned.tableOf(namespace).get(name)?.since ?? [],
      );
      return dates.sort(compareReleases)[0];
    });
}

export function dateExample(example: Example, scanned: ReleaseFacts): DatedExample {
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

interface ExampleUse extends Use {
  facts: SymbolFacts | undefined;
}

/** The usual prefix of a user's own names, and the dot of `let-alist`. */
const OWN_NAME = /^(?:my[-/]|\.)/;
const DEFINER = /(?:^|-)def(?!ault)|-define$/;
const NAME_ERRORS = new Set(["void-function", "void-variable"]);

/** What the example defines. A structure or a mode also makes names that contain its own, and those of its options. */
function stemsOf({ lists }: CodeUses): string[] {
  return lists
    .filter(
      (list) => DEFINER.test(headOf(list) ?? "") || /^:(?:constructor|copier|conc-name)$/.test(headOf(list) ?? ""),
    )
    .flatMap((list) => {
      const first = itemsOf(list)[1];
      return nameOf(first) ?? quotedNameOf(first) ?? headOf(first) ?? [];
    });
}

function describeAbsence({ symbol: { name }, namespace, facts }: ExampleUse, stems: string[]): string | undefined {
  if (facts && !facts.removed) return undefined;
  if (OWN_NAME.test(name) || name === "t" || name === "nil" || stems.some((stem) => name.includes(stem)))
    return undefined;
  if (facts) return facts.mayRemain ? undefined : `${name} was removed in Emacs ${facts.removed}`;
  return `Emacs has no ${namespace} ${name}. Start a name of your own with my-`;
}

function describeObsolescence({ symbol, facts }: ExampleUse): string | undefined {
  if (!facts?.obsolete || facts.removed) return undefined;
  const { since, use } = facts.obsolete;
  return `${symbol.name} is obsolete since Emacs ${since}${use ? `. Use ${use}` : ""}`;
}

function describeCall({ symbol, facts, arguments: passed }: ExampleUse): string | undefined {
  const arity = facts?.arities.at(-1);
  if (!arity || !passed || acceptsCall(arity, passed)) return undefined;
  return `${symbol.name} does not take these arguments today. It takes ${writeArity(arity)}`;
}

/** The scan does not know what a library loads, but one usually loads its relatives: url loads url-vars. */
const loads = (feature: string, needed = "") => feature.split("-")[0] === needed.split("-")[0];

function describeLoading(
  use: ExampleUse,
  { uses, libraries }: CodeUses<ExampleUse>,
  since: string,
): string | undefined {
  const { symbol, facts } = use;
  if (!facts || facts.removed || use.isOnlyNamed) return undefined;
  const periods = facts.loading.filter(
    (_, index) => compareReleases(facts.loading[index + 1]?.from ?? "999", since) > 0,
  );
  const lacking = periods.findLast((period) => {
    if (!requireFormOf(period) || [...libraries].some((feature) => loads(feature, period.feature))) return false;
    const release = compareReleases(period.from, since) > 0 ? period.from : since;
    const autoloadsIt = (earlier: ExampleUse) =>
      earlier.arguments &&
      earlier.symbol.start < symbol.start &&
      earlier.facts?.source === facts.source &&
      loadingIn(earlier.facts.loading, release)?.how === "autoloaded";
    return !uses.some(autoloadsIt);
  });
  if (!lacking) return undefined;
  const end = facts.loading[facts.loading.indexOf(lacking) + 1]?.from;
  return `${symbol.name} needs ${requireFormOf(lacking)}${end ? ` before Emacs ${end}` : ""}`;
}

export function checkAgainstReleases(example: DatedExample, scanned: ReleaseFacts, report: ReportFault): void {
  const { at, error = "", statedSince, since } = example;
  if (statedSince && !scanned.releases.some(({ version }) => version === statedSince)) {
    report({ message: `“Since:” has ${statedSince}, which is no release of Emacs`, at });
  }
  const found = usesOfExample(example, scanned);
  const code = { ...found, uses: found.uses.map((use) => ({ ...use, facts: factsOf(use, scanned) })) };
  const stems = stemsOf(code);
  const said = new Set<string>();
  for (const use of code.uses.filter(({ isGuarded, mayBeData }) => !isGuarded && !mayBeData)) {
    // An example may show just the error that such a fault gives.
    const messages = [
      NAME_ERRORS.has(error) ? undefined : (describeAbsence(use, stems) ?? describeLoading(use, code, since)),
      describeObsolescence(use),
      error === "wrong-number-of-arguments" ? undefined : describeCall(use),
    ];
    for (const message of messages) {
      if (message && !said.has(message)) report({ message, at: placeInCode(example, use.symbol.start) });
      if (message) said.add(message);
    }
  }
}
