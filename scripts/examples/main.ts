/** `npm run examples -- [--write] [FILE…]` checks the examples, with the Emacs that `EMACS` names. */

import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { counted } from "../../src/counted.ts";
import { EXAMPLES_SOURCE, topicFilesIn } from "../../src/examples/load.ts";
import type { ExampleFault } from "../../src/examples/model.ts";
import { Failure } from "../../src/failure.ts";
import { describeFailure, formatDiagnostic } from "../../src/outputs/diagnostics.ts";
import { canRun, findDifferences, findFaults, findObsoleteCalls, readExamples, writeCorrections } from "./check.ts";
import { Emacs } from "./emacs.ts";

function readCommandLine() {
  try {
    return parseArgs({ options: { write: { type: "boolean" } }, allowPositionals: true });
  } catch (cause) {
    throw new Failure((cause as Error).message, "Usage: npm run examples -- [--write] [FILE…]", { cause });
  }
}

const print = (fault: ExampleFault) =>
  console.log(formatDiagnostic({ ...fault, code: "bad-example", severity: "error" }));
const placeOf = ({ at }: ExampleFault) => `${at.file}:${at.line}`;

async function main(): Promise<number> {
  const { values, positionals } = readCommandLine();
  const all = topicFilesIn(EXAMPLES_SOURCE);
  // npm runs a script in the project's root, wherever it was called.
  const named = positionals.map((name) => path.resolve(process.env.INIT_CWD ?? "", name));
  const absent = named.find((file) => !existsSync(file));
  if (absent) throw new Failure(`There is no file ${absent}`);
  const files = named.length > 0 ? [...new Set(named)] : all;

  const emacs = new Emacs(process.env.EMACS || "emacs");
  const examples = readExamples(files, () => {});
  const texts = new Map(files.map((file) => [file, readFileSync(file, "utf8")]));
  const runnable = examples.filter((example) => canRun(example, emacs));
  const differences = await findDifferences(runnable, emacs);
  const written = values.write ? writeCorrections(differences, texts) : [];
  for (const difference of written) print({ ...difference, message: `written: ${difference.message}` });

  const unmended = differences.filter((difference) => !written.includes(difference));
  const told = new Set(unmended.map(placeOf));
  // The other files are read too, for their titles.
  const others = findFaults([...new Set([...all, ...files])]).filter(
    (fault) => files.includes(fault.at.file) && !told.has(placeOf(fault)),
  );
  const faults = [...unmended, ...others, ...findObsoleteCalls(examples, emacs)].sort(
    (a, b) => a.at.file.localeCompare(b.at.file) || a.at.line - b.at.line,
  );
  for (const fault of faults) print(fault);

  const checked = examples.filter(({ outcomeLine }) => outcomeLine !== undefined).length;
  const run = `${runnable.length} run in Emacs ${emacs.release}, ${checked - runnable.length} too new for it`;
  const summary = `${counted(examples.length, "example")}: ${run}, ${examples.length - checked} without a result`;
  console.log(`${summary}. ${counted(faults.length, "fault")}.`);
  return faults.length > 0 ? 1 : 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error(describeFailure(error));
  process.exitCode = 2;
}
