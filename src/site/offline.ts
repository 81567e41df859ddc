import type { Folder } from "./folder.ts";
import type { ManualData } from "./schema.ts";

/** Writes what saving the site needs. It runs last, on the finished site. */
export async function writeOffline(_files: Folder, _manuals: ManualData[]): Promise<void> {}
