import { Failure } from "../failure.ts";
import { suggest } from "../suggest.ts";
import type { DiagnosticCode } from "./diagnostic-codes.ts";
import type { Location } from "./tree.ts";

export interface Diagnostic {
  code: DiagnosticCode;
  /** For a missing node, its name. It tells one such fault from the others in a file. */
  subject?: string;
  /**
   * - `fatal`: the structure is broken, so a build stops.
   * - `error`: the source is wrong, but a page can show all that it says.
   * - `warning`: the source may be right.
   * - `note`: the source is right, but a page lacks something. It is no fault.
   */
  severity: "fatal" | "error" | "warning" | "note";
  message: string;
  hint?: string | undefined;
  at: Location;
}

export type Report = (diagnostic: Diagnostic) => void;

export function asWarnings(report: Report): Report {
  return (diagnostic) => report({ ...diagnostic, severity: "warning" });
}

/** A fault after which reading cannot go on. */
export class TexinfoFailure extends Failure {
  readonly diagnostic: Diagnostic;

  constructor(code: DiagnosticCode, at: Location, message: string, hint?: string) {
    super(`${at.file}:${at.line}: ${message}`, hint);
    this.diagnostic = { code, severity: "fatal", message, hint, at };
  }
}

export const unclosed = (name: string, at: Location): Diagnostic => ({
  code: "unclosed-block",
  severity: "fatal",
  message: `@${name} is never closed`,
  hint: `Add “@end ${name}”.`,
  at,
});

/** `suggest`, until so many candidates have been compared that further hints would hold up the answer. */
export function boundedSuggester(): typeof suggest {
  let budget = 300_000;
  return (word, candidates) => {
    if (budget <= 0) return undefined;
    const all = [...candidates];
    budget -= all.length;
    return suggest(word, all);
  };
}

/** How both passes over the source report its faults. */
export class Reporter {
  readonly report: Report;
  readonly suggest = boundedSuggester();

  constructor(report: Report) {
    this.report = report;
  }

  error(code: DiagnosticCode, at: Location, message: string, hint: string): void {
    this.report({ code, severity: "error", message, hint, at });
  }

  warn(code: DiagnosticCode, at: Location, message: string, hint: string): void {
    this.report({ code, severity: "warning", message, hint, at });
  }
}
