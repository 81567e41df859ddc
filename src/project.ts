import { readFileSync } from "node:fs";
import { findPackageJSON } from "node:module";
import path from "node:path";

/** The folder of Lispref's own package.json. */
export const PROJECT_ROOT = path.resolve(import.meta.dirname, "..");

/** The oldest browsers that the pages are for, as esbuild names them. */
export const BROWSERS = ["chrome123", "firefox125", "safari17.5"];

export const PACKAGE: { version: string; dependencies: Record<string, string> } = JSON.parse(
  readFileSync(path.join(PROJECT_ROOT, "package.json"), "utf8"),
);

/** Where each dependency is. An installation may have put it beside Lispref or inside it. */
export function dependencyFolders(): Map<string, string> {
  const folderOf = (name: string) => path.dirname(findPackageJSON(name, import.meta.url) ?? "");
  return new Map(Object.keys(PACKAGE.dependencies).map((name) => [name, folderOf(name)]));
}
