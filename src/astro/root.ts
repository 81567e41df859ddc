/** Astro writes into its root, and `lispref` may not write into its own folder. So that root is in the cache. */

import { existsSync, mkdirSync, renameSync, symlinkSync, utimesSync } from "node:fs";
import path from "node:path";
import { keepNewest } from "../build/cache.ts";
import { digestOfData } from "../digest.ts";
import { Failure } from "../failure.ts";
import { CONTENT_FOLDER } from "../outputs/body.ts";
import type { SitePlan } from "../plan/plan.ts";
import { dependencyFolders } from "../project.ts";
import { removeAbandonedWorkspaces, withWorkspace } from "../sources/workspace.ts";

/** How many sites' compiled content the cache keeps. */
export const MOST_SITES = 5;

function makeRoot(workspace: string): string {
  if (/[#?]/.test(workspace)) {
    throw new Failure(
      `Astro cannot work in ${workspace}, whose name holds # or ?`,
      "Set LISPREF_CACHE to another folder.",
    );
  }
  const root = path.join(workspace, "site");
  const dependencies = dependencyFolders();
  // The compiled pages import both Lispref's dependencies and Astro's, which need not be in one folder.
  symlinkSync(path.dirname(dependencies.get("astro") ?? ""), path.join(workspace, "node_modules"), "junction");
  for (const [name, folder] of dependencies) {
    const link = path.join(root, "node_modules", name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(folder, link, "junction");
  }
  return root;
}

/** Tells whether it could. It cannot if another build has taken `from`, or has put its own at `to`. */
function tryMove(from: string, to: string): boolean {
  try {
    mkdirSync(path.dirname(to), { recursive: true });
    renameSync(from, to);
    return true;
  } catch {
    return false;
  }
}

/**
 * Runs `work` on a root that has the content compiled by the last build of the same manuals.
 * That content is moved in and back out, so no two builds ever share it: the second starts from nothing.
 */
export async function withAstroRoot(cache: string, plan: SitePlan, work: (root: string) => Promise<void>) {
  const manuals = digestOfData([
    plan.manuals.map(({ entry, root }) => [entry.id, root]),
    { ...plan.library, files: [] },
  ]);
  const kept = path.join(cache, "compiled/v1", manuals);
  await removeAbandonedWorkspaces(cache);
  // Each version of Lispref that has run has left its compiled code there.
  keepNewest(path.join(cache, "code/v1"), MOST_SITES);
  await withWorkspace(cache, async (workspace) => {
    const root = makeRoot(workspace);
    const content = path.join(root, CONTENT_FOLDER);
    tryMove(kept, content);
    const putBack = () => {
      if (existsSync(content)) utimesSync(content, new Date(), new Date());
      if (tryMove(content, kept)) keepNewest(path.dirname(kept), MOST_SITES);
    };
    // Vite ends the process by itself on SIGTERM.
    process.prependOnceListener("exit", putBack);
    try {
      await work(root);
    } finally {
      process.off("exit", putBack);
      putBack();
    }
  });
}
