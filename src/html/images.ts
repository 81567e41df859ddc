import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { imageSize } from "image-size";
import { type FileAccess, findFile } from "../texinfo/files.ts";
import type { Image } from "../texinfo/tree.ts";

const PICTURES = [".png", ".jpg", ".jpeg", ".gif", ".webp", ".svg"];

export type FoundImage =
  | { kind: "picture"; address: string; width: number; height: number }
  /** The drawing in characters that Info shows. */
  | { kind: "text"; text: string };

/** Finds the images of one manual, and gathers the files to publish with it. */
export class ImageStore {
  /** By address from the manual's folder. */
  readonly files = new Map<string, Buffer>();
  /** Every file that was read. */
  readonly sources = new Set<string>();
  readonly #access: FileAccess;

  constructor(access: FileAccess) {
    this.#access = access;
  }

  find({ name, extension }: Image): FoundImage | undefined {
    const asked = extension && (extension.startsWith(".") ? extension : `.${extension}`);
    const names = [name + asked, ...PICTURES.map((suffix) => name + suffix)];
    for (const candidate of names.filter((file) => PICTURES.includes(path.extname(file).toLowerCase()))) {
      const bytes = this.#read(candidate);
      const picture = bytes && this.#publish(candidate, bytes);
      if (picture) return picture;
    }
    const drawing = this.#read(`${name}.txt`);
    return drawing && { kind: "text", text: drawing.toString().replace(/\r\n/g, "\n").trimEnd() };
  }

  #read(name: string): Buffer | undefined {
    const found = findFile(name, this.#access);
    if (!("file" in found)) return undefined;
    this.sources.add(found.file);
    return readFileSync(found.file);
  }

  #publish(name: string, bytes: Buffer): FoundImage | undefined {
    let size: ReturnType<typeof imageSize>;
    try {
      size = imageSize(bytes);
    } catch {
      return undefined;
    }
    const { width, height, type } = size;
    // An SVG file opened by itself runs its scripts as the site. Inside an <img> it cannot.
    if (type === "svg")
      return { kind: "picture", address: `data:image/svg+xml;base64,${bytes.toString("base64")}`, width, height };
    const stem = path
      .parse(name)
      .name.replace(/[^\w-]/g, "_")
      .slice(0, 100);
    const address = `images/${stem}-${createHash("sha256").update(bytes).digest("hex").slice(0, 8)}.${type}`;
    this.files.set(address, bytes);
    return { kind: "picture", address, width, height };
  }
}
