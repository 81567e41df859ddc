import { readFileSync } from "node:fs";
import { findPackageJSON } from "node:module";
import path from "node:path";

/** The folder of Lispref's own package.json. Compiled code has the folder of its source as `import.meta.dirname`. */
export const PROJECT_ROOT = path.resolve(import.meta.dirname, "..");

const PACKAGE_FILE = path.join(PROJECT_ROOT, "package.json");

/** The oldest browsers that the pages are for, as esbuild names them. */
export const BROWSERS = ["chrome123", "firefox125", "safari17.5"];

export const PACKAGE: { version: string; dependencies: Record<string, string> } = JSON.parse(
  readFileSync(PACKAGE_FILE, "utf8"),
);

/** Where each dependency is. An installation may have put it beside Lispref or inside it. */
export function dependencyFolders(): Map<string, string> {
  const folderOf = (name: string) => path.dirname(findPackageJSON(name, PACKAGE_FILE) ?? "");
  return new Map(Object.keys(PACKAGE.dependencies).map((name) => [name, folderOf(name)]));
}
