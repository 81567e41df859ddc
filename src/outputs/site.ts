import { SymbolTable } from "../html/links/table.ts";
import { digestOfData } from "../digest.ts";
import { Descriptions } from "../editions/descriptions.ts";
import { editionName } from "../editions/edition.ts";
import { type EmacsNews, emacsNewsOf } from "../editions/emacs-news.ts";
import { findRenames } from "../editions/renames.ts";
import { requirementsIn } from "../editions/requirements.ts";
import { SiteHistory } from "../editions/site-history.ts";
import type { Requirements } from "../html/context.ts";
import { ReferenceResolver } from "../manual/references.ts";
import { isOlderEdition } from "../sources/entry.ts";
import type { ManualData, SiteData } from "./content.ts";
import { describeLibrary } from "./describe.ts";
import { withoutKnownFaults } from "./diagnostics.ts";
import type { Models } from "./parsed-source.ts";
import type { SitePlan } from "../plan/plan.ts";
import { SiteExamples } from "./site-examples.ts";
import { SiteLibrary } from "./site-library.ts";
import { SiteManual } from "./site-manual.ts";
import type { Memo } from "./task.ts";

/** From the newest edition's folder. */
export const NEWS_FILE = "whats-new/index.html";

/** All that pages and files are made from. */
export class Site {
  readonly plan: SitePlan;
  readonly memo: Memo;
  /** In the site's order. */
  readonly manuals: SiteManual[];
  /** All but the older editions. */
  readonly current: SiteManual[];
  readonly library: SiteLibrary | undefined;
  readonly examples: SiteExamples | undefined;
  readonly history: SiteHistory;
  readonly descriptions: Descriptions;
  #references: ReferenceResolver | undefined;
  #symbols: SymbolTable | undefined;
  #emacsNews: Map<string, EmacsNews> | undefined;

  constructor(plan: SitePlan, memo: Memo, models: Models = new Map()) {
    this.plan = plan;
    this.memo = memo;
    this.library = plan.library && new SiteLibrary(plan.library, memo, models);
    this.examples = plan.examples === undefined ? undefined : new SiteExamples(plan.examples, memo);
    this.manuals = plan.manuals.map((located) => new SiteManual(located, memo, models));
    this.current = this.manuals.filter(({ entry }) => !isOlderEdition(entry));
    this.history = new SiteHistory(
      this.manuals,
      (older, newer) => {
        const [before, after] = [this.manual(older), this.manual(newer)];
        const inputs = [before.digest, after.digest];
        return memo.remember({
          name: `renames in ${after.id}`,
          inputs,
          run: () => findRenames(before.model, after.model),
        });
      },
      this.library?.outline,
    );
    this.descriptions = new Descriptions(
      this.history,
      this.current.map(({ outline }) => outline),
    );
  }

  manual({ id }: { id: string }): SiteManual {
    const found = this.manuals.find((manual) => manual.id === id);
    if (!found) throw new Error(`The site has no manual ${id}`);
    return found;
  }

  get references(): ReferenceResolver {
    this.#references ??= new ReferenceResolver(this.current.map(({ model }) => model));
    return this.#references;
  }

  get symbols(): SymbolTable {
    this.#symbols ??= new SymbolTable(
      this.current.map(({ model }) => model),
      this.library?.outline,
    );
    return this.#symbols;
  }

  /** For the examples on pages that describe `release` of Emacs, or else a package. */
  requirementsIn(release: string | undefined): Requirements {
    return requirementsIn(this.history, release, (manual) => this.manual(manual).entry.feature);
  }

  /** The path of an edition's "What's new" page. */
  newsPathOf(edition: { release: string }): string {
    return `${this.history.newest?.manual.id}/whats-new/${editionName(edition)}.html`;
  }

  /** By an edition's release. This reads the whole scan, so only a task that has to run should ask for it. */
  get emacsNews(): Map<string, EmacsNews> {
    this.#emacsNews ??= emacsNewsOf(this.history, this.descriptions);
    return this.#emacsNews;
  }

  /** What `descriptions` and `emacsNews` depend on. */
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

  /** Reports the references that lead nowhere. */
  checkReferences(): void {
    for (const manual of this.manuals) {
      this.memo.remember({
        name: `references of ${manual.id}`,
        inputs: this.digestWithLinks(manual),
        run: ({ report }) => this.references.check(manual.model, withoutKnownFaults(manual.entry, report)),
      });
    }
  }

  /** What the home page and the layouts say of the library. */
  describeLibrary(): SiteData["library"] {
    return this.library && describeLibrary(this.library.outline);
  }

  /** The entries of the collection `manuals`. */
  describeManuals(): ManualData[] {
    const { editions, newest } = this.history;
    return this.manuals.map(({ entry, description }, order) => {
      const news = editions.length > 1 && entry.edition ? `${newest?.manual.id}/${NEWS_FILE}` : undefined;
      return { ...description, order, news };
    });
  }
}
