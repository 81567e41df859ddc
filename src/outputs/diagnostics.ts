import path from "node:path";
import { counted } from "../counted.ts";
import type { Failure } from "../failure.ts";
import { isInside, WORKING_FOLDER } from "../folder.ts";
import type { CatalogEntry } from "../sources/entry.ts";
import { type Diagnostic, type Report, TexinfoFailure } from "../texinfo/diagnostics.ts";

/** `file:line: message`, as compilers write it and Emacs's compilation mode reads it. Files inside `folder` are named from there. */
export function formatDiagnostic({ severity, message, hint, at }: Diagnostic, folder = WORKING_FOLDER): string {
  const whole = path.resolve(folder, at.file);
  const file = isInside(whole, folder) ? path.relative(folder, whole) || "." : at.file;
  const line = `${file}:${at.line}: ${severity === "warning" || severity === "note" ? `${severity}: ` : ""}${message}${hint ? `. ${hint}` : ""}`;
  // The text comes from the manual, and must not steer the terminal.
  return line.replace(/\p{Cc}/gu, (control) =>
    JSON.stringify(control)
      .slice(1, -1)
      .replace(/\p{Cc}/u, "?"),
  );
}

export function describeFailure(failure: Failure): string {
  if (failure instanceof TexinfoFailure) return formatDiagnostic(failure.diagnostic);
  return [failure.message, failure.hint].filter(Boolean).join("\n");
}

/** Passes on all but the faults that the catalog lists for the manual. */
export function withoutKnownFaults({ knownFaults = [] }: CatalogEntry, report: Report): Report {
  return (diagnostic) => {
    const isKnown = knownFaults.some(
      ({ code, file, subject }) =>
        code === diagnostic.code &&
        (subject === undefined || subject === diagnostic.subject) &&
        (file === undefined || file === path.basename(diagnostic.at.file)),
    );
    if (!isKnown) report(diagnostic);
  };
}

/** Prints and counts what is wrong with the manuals of one build. */
export class Diagnostics {
  readonly counts: Record<Diagnostic["severity"], number> = { fatal: 0, error: 0, warning: 0, note: 0 };
  readonly lines = new Set<string>();
  readonly #print: (line: string) => void;

  constructor(print: (line: string) => void) {
    this.#print = print;
  }

  readonly report: Report = (diagnostic) => {
    const line = formatDiagnostic(diagnostic);
    if (this.lines.has(line)) return;
    this.lines.add(line);
    this.counts[diagnostic.severity]++;
    this.#print(line);
  };

  /** Why the build must not go on, if it must not. */
  verdict(strict: boolean): string | undefined {
    const faults = (count: number) => counted(count, "fault");
    if (this.counts.fatal > 0)
      return `The source has ${faults(this.counts.fatal)} that no page can be made from\nSee above.`;
    const count = this.lines.size - this.counts.note;
    if (!strict || count === 0) return undefined;
    return `--strict: the source has ${faults(count)}\nSee above, or build without --strict.`;
  }
}
