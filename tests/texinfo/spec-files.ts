import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export interface SpecCase {
  title: string;
  /** By name. The input is `main.texi`. */
  files: Record<string, string>;
  expected: string;
}

/**
 * Reads the `.txt` files of a folder. A case is a `=== title` line, the input, a `--- NAME` line before each further
 * file, then a `---` line and the expected output.
 */
export function readSpecs(folder: string): [string, SpecCase[]][] {
  return readdirSync(folder).map((name) => {
    const cases = readFileSync(path.join(folder, name), "utf8").split(/^=== /m).slice(1);
    return [name, cases.map(readCase)];
  });
}

function readCase(text: string): SpecCase {
  const [title] = text.split("\n");
  const [input, expected] = text.slice(title.length + 1).split(/^---\n/m);
  const parts = ["main.texi", ...input.split(/^--- (.+)\n/m)];
  const files = Object.fromEntries(parts.flatMap((name, at) => (at % 2 ? [] : [[name, parts[at + 1]]])));
  return { title, files, expected: expected.trimEnd() };
}
