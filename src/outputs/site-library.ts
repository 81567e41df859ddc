import { digestOf, digestOfData } from "../digest.ts";
import { WIDELY_USED } from "../html/links/library-links.ts";
import { loadLibrary } from "../library/load.ts";
import type { Library, LibraryFile } from "../library/model.ts";
import { restoreLibrary, type StoredLibrary, storeLibrary } from "../library/stored.ts";
import type { LibrarySource } from "../sources/library-source.ts";
import type { Task } from "./task.ts";

/** All that the manuals' pages take from a file of the library. */
function digestOfLinkTargets({ path, page, sourceUrl, definitions }: LibraryFile): string {
  const rows = definitions.map(
    ({ id, kind, arguments: parameters, usedBy, loading: { how, feature }, line, name }) =>
      `${name} ${id} ${kind} (${parameters}) ${usedBy >= WIDELY_USED} ${how} ${feature} ${sourceUrl && line}`,
  );
  return digestOf(`${path} ${page} ${sourceUrl}\n${rows.join("\n")}`);
}

/** The library of a site. Every worker has its model. */
export interface SiteLibrary<Model = Library> {
  source: LibrarySource;
  /** Changes with any edit to its source. */
  digest: string;
  /** Changes only when what a manual's page takes from the library might: a link, a signature or a date. */
  linkDigest: string;
  model: Model;
}

export const readLibrary = (source: LibrarySource): Task<SiteLibrary<StoredLibrary>> => ({
  name: "the library",
  inputs: source,
  compute({ report, onLookup, sources }) {
    const model = loadLibrary(source, report, onLookup);
    const linkDigest = digestOfData([model.packageName, model.release, model.files.map(digestOfLinkTargets)]);
    return { source, digest: digestOfData([source, sources]), linkDigest, model: storeLibrary(model) };
  },
});

/** From the result of `readLibrary`. */
export const siteLibraryOf = (read: SiteLibrary<StoredLibrary>): SiteLibrary => ({
  ...read,
  model: restoreLibrary(read.model),
});
