import { Failure } from "../failure.ts";
import type { Location } from "./tree.ts";

export interface Diagnostic {
  /**
   * - `fatal`: the structure is broken, so a build stops.
   * - `error`: the source is wrong, but a page can show all that it says.
   * - `warning`: the source may be right.
   */
  severity: "fatal" | "error" | "warning";
  message: string;
  hint?: string | undefined;
  at: Location;
}

export type Report = (diagnostic: Diagnostic) => void;

/** A fault after which reading cannot go on. */
export class TexinfoFailure extends Failure {
  readonly diagnostic: Diagnostic;

  constructor(at: Location, message: string, hint?: string) {
    super(`${at.file}:${at.line}: ${message}`, hint);
    this.diagnostic = { severity: "fatal", message, hint, at };
  }
}
