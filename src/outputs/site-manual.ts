import { manualsCitedBy } from "../html/links/related-manuals.ts";
import { digestOfData } from "../digest.ts";
import { loadManual } from "../manual/load.ts";
import type { Definition, Manual } from "../manual/model.ts";
import { headingOf } from "../manual/nodes.ts";
import { type ManualOutline, outlineOf } from "../manual/outline.ts";
import type { CatalogEntry } from "../sources/entry.ts";
import type { LocatedManual } from "../sources/located.ts";
import { describeManual, type ManualDescription } from "./describe.ts";
import { withoutKnownFaults } from "./diagnostics.ts";
import { type Models, ParsedSource } from "./parsed-source.ts";
import type { Memo } from "./task.ts";

function linkFieldsOf({ name, kind, arguments: written, namespace, language, imaginary, id, node }: Definition) {
  return [name, kind, written, namespace, language, imaginary, id, node.file];
}

/** All that the pages of other manuals take from this one. */
function digestOfLinkTargets(manual: Manual): string {
  const { id, role, infoName, title, codeLanguage, nodes, targets, definitions, htmlxref } = manual;
  // A heading is shown with its markup, but its line does not matter.
  const headings = JSON.stringify(nodes.map(headingOf), (key, value) => (key === "at" ? undefined : value));
  return digestOfData([
    [id, role, infoName, title, codeLanguage, headings, htmlxref],
    role === "own" ? [...manualsCitedBy(manual)] : [],
    nodes.map((node) => [node.name, node.file, node.id, node.title]).join("\n"),
    [...targets]
      .map(([key, target]) => [
        key,
        target.kind,
        target.name,
        target.xrefName,
        target.id,
        target.label,
        target.node.file,
      ])
      .join("\n"),
    definitions.map(linkFieldsOf).join("\n"),
  ]);
}

function digestOfDefinitions({ id, release }: CatalogEntry, { definitions }: Manual): string {
  const rows = definitions.map((one) => [...linkFieldsOf(one), one.keywords.listed.length, one.summary]);
  return digestOfData([id, release, rows.join("\n")]);
}

/** One manual of a site. It is parsed only if it has changed, or if a task that needs its text has to run. */
export class SiteManual implements LocatedManual {
  readonly entry: CatalogEntry;
  readonly root: string;
  /** Changes with any edit to its source. */
  readonly digest: string;
  /** Changes only when a link from another manual might. */
  readonly linkDigest: string;
  /** Changes only when a definition's place, signature or summary does. */
  readonly definitionDigest: string;
  readonly outline: ManualOutline;
  readonly description: ManualDescription;
  readonly #parsed: ParsedSource<Manual>;

  constructor({ entry, root }: LocatedManual, memo: Memo, models: Models) {
    this.entry = entry;
    this.root = root;
    this.#parsed = new ParsedSource(entry.id, [entry, root], models, (trace) =>
      loadManual(entry, root, withoutKnownFaults(entry, trace.report), trace.onLookup),
    );
    const known = this.#parsed.summarize(memo, (model) => ({
      linkDigest: digestOfLinkTargets(model),
      definitionDigest: digestOfDefinitions(entry, model),
      outline: outlineOf(model),
      description: describeManual(entry, model),
    }));
    this.digest = known.digest;
    this.linkDigest = known.linkDigest;
    this.definitionDigest = known.definitionDigest;
    this.outline = known.outline;
    this.description = known.description;
  }

  get id(): string {
    return this.entry.id;
  }

  get model(): Manual {
    return this.#parsed.model;
  }

  /** Frees the memory of the parsed text. */
  forgetModel(): void {
    this.#parsed.forget();
  }
}
