/** Reads content/phrasings: for each section of a manual, the tasks that it answers, in a reader's words. */

import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Failure } from "../../failure.ts";
import { PROJECT_ROOT } from "../../project.ts";

/** It has a folder for each manual, by Info name. */
export const PHRASINGS_SOURCE = path.join(PROJECT_ROOT, "content/phrasings");

export interface NodePhrasings {
  node: string;
  phrasings: string[];
}

/** A line without indentation names a node, and the indented lines below it are its phrasings. */
export function parsePhrasings(text: string, file: string): NodePhrasings[] {
  const nodes: NodePhrasings[] = [];
  const lines = text.replace(/^\ufeff/, "").split("\n");
  for (const [at, line] of lines.entries()) {
    const content = line.trim();
    const last = nodes.at(-1);
    if (!content) continue;
    if (!/^\s/.test(line)) nodes.push({ node: content, phrasings: [] });
    else if (last) last.phrasings.push(content);
    else
      throw new Failure(
        `${file}:${at + 1}: this phrasing belongs to no node`,
        "Put the node's name above it, without indentation.",
      );
  }
  return nodes;
}

/** The phrasings in a manual's folder, which need not exist. `onLookup` is told of the folder and of each file. */
export function loadPhrasings(folder: string, onLookup: (file: string) => void = () => {}): NodePhrasings[] {
  onLookup(folder);
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /^[^.#].*\.txt$/.test(name)) : [];
  return names.sort().flatMap((name) => {
    const file = path.join(folder, name);
    onLookup(file);
    return parsePhrasings(readFileSync(file, "utf8"), file);
  });
}
