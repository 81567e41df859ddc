import { type Entry, type FileList, HASH_LENGTH } from "../../offline/format.ts";
import type { StoredFile } from "./database.ts";

/** The host's policy stays with a file. Headers about its transfer would be untrue of the copy. */
const KEPT_HEADERS = /^(content-type|x-content-type-options|x-frame-options|[\w-]+-policy)$/;

export async function fileFrom(response: Response): Promise<StoredFile> {
  const headers = [...response.headers].filter(([name]) => KEPT_HEADERS.test(name));
  return { body: await response.arrayBuffer(), headers };
}

/** A new response, so it bears no trace of a redirect, which would make a browser refuse it as a page. */
export const responseFrom = ({ body, headers }: StoredFile) => new Response(body, { headers });

export const textOf = ({ body }: StoredFile) => new TextDecoder().decode(body);

export const entriesOf = (list: StoredFile): Entry[] => (JSON.parse(textOf(list)) as FileList).files;

export async function hashOf({ body }: StoredFile): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body), 0, HASH_LENGTH / 2);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
