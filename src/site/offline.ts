import path from "node:path";
import * as esbuild from "esbuild";
import { describeFiles } from "../offline/catalog.ts";
import { listFiles } from "../offline/files.ts";
import { WORKER_PATH } from "../offline/format.ts";
import type { Folder } from "./folder.ts";
import { PROJECT_ROOT } from "./project.ts";
import type { ManualData } from "./schema.ts";

/** Lists the finished site's files for the browser, and adds the service worker. */
export async function writeOffline(files: Folder, manuals: ManualData[]): Promise<void> {
  for (const [name, text] of describeFiles(listFiles(files.path), manuals)) files.write(name, text);
  // At the root, since a worker serves only its own folder. It knows no build: it asks the catalog.
  await esbuild.build({
    absWorkingDir: PROJECT_ROOT,
    entryPoints: ["src/client/offline/worker/main.ts"],
    outfile: path.join(files.path, WORKER_PATH),
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
  });
}
