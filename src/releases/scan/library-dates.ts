/** When each Lisp file came to Emacs. Its names cannot tell, since a file may be renamed or split. */

import { libraryName } from "../../library/loading.ts";

/** `releases` are oldest first. Gives the first release of each path, or of the file that moved to it. */
export function dateLibraries(releases: { release: string; paths: string[] }[]): Map<string, string> {
  const dates = new Map<string, string>();
  let previous: string[] = [];
  for (const { release, paths } of releases) {
    const current = new Set(paths.filter((path) => path.endsWith(".el")));
    const left = new Map(previous.filter((path) => !current.has(path)).map((path) => [libraryName(path), path]));
    for (const path of current) {
      if (!dates.has(path)) dates.set(path, dates.get(left.get(libraryName(path)) ?? "") ?? release);
    }
    previous = [...current];
  }
  return dates;
}
