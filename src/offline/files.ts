import { hash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { type Entry, HASH_LENGTH } from "./format.ts";

/** What is for hosts and crawlers, which a host may hide or rewrite, and Pagefind's own interfaces, which go unused. */
const UNREAD = [
  /(^|\/)\./,
  /^(_headers|_redirects|404\.html|robots\.txt|[^/]*\.xml)$/,
  /^pagefind\/pagefind-(highlight|[\w-]*ui)\./,
];

export const hashOf = (data: string | Uint8Array) => hash("sha256", data).slice(0, HASH_LENGTH);

/** Every file under `root` that a reader's browser may ask for, in a fixed order. */
export function listFiles(root: string): Entry[] {
  return readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((file) => file.isFile())
    .map((file) => path.relative(root, path.join(file.parentPath, file.name)).replaceAll(path.sep, "/"))
    .filter((name) => !UNREAD.some((pattern) => pattern.test(name)))
    .sort()
    .map((name) => {
      const content = readFileSync(path.join(root, name));
      return [name, hashOf(content), content.length];
    });
}
