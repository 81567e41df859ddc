import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";

/** The file that marks a folder as a site that Lispref built. */
export const SITE_MARKER = ".lispref.json";

export function isInside(file: string, folder: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== ".." && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

/** The paths of all files below `folder`, from there, with forward slashes, and in a fixed order. */
export function pathsBelow(folder: string): string[] {
  const root = path.resolve(folder);
  return readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((file) => !file.isDirectory())
    .map((file) => `${file.parentPath.slice(root.length)}/${file.name}`.slice(1).replaceAll(path.sep, "/"))
    .sort();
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
