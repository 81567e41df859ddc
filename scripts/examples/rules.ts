/** The rules for examples: the conventions, and what the scan's facts show to be wrong in a release that one claims. */

import { acceptsCall, factsOf } from "../../src/analysis/dates.ts";
import { usesOfExample } from "../../src/analysis/examples.ts";
import type { CodeUses, Use } from "../../src/analysis/uses.ts";
import {
  type DatedExample,
  hasOutcome,
  placeInCode,
  type ReportFault,
  type TopicExample,
} from "../../src/examples/model.ts";
import { requireFormOf } from "../../src/library/loading.ts";
import { headOf, itemsOf, nameOf, namesIn, quotedNameOf } from "../../src/lisp/datum.ts";
import { readLisp } from "../../src/lisp/reader.ts";
import { writeArity } from "../../src/releases/arity.ts";
import type { ReleaseFacts } from "../../src/releases/facts.ts";
import { compareReleases, loadingIn, type SymbolFacts } from "../../src/releases/release.ts";

/** What fits the page's column without scrolling. */
const LONGEST_LINE = 76;
const LONGEST_RESULT = 200;

function checkExample(example: TopicExample, reportFault: ReportFault): void {
  const { names, code, result = "", at, codeLine, outcomeLine } = example;
  const report = (line: number, message: string) => reportFault({ message, at: { ...at, line } });
  const used = new Set(readLisp(code).data.flatMap(namesIn));
  for (const name of names) if (!used.has(name)) report(at.line, `“Names:” has ${name}, which the code never uses`);
  for (const [index, line] of code.split("\n").entries()) {
    const { length } = [...line];
    if (length > LONGEST_LINE) report(codeLine + index, `This line has ${length} characters, over ${LONGEST_LINE}`);
  }
  if (outcomeLine === undefined) return;
  if (!hasOutcome(example)) report(outcomeLine, "The result is blank. “npm run examples -- --write” fills it in");
  if (result.length > LONGEST_RESULT) {
    report(outcomeLine, `The result has ${result.length} characters, over ${LONGEST_RESULT}. Show only what matters`);
  }
}

/** `examples` are all those of the site, since no two may have one title. */
export function checkConventions(examples: TopicExample[], report: ReportFault): void {
  for (const example of examples) checkExample(example, report);
  for (const namesakes of Map.groupBy(examples, ({ title }) => title.toLowerCase()).values()) {
    for (const example of namesakes) {
      const other = namesakes.find((each) => each !== example);
      if (other) report({ message: `${other.url} has the same title`, at: example.at });
    }
  }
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
