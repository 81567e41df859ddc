/** The examples and phrasings in the browser. They are loaded for the first question, and join the topic index. */

import { blankEntry, type EntryKind, type IndexedPage, type ManualInfo, newPage, type SearchEntry } from "./model.ts";
import type { InvertedIndex } from "./postings.ts";
import { restore } from "./storage/columns.ts";
import type { Tables } from "./storage/read.ts";
import { EXAMPLES, PHRASINGS, usualExampleAnchor } from "./storage/tables.ts";

const ROWS_PER_TASK = 400;

const TOPIC: EntryKind = { label: "Examples", source: "section", group: "example", isCall: false };
const EXAMPLE: EntryKind = { label: "Example", source: "example", group: "example", isCall: false };

/** What the examples and phrasings refer to. */
interface Subjects {
  /** Set if the site has examples. */
  examples: ManualInfo | undefined;
  sectionAt(path: string): SearchEntry | undefined;
  definitionOf(name: string): SearchEntry | undefined;
}

export class HowToEntries {
  readonly #byName = new Map<string, SearchEntry[]>();

  /** The examples that teach a name. Those that have it as their main name come first. */
  examplesOf(name: string): SearchEntry[] {
    const placeIn = ({ example }: SearchEntry) => example?.names.indexOf(name) ?? 0;
    return this.#byName.get(name)?.toSorted((a, b) => placeIn(a) - placeIn(b)) ?? [];
  }

  async load(tables: Tables, index: InvertedIndex, subjects: Subjects): Promise<void> {
    // Nothing is added unless both have loaded, so that trying again adds nothing twice.
    const [sections, examples] = await Promise.all([tables.load(PHRASINGS), tables.load(EXAMPLES)]);
    await tables.inTasks(sections, ROWS_PER_TASK, ({ page, phrasings }) => {
      const section = subjects.sectionAt(page);
      if (section) index.addPhrasings(section, phrasings);
    });
    let page: IndexedPage | undefined;
    await tables.inTasks(examples, ROWS_PER_TASK, ({ topic, title, anchor, note, since, ...example }) => {
      if (page?.file !== topic.file) page = newPage(subjects.examples as ManualInfo, topic.file, TOPIC, topic.title);
      const entry = {
        ...blankEntry(EXAMPLE, page, title),
        anchor: restore(anchor, usualExampleAnchor(title)),
        summary: note,
        since,
        popularity: subjects.definitionOf(example.names[0] ?? "")?.popularity ?? 0,
        example,
      };
      index.addExample(entry);
      for (const name of example.names) this.#byName.set(name, [...(this.#byName.get(name) ?? []), entry]);
    });
  }
}
