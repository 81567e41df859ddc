import type { Library } from "../library/model.ts";
import { type DefinitionOutline, isLispSymbol, type ManualOutline } from "../manual/outline.ts";
import type { BehaviourChange } from "../releases/behaviour.ts";
import { removalOf } from "../releases/emacs-changes.ts";
import { projectFacts, type ReleaseFacts, SCANNED_NAMESPACES } from "../releases/facts.ts";
import { type LibraryEntry, LibraryHistory, upTo } from "../releases/library-history.ts";
import { type DatedParameter, dateParameters } from "../releases/parameter-dates.ts";
import { writtenParameters } from "../releases/parameters.ts";
import { compareReleases, isOrEarlier, majorOf, type Release, type SymbolFacts } from "../releases/release.ts";
import { type CatalogEntry, isOlderEdition } from "../sources/entry.ts";
import type { Edition } from "./edition.ts";

/** The release of Emacs that ships a manual. A package's manual has none. */
const emacsReleaseOf = ({ product, release }: CatalogEntry) => (product === "Emacs" ? release : undefined);

/** Every scanned release of Emacs, oldest first. There are none for a site without Emacs's manuals or other dates. */
export function releasesFor(entries: CatalogEntry[], hasOtherDates = false): Release[] {
  return hasOtherDates || entries.some(emacsReleaseOf) ? projectFacts().releases : [];
}

/** When a name of the manual came to Emacs, and what became of it. */
export interface Standing {
  since: string;
  orEarlier: boolean;
  /** The release that removed it, or else the last scanned release, if that has it. */
  removed: string | undefined;
  remainsIn: string | undefined;
  hasNamesake: boolean;
}

/** When the names of one site came to Emacs, and how they changed, by the release scan. */
export class SiteHistory {
  /** Oldest first. Empty for a site without the reference. */
  readonly editions: Edition[];
  readonly releases: Release[];
  readonly library: LibraryHistory | undefined;
  /** Absent where the site has nothing of Emacs's own. */
  readonly scanned: ReleaseFacts | undefined;
  /** The ids of the manuals that describe the library's names. */
  readonly #manualsOfLibrary: Set<string>;
  /** By the manual's id. */
  readonly #emacsReleases: Map<string, string | undefined>;
  readonly #newsEditions = new Map<string, Edition | undefined>();

  constructor(manuals: { entry: CatalogEntry; outline: ManualOutline }[], library?: Library) {
    this.#emacsReleases = new Map(manuals.map(({ entry }) => [entry.id, emacsReleaseOf(entry)]));
    this.releases = releasesFor(
      manuals.map(({ entry }) => entry),
      library !== undefined && library.packageName === undefined,
    );
    this.scanned = this.releases.length > 0 ? projectFacts() : undefined;
    this.library = library && new LibraryHistory(library, this.scanned);
    const describesLibrary = (entry: CatalogEntry) =>
      library?.packageName === undefined ? emacsReleaseOf(entry) && !isOlderEdition(entry) : entry.role === "own";
    this.#manualsOfLibrary = new Set(manuals.flatMap(({ entry }) => (describesLibrary(entry) ? entry.id : [])));
    this.editions = manuals
      .flatMap(({ entry: { edition, release }, outline }) => (edition && release ? { release, manual: outline } : []))
      .sort((a, b) => compareReleases(a.release, b.release));
  }

  /** The edition whose news holds what happened in `release`. The oldest has no news. */
  editionWithNewsOf(release: string): Edition | undefined {
    if (!this.#newsEditions.has(release)) {
      const index = this.editions.findIndex((edition) => compareReleases(release, edition.release) <= 0);
      this.#newsEditions.set(release, index > 0 ? this.editions[index] : undefined);
    }
    return this.#newsEditions.get(release);
  }

  releaseOf({ id }: { id: string }): string | undefined {
    return this.#emacsReleases.get(id);
  }

  factsOf(manual: { id: string }, definition: DefinitionOutline): SymbolFacts | undefined {
    const release = this.releaseOf(manual);
    if (!release || !isLispSymbol(definition)) return undefined;
    const facts = this.scanned?.factsFor(definition.name, definition.namespace);
    // Only the library's source tells what is new in a release that was never scanned.
    const entry = release === this.library?.unscannedRelease && this.libraryEntryOf(manual, definition);
    if (entry) {
      const { since, ...newer } = this.library?.factsOf(entry.symbol) ?? {};
      const { source = entry.file.path, obsolete } = (facts?.since === since && facts) || {};
      return since ? { loading: [], arities: [], ...newer, since, source, obsolete } : undefined;
    }
    // Facts that start after the edition belong to a later function of the same name.
    return facts && majorOf(facts.since) <= majorOf(release) ? facts : undefined;
  }

  standingOf(manual: { id: string }, definition: DefinitionOutline): Standing | undefined {
    const facts = this.factsOf(manual, definition);
    if (!facts || !this.scanned) return undefined;
    return {
      since: facts.since,
      orEarlier: isOrEarlier(facts.since, this.releases),
      removed: removalOf(definition.name, facts, this.scanned),
      remainsIn: facts.removed ? undefined : this.releases.at(-1)?.version,
      hasNamesake: this.hasNamesake(definition),
    };
  }

  /** Whether Emacs has something else of that name, as it has a variable beside the function `exec-path`. */
  hasNamesake({ name, namespace }: { name: string; namespace: string }): boolean {
    return SCANNED_NAMESPACES.some((other) => {
      const facts = other === namespace ? undefined : this.scanned?.tableOf(other).get(name);
      return facts && !facts.removed;
    });
  }

  /** The changes in behaviour up to `release`. A package has none of Emacs's. */
  behaviourOf(
    { name, namespace }: { name: string; namespace: string },
    release: string | undefined,
  ): BehaviourChange[] {
    const changes = release ? (this.scanned?.behaviourOf(name, namespace) ?? []) : [];
    return changes.filter((change) => compareReleases(change.release, release ?? "0") <= 0);
  }

  /**
   * The dates of the parameters in `written`, which is the definition's signature as of the manual's release.
   * There are none if its arity has never changed.
   */
  parametersOf(
    manual: { id: string },
    definition: DefinitionOutline,
    written = definition.arguments,
  ): DatedParameter[] {
    const arities = upTo(this.factsOf(manual, definition)?.arities ?? [], this.releaseOf(manual) ?? "0");
    if (arities.length < 2) return [];
    const dated = dateParameters(writtenParameters(definition.name, written), arities);
    if (definition.keywords.listed.length === 0) return dated;
    // A `&rest` that stands for keywords is new, even where a fixed parameter had its place.
    return dated.map(({ repeatsSince, ...parameter }) => ({ ...parameter, since: repeatsSince ?? parameter.since }));
  }

  /** The same name in the library. Emacs's library goes with Emacs's current manuals, and a package's with its author's. */
  libraryEntryOf(manual: { id: string }, definition: DefinitionOutline): LibraryEntry | undefined {
    const isDescribed = this.#manualsOfLibrary.has(manual.id) && isLispSymbol(definition);
    return isDescribed ? this.library?.find(definition.name, definition.namespace) : undefined;
  }

  /** A definition's `since`, unless every release that a reader can choose has it. */
  datedSince(manual: { id: string }, definition: DefinitionOutline): string | undefined {
    const since = this.factsOf(manual, definition)?.since;
    return since === this.releases[0]?.version ? undefined : since;
  }
}
