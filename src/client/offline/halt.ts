/** Why saving ended before it was done. */
export interface Halt {
  kind: "stopped" | "network" | "refused" | "altered" | "unreadable" | "full" | "storage";
  /** The file at fault, or the browser's own words. */
  detail: string;
  at: number;
}

export class HaltError extends Error {
  readonly halt: Halt;

  constructor(kind: Halt["kind"], detail = "") {
    super(`${kind}: ${detail}`);
    this.halt = { kind, detail, at: Date.now() };
  }
}

/** The network's faults are all wrapped, so any other error is the storage's. */
export function haltOf(error: unknown): Halt {
  if (error instanceof HaltError) return error.halt;
  const isFull = error instanceof Error && error.name === "QuotaExceededError";
  return { kind: isFull ? "full" : "storage", detail: error instanceof Error ? error.message : "", at: Date.now() };
}
