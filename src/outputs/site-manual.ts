import { digestOfData } from "../digest.ts";
import { EditionText, storeText } from "../editions/edition-text.ts";
import { Failure } from "../failure.ts";
import { loadManual } from "../manual/load.ts";
import type { Manual } from "../manual/model.ts";
import { type DefinitionOutline, type ManualOutline, outlineOf } from "../manual/outline.ts";
import { type CatalogEntry, isOlderEdition } from "../sources/entry.ts";
import type { LocatedManual } from "../sources/locate.ts";
import { describeManual, type ManualDescription } from "./describe.ts";
import { withoutKnownFaults } from "./diagnostics.ts";
import { type ResultOf, type Task, Trace } from "./task.ts";

function linkFieldsOf({ name, kind, arguments: written, namespace, language, imaginary, id, node }: DefinitionOutline) {
  return [name, kind, written, namespace, language, imaginary, id, node.file];
}

/** All that the pages of other manuals take from this one. */
function digestOfLinkTargets(manual: ManualOutline): string {
  const { id, role, infoName, title, codeLanguage, nodes, targets, definitions, cited, htmlxref } = manual;
  // A heading is shown with its markup, but its line does not matter.
  const headings = JSON.stringify(
    nodes.map(({ titleMarkup }) => titleMarkup),
    (key, value) => (key === "at" ? undefined : value),
  );
  const places = [
    ...nodes.map((node) => [node.name, node.file, node.id, node.title]),
    ...targets.values().map((each) => [each.kind, each.name, each.xrefName, each.id, each.label, each.node.file]),
    ...definitions.map(linkFieldsOf),
  ];
  const citations = role === "own" ? cited : [];
  return digestOfData([id, role, infoName, title, codeLanguage, headings, htmlxref, citations, places.join("\n")]);
}

function digestOfDefinitions({ id, release }: CatalogEntry, { definitions }: Manual): string {
  const rows = definitions.map((one) => [...linkFieldsOf(one), one.keywords.listed.length, one.summary]);
  return digestOfData([id, release, rows.join("\n")]);
}

/** The manuals that a worker has parsed, by id. While watching, they are kept from one build to the next. */
export type Models = Map<string, { digest: string; model: Manual }>;

/** The group of all but the older editions. Formats such as the docset hold them all. */
export const CURRENT_MANUALS = "the current manuals";

/** What every worker knows of a manual. */
interface Summary {
  digest: string;
  linkDigest: string;
  definitionDigest: string;
  outline: ManualOutline;
  description: ManualDescription;
  text: Uint8Array | undefined;
}

/** One manual of a site. It is parsed only if it has changed, or if a unit that needs its text has to run. */
export class SiteManual implements LocatedManual {
  readonly entry: CatalogEntry;
  readonly root: string;
  readonly group: string;
  readonly reading: Task<Summary>;
  readonly #resultOf: ResultOf;
  readonly #models: Models;

  /** `hasEditions` is whether the site has several, which are then compared. */
  constructor({ entry, root }: LocatedManual, resultOf: ResultOf, models: Models, hasEditions: boolean) {
    const isCompared = hasEditions && Boolean(entry.edition);
    this.entry = entry;
    this.root = root;
    this.group = isOlderEdition(entry) ? entry.id : CURRENT_MANUALS;
    this.#resultOf = resultOf;
    this.#models = models;
    this.reading = {
      name: `outline of ${entry.id}`,
      inputs: [entry, root, isCompared],
      group: this.group,
      compute: (trace) => {
        const { digest, model } = this.#parse(trace);
        return {
          digest,
          // No other manual links into an older edition.
          linkDigest: isOlderEdition(entry) ? digest : digestOfLinkTargets(model),
          definitionDigest: digestOfDefinitions(entry, model),
          outline: outlineOf(model),
          description: describeManual(entry, model),
          text: isCompared ? storeText(model) : undefined,
        };
      },
    };
  }

  get id(): string {
    return this.entry.id;
  }

  /** Changes with any edit to its source. */
  get digest(): string {
    return this.#resultOf(this.reading).digest;
  }

  /** Changes only when a link from another manual might. */
  get linkDigest(): string {
    return this.#resultOf(this.reading).linkDigest;
  }

  /** Changes only when a definition's place, signature or summary does. */
  get definitionDigest(): string {
    return this.#resultOf(this.reading).definitionDigest;
  }

  get outline(): ManualOutline {
    return this.#resultOf(this.reading).outline;
  }

  get description(): ManualDescription {
    return this.#resultOf(this.reading).description;
  }

  /** Only for an edition that is compared with another. */
  get text(): EditionText {
    return new EditionText(this.outline, this.#resultOf(this.reading).text as Uint8Array);
  }

  /** Only for the units of its `group`. */
  get model(): Manual {
    const kept = this.#models.get(this.id);
    // Its faults were reported with its outline.
    const { digest, model } = kept?.digest === this.digest ? kept : this.#parse(new Trace());
    if (digest !== this.digest) throw new Failure(`The source of ${this.id} changed during the build`, "Build again.");
    return model;
  }

  #parse({ report, onLookup, sources }: Trace) {
    const model = loadManual(this.entry, this.root, withoutKnownFaults(this.entry, report), onLookup);
    const parsed = { digest: digestOfData([this.reading.inputs, sources]), model };
    this.#models.set(this.id, parsed);
    return parsed;
  }
}
