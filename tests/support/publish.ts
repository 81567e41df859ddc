import { publish } from "../../src/build/output/publish.ts";
import { hashOf } from "../../src/offline/files.ts";
import { scratchFolder } from "./scratch.ts";

/** Publishes a site of these `texts` to `out`, as a build would. */
export function publishTexts(texts: Record<string, string>, out: string, more: object = {}) {
  const files = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, hashOf(text)]));
  return publish({ folder: scratchFolder(texts), files, unchanged: [], inputs: [], ...more }, out);
}
