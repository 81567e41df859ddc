import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isInside } from "../texinfo/files.ts";

/** A folder that a build writes into. */
export class Folder {
  readonly path: string;
  readonly #made = new Set<string>();

  constructor(folder: string) {
    this.path = folder;
    mkdirSync(folder, { recursive: true });
  }

  write(name: string, data: string | Uint8Array): void {
    const file = path.join(this.path, name);
    if (!isInside(file, this.path)) throw new Error(`${name} is outside ${this.path}`);
    const folder = path.dirname(file);
    if (!this.#made.has(folder)) mkdirSync(folder, { recursive: true });
    this.#made.add(folder);
    writeFileSync(file, data);
  }

  writeJson(name: string, data: unknown): void {
    this.write(name, JSON.stringify(data));
  }
}
