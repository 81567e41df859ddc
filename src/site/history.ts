import path from "node:path";
import { type Edition, isLispSymbol, type RetiredName, retiredNames } from "../history/edition.ts";
import { loadFacts, type ReleaseFacts } from "../history/facts.ts";
import { type Lineage, traceLineage } from "../history/lineage.ts";
import { compareReleases, majorOf, type Release, type SymbolFacts } from "../history/release.ts";
import type { Definition, Manual, ManualNode } from "../manual/model.ts";
import { FileNames } from "../manual/names.ts";
import type { SiteManual } from "./manuals.ts";
import { PROJECT_ROOT } from "./project.ts";

/** What one site knows of the past: the editions that it holds, and the facts of the release scan. */
export class SiteHistory {
  /** Oldest first. Empty for a site without the reference. */
  readonly editions: Edition[];
  readonly lineage: Lineage;
  /** Every scanned release of Emacs, oldest first. Empty for a site without Emacs's manuals. */
  readonly releases: Release[];
  readonly retired: RetiredName[];
  readonly #facts: ReleaseFacts | undefined;
  /** The release that each node of Emacs's own manuals comes from. */
  readonly #shipped = new Map<ManualNode, string>();
  /** The path of each history page, by the newest self of its node. */
  readonly historyPages = new Map<ManualNode, string>();

  constructor(manuals: SiteManual[]) {
    for (const { entry, manual } of manuals) {
      if (entry.product !== "Emacs" || !entry.release) continue;
      for (const node of manual.nodes) this.#shipped.set(node, entry.release);
    }
    this.#facts = this.#shipped.size > 0 ? loadFacts(path.join(PROJECT_ROOT, "content/releases")) : undefined;
    this.releases = this.#facts?.releases ?? [];
    this.editions = manuals
      .flatMap(({ entry: { edition, release }, manual }) => (edition && release ? { release, manual } : []))
      .sort((a, b) => compareReleases(a.release, b.release));
    this.lineage = traceLineage(this.editions);
    this.retired = retiredNames(this.editions);
    if (this.editions.length > 1) this.#nameHistoryPages();
  }

  get newest(): Edition | undefined {
    return this.editions.at(-1);
  }

  editionOf(manual: Manual): Edition | undefined {
    return this.editions.find((edition) => edition.manual === manual);
  }

  /** The release of Emacs whose manual holds the definition. A package's manual has none. */
  releaseOf(definition: Definition): string | undefined {
    return this.#shipped.get(definition.node);
  }

  factsOf(definition: Definition): SymbolFacts | undefined {
    const release = this.releaseOf(definition);
    const facts = release && isLispSymbol(definition) && this.#facts?.factsFor(definition.name, definition.namespace);
    // Facts that start after the edition are those of a later namesake.
    return facts && majorOf(facts.since) <= majorOf(release) ? facts : undefined;
  }

  /** A definition's `since`, unless every release that a reader can choose has it. */
  datedSince(definition: Definition): string | undefined {
    const since = this.factsOf(definition)?.since;
    return since === this.releases[0]?.version ? undefined : since;
  }

  /** From the site's root, for a node of any edition. */
  historyPageOf(node: ManualNode): string | undefined {
    const latest = this.lineage.versionsOf(node).at(-1);
    return latest && this.historyPages.get(latest.node);
  }

  /** Today's nodes are named first, so that each has the file name of its own page. */
  #nameHistoryPages(): void {
    const names = new FileNames();
    for (const { manual } of this.editions.toReversed()) {
      for (const node of manual.nodes.filter((node) => !this.historyPageOf(node))) {
        this.historyPages.set(node, `${this.newest?.manual.id}/history/${names.take(node.name)}`);
      }
    }
  }
}
