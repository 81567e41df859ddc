import path from "node:path";
import { withAccent } from "../../../plan/accent.ts";
import { PROJECT_ROOT } from "../../../project.ts";
import type { Site } from "../../site.ts";
import type { Trace } from "../../task.ts";

/** Bundles `src/styles/formats/NAME.css` for `target`, a list of browsers as esbuild names them. */
export async function bundleStyles(name: string, target: string[], site: Site, { onLookup }: Trace): Promise<string> {
  const { build } = await import("esbuild");
  const { accent } = site.plan.brand;
  const { metafile, outputFiles } = await build({
    absWorkingDir: PROJECT_ROOT,
    entryPoints: [`src/styles/formats/${name}.css`],
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    target,
    plugins: accent ? [withAccent(accent)] : [],
  });
  // The styles are no part of the compiler's digest, so an edit to one must be seen as an edit to a source.
  for (const file of Object.keys(metafile.inputs)) onLookup(path.resolve(PROJECT_ROOT, file));
  return outputFiles.map(({ text }) => text).join("");
}
