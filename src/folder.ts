import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

/** The one in which Lispref was started. Astro is given another. */
export const WORKING_FOLDER = process.cwd();

/** The file that marks a folder as a site that Lispref built. */
export const SITE_MARKER = ".lispref.json";

export function isInside(file: string, folder: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== ".." && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

export function isFolder(file: string): boolean {
  try {
    return statSync(file).isDirectory();
  } catch {
    // Whoever goes on to read a link that leads nowhere reports it.
    return false;
  }
}

/** `folder` and those above it, up to the top of its git checkout. Undefined if it is in none. */
export function foldersToTop(folder: string): string[] | undefined {
  if (existsSync(path.join(folder, ".git"))) return [folder];
  const above = path.dirname(folder) === folder ? undefined : foldersToTop(path.dirname(folder));
  return above && [folder, ...above];
}

/** The paths of all files below `folder`, from there, with forward slashes, and in a fixed order. */
export function pathsBelow(folder: string): string[] {
  // Node's own `recursive` asks the disk about each file again.
  const below = (prefix: string): string[] =>
    readdirSync(path.join(folder, prefix), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? below(`${prefix}${entry.name}/`) : prefix + entry.name,
    );
  return below("").sort();
}

/** A folder that a build writes into. */
export class Folder {
  readonly path: string;
  readonly #made = new Set<string>();

  constructor(folder: string) {
    this.path = path.resolve(folder);
    mkdirSync(folder, { recursive: true });
  }

  /** The whole path of the file `name`, whose folder then exists. */
  prepare(name: string): string {
    const file = path.join(this.path, name);
    const folder = path.dirname(file);
    if (!this.#made.has(folder)) {
      if (!isInside(folder, this.path)) throw new Error(`${name} is outside ${this.path}`);
      mkdirSync(folder, { recursive: true });
      this.#made.add(folder);
    }
    return file;
  }

  write(name: string, data: string | Uint8Array): void {
    writeFileSync(this.prepare(name), data);
  }
}
