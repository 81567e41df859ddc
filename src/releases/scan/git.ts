/** Reads commits of a git clone without checking them out. */

import { spawnSync } from "node:child_process";
import { Failure } from "../../failure.ts";

export interface TreeEntry {
  path: string;
  blob: string;
}

const BLOBS_PER_BATCH = 500;
/** ISO 2022 spells other scripts in ASCII, between two escapes. Its quotes and parentheses would derail the reader. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the escapes are the point.
const ISO_2022_RUN = /\x1b(?!\(B)[$(),.-]+[\w@].*?\x1b\(B/g;

function git(clone: string, args: string[], input = ""): Buffer {
  const { error, status, stdout, stderr } = spawnSync("git", ["-C", clone, ...args], { input, maxBuffer: 2 ** 30 });
  if (error) throw new Failure(`Cannot run git: ${error.message}`, "Install git and put it on the PATH.");
  if (status !== 0) {
    throw new Failure(`Cannot read ${clone}: ${stderr.toString().trim()}`, "Name git clones of Emacs, bare or not.");
  }
  return stdout;
}

const lines = (output: Buffer) => output.toString().split("\n").filter(Boolean);

export function listTags(clone: string): string[] {
  return lines(git(clone, ["tag", "--list"]));
}

/** The commit that a tag or a hash names, if the clone has it. */
export function findCommit(clone: string, revision: string): string | undefined {
  const answer = git(clone, ["cat-file", "--batch-check"], `${revision}^{commit}\n`).toString();
  return /^([0-9a-f]+) commit /.exec(answer)?.[1];
}

export function listFiles(clone: string, commit: string, paths: string[]): TreeEntry[] {
  return lines(git(clone, ["ls-tree", "-r", "--full-tree", commit, "--", ...paths])).flatMap((line) => {
    const [, blob, path] = /^\d+ blob (\w+)\t(.*)/.exec(line) ?? [];
    return blob && path ? [{ path, blob }] : [];
  });
}

/** Text is read as Latin-1: old sources mix encodings, and only their ASCII matters. */
export function* readFiles(clone: string, entries: TreeEntry[]): Generator<[TreeEntry, string]> {
  for (let start = 0; start < entries.length; start += BLOBS_PER_BATCH) {
    const batch = entries.slice(start, start + BLOBS_PER_BATCH);
    const output = git(clone, ["cat-file", "--batch"], batch.map(({ blob }) => `${blob}\n`).join(""));
    let offset = 0;
    for (const entry of batch) {
      const body = output.indexOf("\n", offset) + 1;
      const size = / blob (\d+)\n/.exec(output.toString("latin1", offset, body))?.[1];
      if (!size)
        throw new Failure(`${clone} lacks the content of ${entry.path}`, "Use a full clone, not a partial one.");
      offset = body + Number(size) + 1;
      yield [entry, output.toString("latin1", body, offset - 1).replace(ISO_2022_RUN, "_")];
    }
  }
}
