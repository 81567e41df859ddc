import { type FileList, HASH_LENGTH } from "../../offline/format.ts";
import type { StoredFile } from "./database.ts";

/** The type and the security headers are stored with a file. Those about its transfer would be wrong for the copy. */
const KEPT_HEADERS = /^(content-type|x-content-type-options|x-frame-options|[\w-]+-policy)$/;

export const headersFrom = (response: Response) => [...response.headers].filter(([name]) => KEPT_HEADERS.test(name));

export async function fileFrom(response: Response): Promise<StoredFile> {
  return { body: await response.arrayBuffer(), headers: headersFrom(response) };
}

/** Makes a new response, since a browser refuses to show a page from a stored response that was redirected. */
export const responseFrom = ({ body, headers }: StoredFile) => new Response(body, { headers });

export const textOf = ({ body }: StoredFile) => new TextDecoder().decode(body);

export const listOf = (file: StoredFile): FileList => JSON.parse(textOf(file));

export async function hashOf({ body }: Pick<StoredFile, "body">): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body), 0, HASH_LENGTH / 2);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
