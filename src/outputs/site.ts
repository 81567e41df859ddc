import { digestOfData } from "../digest.ts";
import { Descriptions } from "../editions/descriptions.ts";
import { editionName } from "../editions/edition.ts";
import { Lineage } from "../editions/lineage.ts";
import { findRenames, type Renames } from "../editions/renames.ts";
import { requirementsIn } from "../editions/requirements.ts";
import { SiteHistory } from "../editions/site-history.ts";
import type { Requirements } from "../html/context.ts";
import { SymbolTable } from "../html/links/table.ts";
import { ReferenceResolver } from "../manual/references.ts";
import type { SitePlan } from "../plan/plan.ts";
import { isOlderEdition } from "../sources/entry.ts";
import type { ManualData, SiteData } from "./content.ts";
import { describeLibrary } from "./describe.ts";
import { readExamples, SiteExamples } from "./site-examples.ts";
import { readLibrary, type SiteLibrary, siteLibraryOf } from "./site-library.ts";
import { type Models, SiteManual } from "./site-manual.ts";
import type { Batch, ResultOf, Task } from "./task.ts";

/** From the newest edition's folder. */
export const NEWS_FILE = "whats-new/index.html";

/** Returns the batches for one kind of page or file. */
export type Producer = (site: Site) => Batch[];

/** The tasks that read the sources of `plan` other than its manuals. */
export const otherReadings = ({ library, examples }: SitePlan): Task<unknown>[] => [
  ...(library ? [readLibrary(library)] : []),
  ...(examples === undefined ? [] : [readExamples(examples)]),
];

/** Compares the nodes of two neighbouring editions. */
export const matchNodes = (older: SiteManual, newer: SiteManual): Task<Renames> => ({
  name: `renames in ${newer.id}`,
  inputs: [older.digest, newer.digest],
  compute: () => findRenames(older.text, newer.text),
});

/** All that pages and files are made from. Each worker has one, and loads its parts as it needs them. */
export class Site {
  readonly plan: SitePlan;
  readonly resultOf: ResultOf;
  /** In the site's order. */
  readonly manuals: SiteManual[];
  /** All but the older editions. */
  readonly current: SiteManual[];
  #library: SiteLibrary | undefined;
  #examples: SiteExamples | undefined;
  #history: SiteHistory | undefined;
  #lineage: Lineage | undefined;
  #descriptions: Descriptions | undefined;
  #references: ReferenceResolver | undefined;
  #symbols: SymbolTable | undefined;

  constructor(plan: SitePlan, resultOf: ResultOf, models: Models = new Map()) {
    this.plan = plan;
    this.resultOf = resultOf;
    const hasEditions = plan.manuals.filter(({ entry }) => entry.edition).length > 1;
    this.manuals = plan.manuals.map((located) => new SiteManual(located, resultOf, models, hasEditions));
    this.current = this.manuals.filter(({ entry }) => !isOlderEdition(entry));
  }

  get library(): SiteLibrary | undefined {
    this.#library ??= this.plan.library && siteLibraryOf(this.resultOf(readLibrary(this.plan.library)));
    return this.#library;
  }

  get examples(): SiteExamples | undefined {
    if (this.plan.examples === undefined) return undefined;
    this.#examples ??= new SiteExamples(this.resultOf(readExamples(this.plan.examples)));
    return this.#examples;
  }

  get history(): SiteHistory {
    this.#history ??= new SiteHistory(this.manuals, this.library?.model);
    return this.#history;
  }

  get lineage(): Lineage {
    this.#lineage ??= new Lineage(this.history.editions, (older, newer) =>
      this.resultOf(matchNodes(this.manual(older), this.manual(newer))),
    );
    return this.#lineage;
  }

  get descriptions(): Descriptions {
    this.#descriptions ??= new Descriptions(
      this.history,
      this.current.map(({ outline }) => outline),
    );
    return this.#descriptions;
  }

  manual({ id }: { id: string }): SiteManual {
    const found = this.manuals.find((manual) => manual.id === id);
    if (!found) throw new Error(`The site has no manual ${id}`);
    return found;
  }

  get references(): ReferenceResolver {
    this.#references ??= new ReferenceResolver(this.current.map(({ outline }) => outline));
    return this.#references;
  }

  get symbols(): SymbolTable {
    this.#symbols ??= new SymbolTable(
      this.current.map(({ outline }) => outline),
      this.library?.model,
    );
    return this.#symbols;
  }

  /** For the examples on pages that describe `release` of Emacs, or else a package. */
  requirementsIn(release: string | undefined): Requirements {
    return requirementsIn(this.history, release, (manual) => this.manual(manual).entry.feature);
  }

  /** The path of an edition's "What's new" page. */
  newsPathOf(edition: { release: string }): string {
    return `${this.lineage.newest?.manual.id}/whats-new/${editionName(edition)}.html`;
  }

  /** What `descriptions` depend on. */
  get digestOfDescriptions(): string {
    const manuals = this.manuals.filter((manual) => this.history.releaseOf(manual));
    return digestOfData([manuals.map(({ definitionDigest }) => definitionDigest), this.library?.digest]);
  }

  /** Changes when the text of `manual` does, or the place to which one of its links leads. */
  digestWithLinks(manual: SiteManual): string {
    // An edition's references to "elisp" stay within that edition.
    const linked = this.current.filter(({ entry }) => entry.infoName !== manual.entry.infoName);
    const library = isOlderEdition(manual.entry) ? undefined : this.library;
    return digestOfData([manual.digest, [...linked, library].map((other) => other?.linkDigest)]);
  }

  /** What the dates of the manuals' names depend on. Only in a release that was never scanned do they come from the library. */
  get digestOfDates(): string | undefined {
    return this.history.library?.unscannedRelease && this.library?.linkDigest;
  }

  /** What the home page and the layouts say of the library. */
  describeLibrary(): SiteData["library"] {
    return this.library && describeLibrary(this.library.model);
  }

  /** The entries of the collection `manuals`. */
  describeManuals(): ManualData[] {
    const { editions, newest } = this.lineage;
    return this.manuals.map(({ entry, description }, order) => {
      const news = editions.length > 1 && entry.edition ? `${newest?.manual.id}/${NEWS_FILE}` : undefined;
      return { ...description, order, news };
    });
  }
}
