import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import path from "node:path";
import { type Body, bodySchema, type Extent } from "./schema.ts";

/** From Astro's root. */
export const CONTENT_FOLDER = "content/manuals";
const FILE = "bodies.jsonl";

export class BodyWriter {
  readonly #descriptor: number;
  #offset = 0;

  constructor(folder: string) {
    this.#descriptor = openSync(path.join(folder, FILE), "w");
  }

  write(body: Body): Extent {
    const bytes = Buffer.from(`${JSON.stringify(body)}\n`);
    writeFileSync(this.#descriptor, bytes);
    this.#offset += bytes.length;
    return { offset: this.#offset - bytes.length, length: bytes.length };
  }

  close(): void {
    closeSync(this.#descriptor);
  }
}

let descriptor: number | undefined;

/** For Astro's pages, whose working folder is Astro's root. */
export function readBody({ offset, length }: Extent): Body {
  descriptor ??= openSync(path.join(CONTENT_FOLDER, FILE), "r");
  const bytes = Buffer.allocUnsafe(length);
  readSync(descriptor, bytes, 0, length, offset);
  return bodySchema.parse(JSON.parse(bytes.toString()));
}
