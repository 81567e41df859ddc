import { type HashedFile, isAsset, OFFLINE_PAGE, type OfflineCatalog } from "../../offline/format.ts";
import type { Database, StoredFile } from "./database.ts";
import { entriesOf, hashOf, textOf } from "./stored-file.ts";

export type PagePatcher = (entry: HashedFile) => Promise<StoredFile | undefined>;

const assetsOf = ({ shell }: OfflineCatalog) =>
  new Map(shell.filter(([path]) => isAsset(path)).map(([path]) => [path.replace(/-\w+(?=\.\w+$)/, ""), path]));

/**
 * A changed style sheet or script gets a new file name, and so every page that links to it changes too. To avoid
 * downloading them all, the new names are patched into the saved page. The result is used only if its hash is right.
 */
export async function pagePatcherFor(
  db: Database,
  from: OfflineCatalog,
  to: OfflineCatalog,
): Promise<PagePatcher | undefined> {
  const newNames = assetsOf(to);
  const renames = [...assetsOf(from)].flatMap(([unhashed, old]) => {
    const name = newNames.get(unhashed);
    return name && name !== old ? [[old, name] as const] : [];
  });
  // A new script may need the host's new security headers, so take them from a page that was really downloaded.
  const offlinePage = to.shell.find(([path]) => path === OFFLINE_PAGE);
  const headers = offlinePage && (await db.get("files", offlinePage[1]))?.headers;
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
