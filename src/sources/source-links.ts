/** Links from a page to the line of its source, in a repository on the web. */

import path from "node:path";
import { Failure } from "../failure.ts";
import { foldersToTop, isInside } from "../folder.ts";

export interface SourceLinks {
  /** An address with `{path}`, and perhaps `{line}`. */
  pattern: string;
  /** The folder of this machine that `{path}` starts from. */
  root: string;
}

/** What leads from a repository's own address to the files of its default branch, or "" for any other address. */
function fileViewOf({ hostname, pathname }: URL): string {
  const steps = pathname.split("/").filter(Boolean);
  if (hostname === "github.com" && steps.length === 2) return "blob/HEAD/";
  // GitLab's groups can be nested.
  return hostname === "gitlab.com" && !steps.includes("-") && !steps.includes("blob") ? "-/blob/HEAD/" : "";
}

export const upstreamLinks = (repository: string, commit: string, root: string): SourceLinks => ({
  pattern: `https://github.com/${repository}/blob/${commit}/{path}#L{line}`,
  root,
});

/** From `--source-url`. Paths start at the git repository that holds `source`, or else at the working folder. */
export function readSourceLinks(written: string, source: string): SourceLinks {
  const url = URL.parse(written);
  const hasPath = written.includes("{path}");
  if (url?.username || url?.password) {
    throw new Failure("--source-url has a user or a password, which every page would show", "Leave that out.");
  }
  if (!url || !/^https?:$/.test(url.protocol) || (!hasPath && (url.search || url.hash))) {
    throw new Failure(
      `--source-url: “${written}” is not the address of a repository's files`,
      "Write https://github.com/OWNER/NAME, or a pattern such as https://example.org/tree/{path}#n{line}",
    );
  }
  const root = foldersToTop(path.resolve(source))?.at(-1) ?? process.cwd();
  if (hasPath) return { pattern: written, root };
  const view = fileViewOf(url);
  return { pattern: `${url.href.replace(view ? /(\.git)?\/*$/ : /\/*$/, "/")}${view}{path}#L{line}`, root };
}

/** The pattern for the lines of `file`. A file outside the repository has none. */
export function patternOf(file: string, links: SourceLinks | undefined): string | undefined {
  if (!links || !isInside(file, links.root)) return undefined;
  const steps = path.relative(links.root, file).split(path.sep);
  // A plus sign is safe in a path, and many a Lisp file has one.
  return links.pattern.replaceAll("{path}", steps.map(encodeURIComponent).join("/").replaceAll("%2B", "+"));
}

/** The address of a line, or of the whole file. */
export function atLine(pattern: string, line?: number): string {
  return (line ? pattern : pattern.replace(/#[^#]*\{line\}.*/, "")).replaceAll("{line}", String(line || 1));
}
