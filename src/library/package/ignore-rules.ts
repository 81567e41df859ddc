/** What git and `.elpaignore` leave out of a package. */

import { spawnSync } from "node:child_process";
import { existsSync, mkdtempDisposableSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Failure } from "../../failure.ts";
import { foldersToTop } from "../../folder.ts";
import type { SourceAccess } from "../file-listing.ts";
import { readQuietly } from "../source-text.ts";

function git(folder: string, words: string[]): string {
  // A package may be a stranger's, and this setting of its repository names a program for git to run.
  const { status, stdout, stderr, error } = spawnSync("git", ["-c", "core.fsmonitor=false", ...words], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (status === 0) return stdout;
  throw new Failure(
    `git cannot tell which files of ${folder} it ignores: ${error?.message ?? stderr.trim()}`,
    "Mend that, or name each file with --from.",
  );
}

/** The Lisp files that git ignores, by their paths from `folder`. No rule from above `top` counts. */
function ignoredPaths(folder: string, top: string): Set<string> {
  const listing = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--", "*.el", "*.el.gz"];
  const listIn = (repository: string) =>
    new Set(git(folder, [`--git-dir=${repository}`, `--work-tree=${top}`, ...listing]).split("\0"));
  const own = path.join(top, ".git");
  if (spawnSync("git", ["rev-parse", "--resolve-git-dir", own]).status === 0) return listIn(own);
  // An unpacked archive or a copied submodule has its rules, but no repository.
  using empty = mkdtempDisposableSync(path.join(tmpdir(), "lispref-"));
  git(folder, ["init", "--quiet", "--bare", empty.path]);
  return listIn(empty.path);
}

/** Tar's patterns, as GNU ELPA applies them: one matches at any depth, and its `*` matches a slash too. */
function elpaPattern(line: string): RegExp {
  const wildcards: Record<string, string> = { "*": ".*", "?": "." };
  const body = line
    .replace(/^\.?\/|\/$/g, "")
    .replace(/\[!?[\w.-]+\]|./g, (part) =>
      part.length > 1 ? part.replace("[!", "[^") : (wildcards[part] ?? RegExp.escape(part)),
    );
  return new RegExp(`${/^\.?\//.test(line) ? "^" : "(^|/)"}${body}($|/)`);
}

/** Returns a function that tells who ignores a file, if anyone does. `folder` is a real path, with the Lisp files `names`. */
export function ignoreRules(folder: string, names: string[], access: SourceAccess) {
  const checkout = foldersToTop(folder);
  const top = checkout?.at(-1);
  const inCheckout = top === undefined ? undefined : ignoredPaths(folder, top);
  // A folder that its repository ignores whole, as dotfiles do `elpa/`, was still asked for by name.
  const isPartOfCheckout = inCheckout && (top === folder || !names.every((name) => inCheckout.has(name)));
  const ruling = (isPartOfCheckout && checkout) || [folder];

  const below = names.flatMap((name) => foldersOf(name)).map((each) => path.join(folder, each));
  const ruleFiles = [...new Set([...ruling, ...below])].map((each) => path.join(each, ".gitignore"));
  for (const file of ruleFiles) access.onLookup(file);
  const outside = () => (ruleFiles.some((file) => existsSync(file)) ? ignoredPaths(folder, folder) : undefined);
  const byGit = isPartOfCheckout ? inCheckout : outside();

  const byElpa = ruling.map((each) => {
    const text = readQuietly(path.join(each, ".elpaignore"), access);
    const patterns = (text.match(/^[^#\s].*/gm) ?? []).map((line) => elpaPattern(line.trim()));
    const prefix = path.relative(each, folder).replaceAll(path.sep, "/");
    // A rule that takes in the whole folder, such as `tools` for `--from tools`, gives way to the flag.
    const applying = patterns.filter((pattern) => !pattern.test(prefix));
    return (name: string) => applying.some((pattern) => pattern.test(path.posix.join(prefix, name)));
  });
  return (name: string) => {
    if (byGit?.has(name)) return "ignored by git";
    return byElpa.some((ignores) => ignores(name)) ? "listed in .elpaignore" : undefined;
  };
}

/** "a/b/c.el" is in "a" and in "a/b". */
const foldersOf = (name: string) => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index));
