import { realpathSync, statSync } from "node:fs";
import path from "node:path";

/** Where a manual's includes and images may come from. A manual is untrusted: it reads nothing else. */
export interface FileAccess {
  /** Searched in order. */
  folders: string[];
  /** The source tree, into which a relative name may also climb. */
  root?: string | undefined;
}

export type Found = { file: string } | { fault: "missing" | "outside" };

/** Folders in `alsoSearch` are searched last, and allow nothing that `access` does not. */
export function findFile(name: string, access: FileAccess, alsoSearch: string[] = []): Found {
  const allowed = [...access.folders, ...(access.root ? [access.root] : [])].flatMap((folder) => real(folder) ?? []);
  let fault: "missing" | "outside" = "missing";
  for (const folder of [...access.folders, ...alsoSearch]) {
    const file = path.isAbsolute(name) ? name : path.join(folder, name);
    const target = real(file);
    if (!target) continue;
    if (!allowed.some((inside) => isInside(target, inside))) fault = "outside";
    else if (statSync(target).isFile()) return { file };
  }
  return { fault };
}

export function isInside(file: string, folder: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== ".." && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

function real(file: string): string | undefined {
  try {
    return realpathSync.native(file);
  } catch {
    return undefined;
  }
}
