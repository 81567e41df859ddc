import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { Failure } from "../failure.ts";
import { cachedRoot, storeDownload, uncachedPaths } from "./cache.ts";
import { downloadPaths } from "./download.ts";
import { GitError } from "./git.ts";
import type { SourceSettings } from "./settings.ts";
import type { Source } from "./source.ts";
import { removeAbandonedWorkspaces, withWorkspace } from "./workspace.ts";

/** A source is in neither the mirror nor the cache, and could not be downloaded. The hint says how to get it. */
export class SourcesUnavailable extends Failure {
  override name = "SourcesUnavailable";
}

export interface LocateOptions {
  settings: SourceSettings;
  onProgress?: (message: string) => void;
  /** Ends a download; the promise is then rejected with the signal's reason. */
  signal?: AbortSignal;
}

export interface LocatedSource {
  /** The folder that holds the upstream paths. */
  root: string;
  origin: "mirror" | "cache" | "download";
}

/** Looks in the mirror, then in the cache, and then downloads the paths that the cache lacks. */
export async function locateSource(source: Source, options: LocateOptions): Promise<LocatedSource> {
  const { mirror, cache } = options.settings;
  if (mirror !== undefined) {
    const root = join(mirror, source.folder);
    const absent = absentFrom(root, source.paths);
    if (absent.length === 0) return { root, origin: "mirror" };
    options.onProgress?.(existsSync(root) ? `The mirror ${root} lacks ${absent.join(", ")}` : `No mirror at ${root}`);
  }

  await removeAbandonedWorkspaces(cache);
  const needed = await uncachedPaths(cache, source);
  if (needed.length > 0) await downloadToCache(source, needed, options);
  return { root: cachedRoot(cache, source), origin: needed.length > 0 ? "download" : "cache" };
}

function absentFrom(root: string, paths: string[]): string[] {
  return paths.filter((path) => !existsSync(join(root, path)));
}

async function downloadToCache(source: Source, paths: string[], options: LocateOptions): Promise<void> {
  const { settings, onProgress, signal } = options;
  const address = repositoryAddress(source, settings);
  const shownAddress = withoutCredentials(address);
  const unavailable = (why: string, remedy: string, cause?: unknown) =>
    new SourcesUnavailable(
      `Cannot download ${source.folder} from ${shownAddress}: ${withoutCredentials(why)}`,
      `${remedy}\n${mirrorRemedy(source, settings)}`,
      { cause },
    );

  onProgress?.(`Downloading ${source.folder} from ${shownAddress}`);
  try {
    await withWorkspace(settings.cache, async (workspace) => {
      const gitOptions = { workspace, stallMilliseconds: settings.stallMilliseconds, signal };
      const downloaded = await downloadPaths({ address, commit: source.commit, paths }, gitOptions);
      const absent = absentFrom(downloaded, paths);
      if (absent.length > 0) {
        throw new Failure(
          `Commit ${source.commit} of ${source.repository} has no ${absent.join(", ")}`,
          `Correct the paths of ${source.folder} in the catalog.`,
        );
      }
      await storeDownload(settings.cache, source, paths, downloaded);
    });
  } catch (error) {
    if (error instanceof GitError) {
      const remedy =
        error.kind === "missing"
          ? "Install git and try again."
          : `Check the connection and try again, or set LISPREF_UPSTREAM to a git host that has ${source.repository}.`;
      throw unavailable(error.message, remedy, error);
    }
    if (error instanceof Error && "syscall" in error) {
      const why = `the cache cannot be written (${error.message})`;
      throw unavailable(why, "Set LISPREF_CACHE to a writable folder with free space.", error);
    }
    throw error;
  }
}

/** Git runs in another folder, so an upstream that is a relative path is made absolute. */
function repositoryAddress({ repository }: Source, { upstream }: SourceSettings): string {
  return upstream.includes(":") ? `${upstream}/${repository}` : resolve(upstream, repository);
}

function withoutCredentials(text: string): string {
  return text.replace(/\/\/[^/\s]*@/g, "//");
}

function mirrorRemedy({ folder, repository, commit, paths }: Source, { mirror }: SourceSettings): string {
  const place = mirror === undefined ? `DIR/${folder} and set LISPREF_MIRROR=DIR` : join(mirror, folder);
  return `Or copy these paths of ${repository}, at commit ${commit}, into ${place}: ${paths.join(", ")}`;
}
