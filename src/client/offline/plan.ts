import { BASE, type Catalog, type Entry, partOf } from "../../offline/format.ts";
import type { StoredFile } from "./database.ts";
import { entriesOf } from "./stored-file.ts";

/** The files of the chosen parts and of the base, by folder. */
export type Plan = Map<string, Entry[]>;
/** The share of each part's bytes that is stored, from 0 to 1, by folder. */
export type Shares = Map<string, number>;

/** Leaves out a part whose list `read` does not give. */
export async function planOf(
  { parts, shell }: Catalog,
  folders: string[],
  read: (list: Entry) => Promise<StoredFile | undefined>,
): Promise<Plan> {
  const plan: Plan = new Map();
  for (const { folder, list } of parts) {
    const file = (folder === BASE || folders.includes(folder)) && (await read(list));
    const inShell = shell.filter(([path]) => partOf(parts, path)?.folder === folder);
    if (file) plan.set(folder, [...inShell, ...entriesOf(file)]);
  }
  return plan;
}

export function sharesOf(plan: Plan, present: Set<string>): Shares {
  const bytesOf = (entries: Entry[]) => entries.reduce((sum, [, , bytes]) => sum + bytes, 0);
  const shareOf = (entries: Entry[]) => bytesOf(entries.filter(([, hash]) => present.has(hash))) / bytesOf(entries);
  return new Map([...plan].map(([folder, entries]) => [folder, shareOf(entries) || 0]));
}
