import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { pathsBelow } from "../folder.ts";
import { HASH_LENGTH, type HashedFile, isDownload, PACKS_FOLDER } from "./format.ts";

/**
 * What is for hosts and crawlers, which a host may hide or rewrite. No page loads Pagefind's own interfaces, or the
 * lists of the library's symbols and of the examples, which are large. Packs only repeat the other files.
 */
const UNREAD = [
  /(^|\/)\./,
  /^(_headers|_redirects|404\.html|robots\.txt|[^/]*\.xml)$/,
  /^pagefind\/pagefind-(highlight|[\w-]*ui)\./,
  new RegExp(`^${PACKS_FOLDER}/`),
  /^(library\/symbols|examples)\.json$/,
];

export const hashOf = (data: string | Uint8Array) => hash("sha256", data).slice(0, HASH_LENGTH);

export const hashedFile = (name: string, content: Uint8Array): HashedFile => [name, hashOf(content), content.length];

/** Every file under `root` that a reader's browser may ask for. Those that `known` has are not read again. */
export function listFiles(
  root: string,
  known: (name: string) => HashedFile | undefined = () => undefined,
): HashedFile[] {
  return pathsBelow(root)
    .filter((name) => !isDownload(name) && !UNREAD.some((pattern) => pattern.test(name)))
    .map((name) => known(name) ?? hashedFile(name, readFileSync(path.join(root, name))));
}
