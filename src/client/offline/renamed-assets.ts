import { type Catalog, type Entry, isAsset, OFFLINE_PAGE } from "../../offline/format.ts";
import type { Database, StoredFile } from "./database.ts";
import { entriesOf, hashOf, textOf } from "./stored-file.ts";

export type Remake = (entry: Entry) => Promise<StoredFile | undefined>;

const assetsOf = ({ shell }: Catalog) =>
  new Map(shell.filter(([path]) => isAsset(path)).map(([path]) => [path.replace(/-\w+(?=\.\w+$)/, ""), path]));

/**
 * A new style sheet or script has a new name, which changes every page by those few letters.
 * Such a page is made from the saved one, with no download, and is used only if its hash is right.
 */
export async function remakerOf(db: Database, from: Catalog, to: Catalog): Promise<Remake | undefined> {
  const newNames = assetsOf(to);
  const renames = [...assetsOf(from)].flatMap(([plain, old]) => {
    const name = newNames.get(plain);
    return name && name !== old ? [[old, name] as const] : [];
  });
  // A new script may need the host's new policy, which a page that was really downloaded has.
  const model = to.shell.find(([path]) => path === OFFLINE_PAGE);
  const headers = model && (await db.get("files", model[1]))?.headers;
  if (renames.length === 0 || !headers) return undefined;

  const oldHashes = new Map<string, string>();
  for (const { list } of from.parts) {
    const stored = await db.get("files", list[1]);
    for (const [path, hash] of stored ? entriesOf(stored) : []) oldHashes.set(path, hash);
  }
  return async ([path, hash]) => {
    const oldHash = path.endsWith(".html") && oldHashes.get(path);
    const old = oldHash && (await db.get("files", oldHash));
    if (!old) return undefined;
    const text = renames.reduce((page, [before, after]) => page.replaceAll(before, after), textOf(old));
    const file = { body: new TextEncoder().encode(text).buffer, headers };
    return (await hashOf(file)) === hash ? file : undefined;
  };
}
