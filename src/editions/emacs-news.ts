/** What changed in Emacs between two editions, sorted by how much it matters to a Lisp programmer. */

import { libraryName } from "../library/loading.ts";
import { bySubject } from "../library/subjects.ts";
import { allChanges, type EmacsChange } from "../releases/emacs-changes.ts";
import { FACTS_FOLDER, loadLibraryDates } from "../releases/facts.ts";
import { compareReleases } from "../releases/release.ts";
import type { Descriptions } from "./descriptions.ts";
import type { Edition } from "./edition.ts";
import type { SiteHistory } from "./site-history.ts";

export interface EmacsFile {
  path: string;
  /** `subr-x`, `fns.c`. */
  name: string;
  subject: string;
  isForProgrammers: boolean;
  /** Its page, from the library's folder, and its summary, where the site's library has the file. */
  page: string | undefined;
  summary: string;
}

export type PlacedChange = EmacsChange & { file: EmacsFile };

/** Each list is in the order of the library's index. */
export interface EmacsNews {
  /** To the names of the programmer's part of the library and of the reference, and every change in behaviour. */
  forProgrammers: PlacedChange[];
  inApplications: PlacedChange[];
  /** The new Lisp files of which no name is older. */
  newLibraries: EmacsFile[];
}

/** A file of one or two new names is seldom a library in its own right. */
const FEWEST_NAMES_OF_LIBRARY = 3;

/** The native compiler's own names have no mark of being private. What it offers to others starts with `native-`. */
const isCompilerInternal = ({ name, source }: EmacsChange) =>
  name.startsWith("comp-") && /\/comp(-\w+)?\.(el|c)$/.test(source);

function filesOf(paths: Iterable<string>, { library }: SiteHistory): EmacsFile[] {
  const known = new Map(library?.outline.files.map((file) => [file.path, file]));
  const files = [...paths].map((path) => {
    const { name = libraryName(path), keywords = [], page, summary = "" } = known.get(path) ?? {};
    return { path, name, keywords, page, summary };
  });
  return bySubject(files);
}

/** A file that brings older names is only a part split off, or a library under a new name. */
function isNewLibrary(since: string, changes: EmacsChange[]): boolean {
  const arrivals = changes.flatMap(({ kind, release }) => (kind === "added" ? release : [])).sort(compareReleases);
  return arrivals[0] === since && arrivals[FEWEST_NAMES_OF_LIBRARY - 1] === since;
}

/** A library that moved to another folder is also under its old path, for the names that it lost before the move. */
function withoutFormerPaths(files: EmacsFile[], bySource: Map<string, EmacsChange[]>): EmacsFile[] {
  const size = ({ path }: EmacsFile) => bySource.get(path)?.length ?? 0;
  return files.filter(
    (file) => file.page || !files.some((other) => other.name === file.name && size(other) > size(file)),
  );
}

/** The news of each edition but the oldest. */
export function emacsNewsOf(history: SiteHistory, descriptions: Descriptions): Map<Edition, EmacsNews> {
  const news = new Map<Edition, EmacsNews>();
  for (const edition of history.editions.slice(1))
    news.set(edition, { forProgrammers: [], inApplications: [], newLibraries: [] });
  const newsFor = (release: string) => news.get(history.editionWithNewsOf(release) as Edition);
  const all = history.scanned ? allChanges(history.scanned, history.library) : [];
  const libraryDates = loadLibraryDates(FACTS_FOLDER);
  const bySource = Map.groupBy(all, ({ source }) => source);
  for (const file of filesOf(bySource.keys(), history)) {
    const changes = bySource.get(file.path) ?? [];
    // A library that is retired still matters to those who used it.
    const isForProgrammers =
      file.isForProgrammers ||
      (file.path.startsWith("lisp/obsolete/") && libraryDates.has(`lisp/emacs-lisp/${file.name}.el`));
    for (const change of changes) {
      const own = newsFor(change.release);
      if (!own) continue;
      const isPublic = isForProgrammers && !isCompilerInternal(change);
      const matters = isPublic || change.kind === "behaviour" || descriptions.isInReference(change);
      own[matters ? "forProgrammers" : "inApplications"].push(Object.assign(change, { file }));
    }
    const since = libraryDates.get(file.path);
    if (since && isNewLibrary(since, changes)) newsFor(since)?.newLibraries.push(file);
  }
  for (const own of news.values()) own.newLibraries = withoutFormerPaths(own.newLibraries, bySource);
  return news;
}
