/** Finds the files of a source: in the mirror, in the cache, or else upstream. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../failure.ts";
import { cachedRoot, storeDownload, uncachedPaths } from "./cache.ts";
import { downloadPaths } from "./download.ts";
import type { CatalogEntry, Source } from "./entry.ts";
import { receivedBytes } from "./git.ts";
import { GitError } from "./git-error.ts";
import { GitHost, type HostOptions } from "./git-host.ts";
import type { SourceSettings } from "./settings.ts";
import { removeAbandonedWorkspaces, withWorkspace } from "./workspace.ts";

/** A source is in neither the mirror nor the cache, and could not be downloaded. The hint says how to get it. */
export class SourcesUnavailable extends Failure {
  override name = "SourcesUnavailable";
}

/** What the downloads of one run share. */
export interface Downloads {
  host: GitHost;
  started: number;
  expected: number;
}

export interface LocateOptions extends HostOptions {
  downloads?: Downloads;
}

export interface LocatedSource {
  /** The folder that holds the upstream paths. */
  root: string;
  origin: "mirror" | "cache" | "download";
}

const REPORT_MILLISECONDS = 3000;

/** For a run that will locate all of `sources`. */
export async function prepareDownloads(sources: Source[], options: HostOptions): Promise<Downloads> {
  const found = await Promise.all(sources.map((source) => findAtHand(source, options.settings)));
  return { host: new GitHost(options), started: 0, expected: found.filter((each) => !each).length };
}

/** Looks in the mirror, and then in the cache. */
async function findAtHand(source: Source, settings: SourceSettings): Promise<LocatedSource | undefined> {
  const { mirror, cache } = settings;
  const mirrored = mirror && join(mirror, source.folder);
  if (mirrored && absentFrom(mirrored, source.paths).length === 0) return { root: mirrored, origin: "mirror" };
  if ((await uncachedPaths(cache, source)).length === 0) return { root: cachedRoot(cache, source), origin: "cache" };
  return undefined;
}

/** Looks in the mirror, then in the cache, and then downloads the paths that the cache lacks. */
export async function locateSource(source: Source, options: LocateOptions): Promise<LocatedSource> {
  const { settings, onProgress, downloads = { host: new GitHost(options), started: 0, expected: 1 } } = options;
  const { mirror, cache } = settings;
  const found = await findAtHand(source, settings);
  if (found?.origin === "mirror") return found;
  await removeAbandonedWorkspaces(cache);
  if (found) return found;

  if (mirror !== undefined && !downloads.host.lastingFault) {
    const root = join(mirror, source.folder);
    const absent = absentFrom(root, source.paths);
    onProgress?.(existsSync(root) ? `The mirror ${root} lacks ${absent.join(", ")}` : `No mirror at ${root}`);
  }
  const paths = await uncachedPaths(cache, source);
  try {
    if (paths.length > 0) await downloadToCache({ ...source, paths }, downloads, options);
  } catch (error) {
    const [why, remedy] = explain(error, source, settings);
    throw new SourcesUnavailable(
      `Cannot download ${nameOf(source)} from ${downloads.host.addressOf(source.repository)}: ${why}`,
      `${remedy}\n${mirrorRemedy(source, settings)}`,
      { cause: error },
    );
  }
  return { root: cachedRoot(cache, source), origin: "download" };
}

function absentFrom(root: string, paths: string[]): string[] {
  return paths.filter((path) => !existsSync(join(root, path)));
}

const nameOf = ({ folder, part }: Source) => (part ? `${folder} (${part})` : folder);

async function downloadToCache(source: Source, downloads: Downloads, options: LocateOptions): Promise<void> {
  const { settings, onProgress, signal } = options;
  const { host, expected } = downloads;
  if (host.lastingFault) throw host.lastingFault;
  const count = ++downloads.started <= expected && expected > 1 ? `, ${downloads.started} of ${expected}` : "";
  onProgress?.(`Downloading ${nameOf(source)} from ${host.addressOf(source.repository)}${count}`);

  await withWorkspace(settings.cache, async (workspace) => {
    const gitOptions = { workspace, stallMilliseconds: settings.stallMilliseconds, signal };
    const reporter = reportGrowth(workspace, (size) => onProgress?.(`Received ${size} of ${nameOf(source)}`));
    const downloaded = await downloadPaths(source, host, gitOptions).finally(() => clearInterval(reporter));
    const absent = absentFrom(downloaded, source.paths);
    if (absent.length > 0) {
      throw new Failure(
        `Commit ${source.commit} of ${source.repository} has no ${absent.join(", ")}`,
        `Correct the paths of ${source.folder} in the catalog.`,
      );
    }
    await storeDownload(settings.cache, source, source.paths, downloaded);
  });
}

function reportGrowth(workspace: string, report: (size: string) => void): NodeJS.Timeout {
  let reported = "0.0";
  return setInterval(() => {
    const megabytes = (receivedBytes(workspace) / 1e6).toFixed(1);
    if (megabytes !== reported) report(`${megabytes} MB`);
    reported = megabytes;
  }, REPORT_MILLISECONDS);
}

/** Throws the error on if it is no fault of the host, of git or of the disk. */
function explain(error: unknown, { repository }: Source, { token }: SourceSettings): [why: string, remedy: string] {
  if (error instanceof Error && "syscall" in error) {
    return [
      `the cache cannot be written (${error.message})`,
      "Set LISPREF_CACHE to a writable folder with free space.",
    ];
  }
  if (!(error instanceof GitError)) throw error;
  if (error.kind === "missing") return [error.message, "Install git and try again."];
  const withToken = token ? "check the token" : "set LISPREF_TOKEN to an access token for that host";
  const first = {
    refused: `Try again later, ${withToken}`,
    unreachable: "Check the connection and try again",
    broken: "Check the connection and try again",
    failed: "Try again",
  }[error.kind];
  return [error.message, `${first}, or set LISPREF_UPSTREAM to a git host that has ${repository}.`];
}

function mirrorRemedy({ folder, repository, commit, paths }: Source, { mirror }: SourceSettings): string {
  const place = mirror === undefined ? `DIR/${folder} and set LISPREF_MIRROR=DIR` : join(mirror, folder);
  return `Or copy these paths of ${repository}, at commit ${commit}, into ${place}: ${paths.join(", ")}`;
}

export interface LocatedManual {
  entry: CatalogEntry;
  /** The folder that holds its source. */
  root: string;
}

/** Each upstream source once, with the paths of all the manuals that it holds. */
export function sourcesOf(entries: CatalogEntry[]): Source[] {
  const sources = entries.flatMap(({ source }) => ("local" in source ? [] : source));
  return [...Map.groupBy(sources, ({ folder }) => folder).values()].flatMap(([source, ...others]) => {
    if (!source) return [];
    const all = [...new Set([source, ...others].flatMap(({ paths }) => paths))];
    return { ...source, paths: all.filter((path) => !all.some((other) => path.startsWith(`${other}/`))) };
  });
}

/**
 * Gets the manuals' sources, in their order. A source that cannot be had is an error, unless there is `onUnavailable`:
 * then the manuals that need it are left out.
 */
export async function locateManuals(
  entries: CatalogEntry[],
  options: LocateOptions,
  onUnavailable?: (error: SourcesUnavailable) => void,
): Promise<LocatedManual[]> {
  const sources = sourcesOf(entries);
  const downloads = options.downloads ?? (await prepareDownloads(sources, options));
  const roots = new Map<string, string>();
  for (const source of sources) {
    try {
      roots.set(source.folder, (await locateSource(source, { ...options, downloads })).root);
    } catch (error) {
      if (!onUnavailable || !(error instanceof SourcesUnavailable)) throw error;
      onUnavailable(error);
    }
  }

  const located: LocatedManual[] = [];
  for (const entry of entries) {
    const { source } = entry;
    // A manual's own files may be at hand although others of its release are not.
    const root =
      "local" in source
        ? source.local
        : (roots.get(source.folder) ?? (await findAtHand(source, options.settings))?.root);
    if (root !== undefined) located.push({ entry, root });
  }
  return located;
}
