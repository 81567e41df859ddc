import { hash } from "node:crypto";
import { HASH_LENGTH, type HashedFile, isDownload, PACKS_FOLDER } from "./format.ts";

/**
 * What is for hosts and crawlers, which a host may hide or rewrite. No page loads Pagefind's own interfaces, or the
 * lists of the library's symbols and of the examples, which are large. Packs only repeat the other files.
 */
const UNREAD = [
  /(^|\/)\./,
  /^(_headers|_redirects|404\.html|service-worker\.js|robots\.txt|[^/]*\.xml)$/,
  /^pagefind\/pagefind-(highlight|[\w-]*ui)\./,
  new RegExp(`^${PACKS_FOLDER}/`),
  /^(library\/symbols|examples)\.json$/,
];

export const hashOf = (data: string | Uint8Array) => hash("sha256", data).slice(0, HASH_LENGTH);

export const hashedFile = (name: string, content: Uint8Array): HashedFile => [name, hashOf(content), content.length];

/** Whether a reader's browser may ask for the file. */
export const isForReaders = (name: string) => !isDownload(name) && !UNREAD.some((pattern) => pattern.test(name));
