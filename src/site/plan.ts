import type { LocatedManual } from "./manuals.ts";
import type { ManualData, SiteData } from "./schema.ts";

/** What to build. With the files that it names, it decides every byte of the site. */
export interface SitePlan extends Pick<SiteData, "url" | "missing"> {
  manuals: LocatedManual[];
  strict: boolean;
}

export interface Progress {
  /** Announces the next stage. */
  stage(name: string): void;
  warn(line: string): void;
}

export interface ConversionJob {
  plan: SitePlan;
  /** Where the content collections go, and where the files that are served as they are. */
  content: string;
  files: string;
}

export interface Conversion {
  manuals: ManualData[];
  /** The releases of Emacs that a reader can choose from, newest first. */
  releases: string[];
  /** Every file of the manuals that was read. */
  sources: string[];
  warnings: string[];
}
