import { appendFile, mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Source } from "./entry.ts";
import { type GitOptions, runGit } from "./git.ts";
import type { GitHost } from "./git-host.ts";

/** Makes git write files exactly as they were committed. It overrides all other attributes, and `core.autocrlf`. */
const NO_CONVERSION = "* -text -eol -filter -ident -working-tree-encoding\n";

/** Git 2.27 and older take `--filter` only in a repository that is a partial clone already. */
const PARTIAL_CLONE = `
[core]
repositoryFormatVersion = 1
[extensions]
partialClone = origin
[remote "origin"]
promisor = true
partialCloneFilter = blob:none
`;

/** Fetches a commit's trees but not its files. A server that cannot filter sends the files too, with a warning. */
const FETCH = ["fetch", "--verbose", "--progress", "--no-tags", "--depth=1", "--filter=blob:none", "origin"];

/** Downloads the source's paths into the workspace, and returns the folder that holds them. */
export async function downloadPaths(source: Source, host: GitHost, options: GitOptions): Promise<string> {
  const { repository, commit, paths } = source;
  const files = join(options.workspace, "files");
  // Git reads these before it writes a file, and would make two more requests for each.
  const attributes = paths.flatMap(attributeFilesAbove);
  await host.ask(repository, async (connection) => {
    await createRepository([...paths, ...attributes], options);
    await runGit([...FETCH, commit], { ...options, ...connection, isVerbose: true });
  });
  // Git asks for the files that it lacks in one request.
  await host.ask(repository, async (connection) => {
    await clear(options.workspace, ["git/index", "git/index.lock", "git/shallow.lock", "git/config.lock"]);
    await runGit(["read-tree", "-m", "-u", commit], { ...options, ...connection });
  });
  for (const name of attributes) await rm(join(files, name), { force: true });
  return files;
}

function attributeFilesAbove(path: string): string[] {
  return path.split("/").map((_, depth, names) => [...names.slice(0, depth), ".gitattributes"].join("/"));
}

/** Removes the files, and whatever else an earlier try may have left in git's way. */
async function clear(workspace: string, leftovers: string[]): Promise<void> {
  for (const name of ["files", ...leftovers]) {
    await rm(join(workspace, name), { recursive: true, force: true, maxRetries: 3 });
  }
  await mkdir(join(workspace, "files"));
}

async function createRepository(paths: string[], options: GitOptions): Promise<void> {
  const folder = join(options.workspace, "git");
  await clear(options.workspace, ["git"]);
  await runGit(["init", "--quiet", "--template="], options);
  await appendFile(join(folder, "config"), PARTIAL_CLONE);
  await mkdir(join(folder, "info"), { recursive: true });
  await writeFile(join(folder, "info/attributes"), NO_CONVERSION);
  await writeFile(join(folder, "info/sparse-checkout"), paths.map(sparsePattern).join(""));
}

function sparsePattern(path: string): string {
  return `/${path.replace(/[\\*?[ ]/g, "\\$&")}\n`;
}
