import { readFileSync } from "node:fs";
import path from "node:path";

/** The folder of Lispref's own package.json. */
export const PROJECT_ROOT = path.resolve(import.meta.dirname, "../..");

export function projectVersion(): string {
  return JSON.parse(readFileSync(path.join(PROJECT_ROOT, "package.json"), "utf8")).version;
}
