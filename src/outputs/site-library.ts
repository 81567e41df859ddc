import { digestOfData } from "../digest.ts";
import { WIDELY_USED } from "../html/links/library-links.ts";
import { loadLibrary } from "../library/load.ts";
import type { Library } from "../library/model.ts";
import type { LibrarySource } from "../sources/library-source.ts";
import type { Task } from "./task.ts";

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

/** The library of a site. Its model is plain data, which every worker has. */
export interface SiteLibrary {
  source: LibrarySource;
  /** Changes with any edit to its source. */
  digest: string;
  /** Changes only when what a manual's page takes from the library might: a link, a signature or a date. */
  linkDigest: string;
  model: Library;
}

export const readLibrary = (source: LibrarySource): Task<SiteLibrary> => ({
  name: "the library",
  inputs: source,
  compute({ report, onLookup, sources }) {
    const model = loadLibrary(source, report, onLookup);
    return { source, digest: digestOfData([source, sources]), linkDigest: digestOfLinkTargets(model), model };
  },
});
