import { WIDELY_USED } from "../html/links/library-links.ts";
import { digestOfData } from "../digest.ts";
import { loadLibrary } from "../library/load.ts";
import { type Library, type LibraryOutline, libraryOutlineOf } from "../library/model.ts";
import type { LibrarySource } from "../sources/library-source.ts";
import { type Models, ParsedSource } from "./parsed-source.ts";
import type { Memo } from "./task.ts";

/** All that the manuals' pages take from the library. */
function digestOfLinkTargets({ packageName, release, files }: Library): string {
  const rows = files.flatMap(({ path, sourceUrl, definitions }) =>
    definitions.map((one) =>
      [
        one.name,
        one.kind,
        one.arguments,
        one.page,
        one.id,
        one.usedBy >= WIDELY_USED,
        path,
        one.loading.how,
        one.loading.feature,
        sourceUrl && one.line,
      ].join(),
    ),
  );
  return digestOfData([packageName, release, files.map(({ sourceUrl }) => sourceUrl), rows.join("\n")]);
}

/** The library of a site. Like a manual, it is read only if it has changed, or if a task that needs its text has to run. */
export class SiteLibrary {
  readonly source: LibrarySource;
  /** Changes with any edit to its source. */
  readonly digest: string;
  /** Changes only when what a manual's page takes from the library might: a link, a signature or a date. */
  readonly linkDigest: string;
  readonly outline: LibraryOutline;
  readonly #parsed: ParsedSource<Library>;

  constructor(source: LibrarySource, memo: Memo, models: Models) {
    this.source = source;
    this.#parsed = new ParsedSource("the library", source, models, (trace) =>
      loadLibrary(source, trace.report, trace.onLookup),
    );
    const known = this.#parsed.summarize(memo, (library) => ({
      linkDigest: digestOfLinkTargets(library),
      outline: libraryOutlineOf(library),
    }));
    this.digest = known.digest;
    this.linkDigest = known.linkDigest;
    this.outline = known.outline;
  }

  get model(): Library {
    return this.#parsed.model;
  }

  /** Frees the memory of the docstrings. */
  forgetModel(): void {
    this.#parsed.forget();
  }
}
