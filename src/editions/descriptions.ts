/** Where a site describes a name of Emacs, for the pages that list names from the scan. */

import { LIBRARY_FOLDER } from "../library/model.ts";
import { pathOf } from "../manual/address.ts";
import { isLispSymbol, type ManualOutline } from "../manual/outline.ts";
import type { ScannedName } from "../releases/emacs-changes.ts";
import { namesakesIn } from "./edition.ts";
import type { SiteHistory } from "./site-history.ts";

interface Described {
  /** From the site's root. */
  path: string;
  id: string;
  summary: string;
}

const MANY_USES = 3;

/** The first definition of a Lisp name in `manuals`. */
function findIn(manuals: ManualOutline[], name: ScannedName): Described | undefined {
  for (const manual of manuals) {
    const found = namesakesIn(manual, name).find(isLispSymbol);
    if (found) return { path: pathOf(manual, found.node), id: found.id, summary: found.summary };
  }
  return undefined;
}

export class Descriptions {
  readonly #history: SiteHistory;
  readonly #current: ManualOutline[];
  readonly #editions: ManualOutline[];

  /** `current` is the site's manuals without the older editions. */
  constructor(history: SiteHistory, current: ManualOutline[]) {
    const newestFirst = history.editions.toReversed().map(({ manual }) => manual);
    const companions = current.filter((manual) => history.releaseOf(manual) && !newestFirst.includes(manual));
    this.#history = history;
    this.#current = [...newestFirst.slice(0, 1), ...companions];
    this.#editions = newestFirst;
  }

  /** In a current manual, or else in the library, or else in the last edition that has it. */
  of(name: ScannedName): Described | undefined {
    const symbol = this.#history.library?.find(name.name, name.namespace)?.symbol;
    const inLibrary = symbol && { path: `${LIBRARY_FOLDER}/${symbol.page}`, id: symbol.id, summary: symbol.summary };
    const found = findIn(this.#current, name) ?? inLibrary ?? findIn(this.#editions, name);
    // A docstring's first line stands by itself, and a manual's first sentence may not.
    return found && { ...found, summary: symbol?.summary || found.summary };
  }

  isInReference(name: ScannedName): boolean {
    return findIn(this.#editions, name) !== undefined;
  }

  /** Whether a manual has the name, or Emacs's own files use it widely. */
  isNotable(name: ScannedName): boolean {
    if (name.name.includes("--")) return false;
    return this.isInReference(name) || findIn(this.#current, name) !== undefined || this.usesOf(name) >= MANY_USES;
  }

  isAutoloaded({ name, namespace }: ScannedName): boolean {
    return this.#history.scanned?.tableOf(namespace).get(name)?.loading.at(-1)?.how === "autoloaded";
  }

  /** How many of Emacs's other files use the name, as far as the site's library tells. */
  usesOf({ name, namespace }: ScannedName): number {
    return this.#history.library?.find(name, namespace)?.symbol.usedBy ?? 0;
  }

  hasNamesake(name: ScannedName): boolean {
    return this.#history.hasNamesake(name);
  }
}
