/** All that `npm run examples` checks. The tests run the same. */

import { readFileSync, writeFileSync } from "node:fs";
import { acceptsCall } from "../../src/analysis/dates.ts";
import { dateExample, usesOfExample } from "../../src/analysis/examples.ts";
import { loadTopic } from "../../src/examples/load.ts";
import {
  type DatedExample,
  type ExampleFault,
  examplesOf,
  hasOutcome,
  placeInCode,
  type ReportFault,
  writeOutcome,
} from "../../src/examples/model.ts";
import { arityOf } from "../../src/releases/arity.ts";
import { FACTS_FOLDER, loadFacts } from "../../src/releases/facts.ts";
import { parseParameters } from "../../src/releases/parameters.ts";
import { compareReleases } from "../../src/releases/release.ts";
import type { Emacs, Evaluation } from "./emacs.ts";
import { checkAgainstReleases, checkConventions } from "./rules.ts";

const AT_ONCE = 2;
/** A result is one line of a text file. */
const UNWRITABLE = /[^\P{Cc}\t]|\uFFFD|\s$/u;

const scanned = loadFacts(FACTS_FOLDER);

export interface Difference extends ExampleFault {
  /** The line that would make the example right. */
  correction?: string | undefined;
}

export function readExamples(files: string[], report: ReportFault): DatedExample[] {
  const topics = files.flatMap((file) => loadTopic(file, report) ?? []);
  return examplesOf(topics).map((example) => dateExample(example, scanned));
}

/** The faults that can be found without an Emacs. */
export function findFaults(files: string[]): ExampleFault[] {
  const faults: ExampleFault[] = [];
  const report: ReportFault = (fault) => faults.push(fault);
  const examples = readExamples(files, report);
  checkConventions(examples, report);
  for (const example of examples) checkAgainstReleases(example, scanned, report);
  return faults;
}

/** The calls that pass an obsolete parameter, or leave out one that is no longer optional. */
export function findObsoleteCalls(examples: DatedExample[], emacs: Emacs): ExampleFault[] {
  const advertised = emacs.advertisedParameters();
  return examples
    .filter(({ since }) => compareReleases(since, emacs.release) <= 0)
    .flatMap((example) =>
      usesOfExample(example, scanned).uses.flatMap(({ symbol, arguments: passed }) => {
        const parameters = advertised.get(symbol.name);
        if (!passed || parameters === undefined || acceptsCall(arityOf(parseParameters(parameters)), passed)) return [];
        const message = `This way to call ${symbol.name} is obsolete. Write (${`${symbol.name} ${parameters}`.trim()})`;
        return { message, at: placeInCode(example, symbol.start) };
      }),
    );
}

export function canRun({ outcomeLine, since }: DatedExample, emacs: Emacs): boolean {
  return outcomeLine !== undefined && compareReleases(since, emacs.release) <= 0;
}

function compare(example: DatedExample, got: Evaluation, { release }: Emacs): Difference | undefined {
  const at = { ...example.at, line: example.outcomeLine ?? example.at.line };
  if ("failure" in got) return { message: got.failure, at };
  if (got.result === example.result && got.error === example.error) return undefined;
  if (UNWRITABLE.test(got.result ?? "")) {
    return { message: `The result cannot be written on a line: ${JSON.stringify(got.result)}`, at };
  }
  const outcome = got.error ? `signals ${got.error} (${got.explanation})` : `gives ${got.result}`;
  const stated = hasOutcome(example) ? `, not ${example.error ?? example.result}` : "";
  // An error where a value was meant is a fault of the code, which no new last line mends.
  const isCorrectable = !got.error || example.expectsError;
  return {
    message: `Emacs ${release} ${outcome}${stated}`,
    at,
    correction: isCorrectable ? writeOutcome(got) : undefined,
  };
}

/** Evaluates `examples`, and returns where Emacs disagrees with them. */
export async function findDifferences(examples: DatedExample[], emacs: Emacs): Promise<Difference[]> {
  const differences: (Difference | undefined)[] = [];
  const queue = examples.entries();
  const work = async () => {
    for (const [index, example] of queue)
      differences[index] = compare(example, await emacs.evaluate(example.code), emacs);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return differences.filter((difference) => difference !== undefined);
}

/** `texts` are the files as they were read. One that has been edited since is left alone, and its differences stay. */
export function writeCorrections(differences: Difference[], texts: Map<string, string>): Difference[] {
  const correctable = differences.filter(({ correction }) => correction !== undefined);
  return [...Map.groupBy(correctable, ({ at }) => at.file)].flatMap(([file, inFile]) => {
    const text = readFileSync(file, "utf8");
    if (text !== texts.get(file)) return [];
    const lines = text.split("\n");
    for (const { at, correction = "" } of inFile) {
      lines[at.line - 1] = correction + (lines[at.line - 1]?.endsWith("\r") ? "\r" : "");
    }
    writeFileSync(file, lines.join("\n"));
    return inFile;
  });
}
