/** Digests of Lispref itself. Whatever another version of the code left in a cache is made again. */

import { readFileSync } from "node:fs";
import path from "node:path";
import { digestOf, digestOfData } from "../digest.ts";
import { pathsBelow } from "../folder.ts";
import { dependencyFolders, PROJECT_ROOT } from "../project.ts";

const OWN_FOLDERS = ["src", "public", "content/icons", "content/releases"];
/** An edit to these changes no body, so the compiled content stays good. */
const AFTER_COMPILING = /^(public|src\/(pages|layouts|components|styles|client|cli))\//;

export interface CodeDigests {
  compiler: string;
  whole: string;
}

let known: CodeDigests | undefined;

export function codeDigests(): CodeDigests {
  if (known) return known;
  // Emacs locks a file that is being edited with a link such as `.#main.ts`.
  const own = OWN_FOLDERS.flatMap((folder) =>
    pathsBelow(path.join(PROJECT_ROOT, folder))
      .filter((name) => !name.includes("#"))
      .map((name) => `${folder}/${name}`),
  );
  const packages = [...dependencyFolders().values()].map((folder) => path.join(folder, "package.json"));
  const files = [...own, ...packages].map((name) => [name, digestOf(readFileSync(path.resolve(PROJECT_ROOT, name)))]);
  // Node's version decides how text is sorted and segmented.
  const digest = (chosen: string[][]) => digestOfData([process.version, chosen]);
  known = { compiler: digest(files.filter(([name = ""]) => !AFTER_COMPILING.test(name))), whole: digest(files) };
  return known;
}
