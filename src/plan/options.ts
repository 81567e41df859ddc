import type { Selection } from "../sources/select.ts";
import type { SourceSettings } from "../sources/settings.ts";
import type { OwnManualOptions } from "./own-manuals.ts";

/** Each is the flag of the same name. docs/reference.md describes them. */
export interface SiteOptions extends Selection, Partial<OwnManualOptions> {
  accent?: string | undefined;
  emacs?: string | undefined;
  formats?: string[] | undefined;
  from?: string[] | undefined;
  home?: string | undefined;
  library?: string | undefined;
  logo?: string | undefined;
  site?: string | undefined;
  sourceUrl?: string | undefined;
  strict?: boolean | undefined;
  title?: string | undefined;
}

export interface Progress {
  /** Announces the next stage. */
  stage(name: string): void;
  /** Tells how far the work that the reader waits for has come. */
  advance?: ((done: number, all: number) => void) | undefined;
  warn(line: string): void;
}

export interface PlanContext {
  settings: SourceSettings;
  progress: Progress;
  signal?: AbortSignal | undefined;
  /** Whether to go on without the sources that cannot be downloaded. */
  fallsBack: boolean;
}
