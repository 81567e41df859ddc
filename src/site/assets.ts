import { cpSync } from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import type { Folder } from "./folder.ts";
import { PROJECT_ROOT } from "./project.ts";

/** Each becomes one file. Astro's own bundles are modules at absolute addresses, which a folder cannot serve. */
const ENTRY_POINTS = ["src/client/bundles/*.ts", "src/client/bundles/*.css"];

/**
 * Writes the scripts, the styles and `public/`. Returns each bundle's path by its plain name.
 * A bundle's name holds its hash, so that a page never meets the scripts of another build.
 */
export async function writeAssets(files: Folder, releases: string[], watch: boolean): Promise<Record<string, string>> {
  cpSync(path.join(PROJECT_ROOT, "public"), files.path, { recursive: true });
  const bundler = await esbuild.context({
    absWorkingDir: PROJECT_ROOT,
    entryPoints: ENTRY_POINTS,
    entryNames: watch ? "[name]" : "[name]-[hash]",
    outdir: path.join(files.path, "assets"),
    bundle: true,
    define: { RELEASES: JSON.stringify(releases) },
    format: "iife",
    target: ["es2022", "chrome123", "firefox125", "safari17.5"],
    minify: !watch,
    metafile: true,
  });
  const { metafile } = await bundler.rebuild();
  await (watch ? bundler.watch() : bundler.dispose());
  const bundles = Object.entries(metafile.outputs).map(([output, { entryPoint = "" }]) => [
    path.parse(entryPoint).name + path.extname(output),
    `assets/${path.basename(output)}`,
  ]);
  return Object.fromEntries(bundles);
}
