/** What one worker does: it lists the units of a round, and runs the one that it is given. */

import { Failure } from "../failure.ts";
import { type SavableLibrary, savableLibrary } from "../offline/catalog.ts";
import type { ManualData, SiteData } from "../outputs/content.ts";
import { describeFailure } from "../outputs/diagnostics.ts";
import { ROUNDS, type Round } from "../outputs/rounds.ts";
import { Site } from "../outputs/site.ts";
import type { Models } from "../outputs/site-manual.ts";
import { type Batch, type Task, Trace, type Unit } from "../outputs/task.ts";
import type { SitePlan } from "../plan/plan.ts";
import { ContentFolder, type StoredOutput } from "./content-folder.ts";

/** One compilation of one site. */
export interface Job {
  plan: SitePlan;
  /** Astro's root. */
  root: string;
  /** The digest of the compiler's own code. */
  code: string;
}

export interface ListedUnit extends Pick<Unit, "name" | "stage" | "group"> {
  round: Round;
  /** The names of the units that must have run first. */
  needs: string[];
}

export interface UnitReport extends Pick<Trace, "sources" | "diagnostics"> {
  outputs: StoredOutput[];
  /** Why the site cannot be made. */
  failure?: string;
}

export interface SiteDescription {
  manuals: ManualData[];
  library: SiteData["library"];
  savableLibrary: SavableLibrary | undefined;
}

type Units = Map<string, Task<unknown> | Batch>;

export class Worker {
  /** While watching, a job after an edit parses only the manual that changed. */
  readonly #models: Models = new Map();
  readonly #onStart: (unit: string) => void;
  #state: { site: Site; content: ContentFolder; rounds: Map<Round, Units>; stop: AbortController } | undefined;

  /** `onStart` is told of each unit that has to run. */
  constructor(onStart: (unit: string) => void) {
    this.#onStart = onStart;
  }

  async begin(job: Job): Promise<void> {
    const content = new ContentFolder(job.root, job.code);
    const site = new Site(job.plan, content.resultOf, this.#models);
    this.#state = { site, content, rounds: new Map(), stop: new AbortController() };
  }

  /** Ends the running unit soon. */
  async stop(): Promise<void> {
    this.#state?.stop.abort();
  }

  async list(round: Round): Promise<ListedUnit[]> {
    const units = [...(await this.#unitsOf(round)).values()];
    return units.map(({ name, stage, group, needs = [] }) => ({
      round,
      name,
      stage,
      group,
      needs: needs.map(({ name }) => name),
    }));
  }

  async run({ round, name }: ListedUnit): Promise<UnitReport> {
    const { content, stop } = this.#current;
    const trace = new Trace(stop.signal);
    const { sources, diagnostics } = trace;
    const unit = (await this.#unitsOf(round)).get(name);
    if (!unit) throw new Error(`The round ${round} has no unit “${name}”`);
    try {
      return { sources, diagnostics, outputs: await content.update(unit, trace, () => this.#onStart(name)) };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return { sources, diagnostics, outputs: [], failure: describeFailure(error) };
    }
  }

  async describe(): Promise<SiteDescription> {
    const { site } = this.#current;
    const savable = site.library && savableLibrary(site.library.model);
    return { manuals: site.describeManuals(), library: site.describeLibrary(), savableLibrary: savable };
  }

  /** Frees the models of a group that has no units left. */
  async release(group: string): Promise<void> {
    for (const manual of this.#current.site.manuals) if (manual.group === group) this.#models.delete(manual.id);
  }

  get #current() {
    if (!this.#state) throw new Error("The worker has no job");
    return this.#state;
  }

  async #unitsOf(round: Round): Promise<Units> {
    const { site, rounds } = this.#current;
    if (!rounds.has(round)) {
      const units = (await ROUNDS[round](site)).flatMap((unit) => [...(unit.needs ?? []), unit]);
      rounds.set(round, new Map(units.map((unit) => [unit.name, unit])));
    }
    return rounds.get(round) as Units;
  }
}
