import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathsBelow } from "../../src/folder.ts";
import { hashedFile, isForReaders } from "../../src/offline/files.ts";

/** Every file of `site` that a reader can save. */
export const listFiles = (site: string) =>
  pathsBelow(site)
    .filter(isForReaders)
    .map((name) => hashedFile(name, readFileSync(join(site, name))));
