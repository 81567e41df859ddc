/** The library's entries in the browser. The index has the common names, and all else is loaded when it is needed. */

import {
  blankEntry,
  type EntryKind,
  type IndexedPage,
  type LibraryInfo,
  type LibraryName,
  type SearchEntry,
} from "./model.ts";
import { InvertedIndex } from "./postings.ts";
import { restore } from "./storage/columns.ts";
import type { Tables } from "./storage/read.ts";
import { LIBRARY_NAMES, LIBRARY_SUMMARIES, usualLibraryAddress } from "./storage/tables.ts";

const ROWS_PER_TASK = { names: 8000, summaries: 1500 };

const defined = (label: string, group: EntryKind["group"]): EntryKind => ({
  label,
  source: "definition",
  group,
  isCall: group === "function",
});

const KINDS: Record<LibraryName["kind"], EntryKind> = {
  Library: { label: "Library", source: "section", group: "topic", isCall: false },
  Function: defined("Function", "function"),
  Command: defined("Command", "function"),
  Macro: defined("Macro", "function"),
  "Special Form": defined("Special Form", "function"),
  Variable: defined("Variable", "variable"),
  "User Option": defined("User Option", "variable"),
  Constant: defined("Constant", "variable"),
  Face: defined("Face", "other"),
};

export class LibraryEntries {
  readonly common: SearchEntry[];
  /** The index of the summaries, once it is complete. */
  summaries: InvertedIndex | undefined;
  readonly #library: LibraryInfo;
  readonly #tables: Tables;
  readonly #byPosition: (SearchEntry | undefined)[];
  /** The page of the last name that was read. A definition comes only after its file. */
  #page: IndexedPage | undefined;

  constructor(library: LibraryInfo, commonNames: LibraryName[], tables: Tables) {
    this.#library = library;
    this.#tables = tables;
    this.#byPosition = new Array(library.size).fill(undefined);
    this.common = commonNames.flatMap((name) => this.#read(name) ?? []);
  }

  async loadNames(onRareName: (entry: SearchEntry) => void): Promise<void> {
    await this.#tables.inTasks(await this.#tables.load(LIBRARY_NAMES), ROWS_PER_TASK.names, (name) => {
      const entry = this.#read(name);
      if (entry) onRareName(entry);
    });
  }

  /** `names` settles when every name has its entry. */
  async loadSummaries(names: Promise<void>): Promise<void> {
    const [rows] = await Promise.all([this.#tables.load(LIBRARY_SUMMARIES), names]);
    const index = new InvertedIndex();
    await this.#tables.inTasks(rows, ROWS_PER_TASK.summaries, ({ position, summary }) => {
      const entry = this.#byPosition[position] as SearchEntry;
      entry.summary = summary;
      index.addAlone(entry);
    });
    this.summaries = index;
  }

  /** The name's entry, unless it had one already. */
  #read(name: LibraryName): SearchEntry | undefined {
    const known = this.#byPosition[name.position];
    const entry = known ?? this.#entryOf(name);
    this.#page = entry.page;
    this.#byPosition[name.position] = entry;
    return known ? undefined : entry;
  }

  #entryOf({ position, name, kind, address, popularity, isObsolete, isForProgrammers }: LibraryName): SearchEntry {
    const { info, isPackage } = this.#library;
    const entry = blankEntry(KINDS[kind], this.#page as IndexedPage, name);
    const restored = restore(address, usualLibraryAddress(kind, name));
    if (kind === "Library") entry.page = { manual: info, file: restored, parent: undefined, section: entry };
    else entry.anchor = restored;
    entry.popularity = popularity;
    const part = isPackage ? "package" : isForProgrammers ? "programmers" : "applications";
    entry.library = { position, part, isObsolete, hasDetails: false };
    return entry;
  }
}
