import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SIGNS, type Step } from "./steps.ts";

/** What Emacs did with a step. Lisp objects are in their printed form. */
interface Outcome {
  value?: string;
  error?: string;
  expansion?: string;
  equivalentValue?: string;
  output: string;
  buffer: string;
}

/** Runs the steps in one Emacs, with lexical binding, and returns a line for each claim that is untrue. */
export function untrueClaims(emacs: string, steps: Step[]): string[] {
  const outcomes = evaluate(emacs, steps);
  return steps.flatMap((step, index) => faultsOf(step, outcomes[index]));
}

function claimed({ claims }: Step, sign: string): string | undefined {
  const texts = claims.filter((claim) => claim.sign === sign).map((claim) => claim.text);
  return texts.length > 0 ? texts.join("\n") : undefined;
}

function evaluate(emacs: string, steps: Step[]): Outcome[] {
  const requests = steps.map((step) => ({
    buffer: step.buffer,
    code: step.code,
    expand: claimed(step, SIGNS.expansion) !== undefined,
    // A call that is only expanded may use names that do not exist.
    evaluate: step.claims.length === 0 || step.claims.some(({ sign }) => sign !== SIGNS.expansion),
    equivalent: claimed(step, SIGNS.equiv),
  }));
  const folder = mkdtempSync(join(tmpdir(), "lispref-guide-"));
  try {
    writeFileSync(join(folder, "steps.json"), JSON.stringify(requests));
    const script = join(import.meta.dirname, "evaluate.el");
    execFileSync(emacs, ["-Q", "--batch", "--load", script], { cwd: folder, stdio: "pipe", timeout: 60_000 });
    return JSON.parse(readFileSync(join(folder, "outcomes.json"), "utf8"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function faultsOf(step: Step, outcome: Outcome): string[] {
  const faults: string[] = [];
  const compare = (sign: string, said: string | undefined, actual: string | undefined) => {
    if (said === actual) return;
    faults.push(`${step.code.trim()} ${sign} ${said ?? "nothing"}, but Emacs gives ${actual ?? "nothing"}`);
  };
  // An example may leave out a value, but not an error or output.
  compare(SIGNS.error, claimed(step, SIGNS.error), outcome.error);
  compare(SIGNS.print, claimed(step, SIGNS.print), outcome.output.replace(/\n$/, "") || undefined);
  compare(SIGNS.result, claimed(step, SIGNS.result) ?? outcome.value, outcome.value);
  compare(SIGNS.expansion, claimed(step, SIGNS.expansion), outcome.expansion);
  compare(SIGNS.equiv, outcome.equivalentValue ?? outcome.value, outcome.value);
  compare("★", claimed(step, "★") ?? outcome.buffer, outcome.buffer);
  return faults;
}
