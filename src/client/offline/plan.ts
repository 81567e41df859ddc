import {
  BASE,
  bytesOf,
  type HashedFile,
  type OfflineCatalog,
  type Pack,
  packsOf,
  partOf,
} from "../../offline/format.ts";
import type { StoredFile } from "./database.ts";
import { listOf } from "./stored-file.ts";

/** The files of the chosen parts and of the base, and the packs that hold them, by folder. */
export type SavePlan = Map<string, { files: HashedFile[]; packs: Pack[] }>;
/** The share of each part's bytes that is stored, from 0 to 1, by folder. */
export type Shares = Map<string, number>;

/** Leaves out a part whose list `read` does not give. */
export async function planOf(
  { parts, shell }: OfflineCatalog,
  folders: string[],
  read: (list: HashedFile) => Promise<StoredFile | undefined>,
): Promise<SavePlan> {
  const plan: SavePlan = new Map();
  for (const { folder, list } of parts) {
    const file = (folder === BASE || folders.includes(folder)) && (await read(list));
    if (!file) continue;
    const { files: listed, packs = [] } = listOf(file);
    const files = [...shell.filter(([path]) => partOf(parts, path)?.folder === folder), ...listed];
    plan.set(folder, { files, packs: packsOf(packs, files) });
  }
  return plan;
}

export const filesIn = (plan: SavePlan, folders: string[]) =>
  folders.flatMap((folder) => plan.get(folder)?.files ?? []);

export function sharesOf(plan: SavePlan, present: Set<string>): Shares {
  const shareOf = (entries: HashedFile[]) =>
    bytesOf(entries.filter(([, hash]) => present.has(hash))) / bytesOf(entries);
  return new Map([...plan].map(([folder, { files }]) => [folder, shareOf(files) || 0]));
}
