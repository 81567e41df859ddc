import { Failure } from "../../failure.ts";
import { compareReleases, majorOf, type Release } from "../release.ts";
import { findCommit, listFiles, listTags, readFiles } from "./git.ts";

export interface ClonedRelease extends Release {
  clone: string;
}

/**
 * The releases that the clones hold, oldest first: those that are tagged, and those that `pinned` maps to a commit.
 * The newest one's etc/HISTORY dates them, and tells them from pretests.
 */
export function findReleases(clones: string[], pinned: Map<string, string>): ClonedRelease[] {
  const tagged = clones.flatMap(listTags).flatMap((tag) => {
    const version = /^emacs-(\d+\.\d+)$/.exec(tag)?.[1];
    return version ? [[version, `refs/tags/${tag}`] as const] : [];
  });
  const found = [...new Map([...tagged, ...pinned])]
    .sort(([a], [b]) => compareReleases(a, b))
    .map(([version, revision]) => ({ version, ...locate(clones, version, revision) }));
  const newest = found.at(-1);
  if (!newest) throw new Failure("The clones hold no release of Emacs", "Fetch their tags, or give --release.");

  const dates = releaseDates(newest.clone, newest.commit);
  const undated = [...pinned.keys(), newest.version].find((version) => !dates.has(version));
  if (undated) {
    throw new Failure(`etc/HISTORY of Emacs ${newest.version} does not date ${undated}`, "Check the release's number.");
  }
  return found
    .flatMap((release) => {
      const date = dates.get(release.version);
      return date ? [{ ...release, date }] : [];
    })
    .map((release, index, releases) => {
      const firstOfSeries = [...dates.keys()].find((version) => majorOf(version) === majorOf(release.version));
      const previous = releases[index - 1];
      const skipsFirst =
        firstOfSeries !== release.version && majorOf(previous?.version ?? "0") < majorOf(release.version);
      return !previous || skipsFirst ? { ...release, orEarlier: true } : release;
    });
}

function locate(clones: string[], version: string, revision: string): { clone: string; commit: string } {
  for (const clone of clones) {
    const commit = findCommit(clone, revision);
    if (commit) return { clone, commit };
  }
  throw new Failure(
    `No clone has Emacs ${version} (${revision})`,
    "Add a clone that has it: without it, its names would be dated too late.",
  );
}

function releaseDates(clone: string, commit: string): Map<string, string> {
  const [[, history] = [undefined, ""]] = readFiles(clone, listFiles(clone, commit, ["etc/HISTORY"]));
  const entries = history.matchAll(/^GNU Emacs (\d+\.\d+) +\((\d{4}-\d\d-\d\d)\)/gm);
  return new Map([...entries].map(([, version = "", date = ""]) => [version, date]));
}
