import { hash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { lazy } from "../lazy.ts";
import { TexinfoFailure } from "../texinfo/diagnostics.ts";
import { type FileAccess, findFile } from "../texinfo/files.ts";
import { LIMITS } from "../texinfo/limits.ts";
import type { Image, Location } from "../texinfo/tree.ts";

const imageSizes = lazy<typeof import("image-size")>("image-size");

const PICTURES = [".png", ".jpg", ".jpeg", ".gif", ".webp", ".svg", ".avif"];

const isPictureName = (name: string) => PICTURES.includes(path.extname(name).toLowerCase());

export interface Picture {
  kind: "picture";
  address: string;
  width: number;
  height: number;
}

type FoundImage =
  | Picture
  /** The drawing in characters that Info shows. */
  | { kind: "text"; text: string };

/** Finds the images of one manual, and gathers the files to publish with it. */
export class ImageStore {
  /** By address from the manual's folder. */
  readonly files = new Map<string, Buffer>();
  readonly #access: FileAccess;
  readonly #found = new Map<string, FoundImage | undefined>();
  /** The total length of the SVG and text images. They are embedded in the pages, so each use counts. */
  #embedded = 0;

  constructor(access: FileAccess) {
    this.#access = access;
  }

  find(image: Image): FoundImage | undefined {
    return this.#use(`${image.name}\n${image.extension}`, image.at, () => this.#search(image));
  }

  /** The picture in the file of exactly this name, which may also be beside the source file that names it. */
  findPicture(name: string, at: Location): Picture | undefined {
    if (!isPictureName(name)) return undefined;
    const beside = path.isAbsolute(at.file) ? [path.dirname(at.file)] : [];
    const found = this.#use(JSON.stringify([name, beside]), at, () => {
      const bytes = this.#read(name, at, beside);
      return bytes && this.#publish(name, bytes);
    });
    return found?.kind === "picture" ? found : undefined;
  }

  #use(key: string, at: Location, search: () => FoundImage | undefined): FoundImage | undefined {
    if (!this.#found.has(key)) this.#found.set(key, search());
    const found = this.#found.get(key);
    this.#embedded += (found?.kind === "text" ? found.text : (found?.address ?? "")).length;
    if (this.#embedded <= LIMITS.characters) return found;
    const problem = `SVG and text images add more than ${LIMITS.characters / 1e6} MB to the pages`;
    throw new TexinfoFailure("image-too-large", at, problem, "Use PNG files, which pages share.");
  }

  #search({ name, extension, at }: Image): FoundImage | undefined {
    const asked = extension && (extension.startsWith(".") ? extension : `.${extension}`);
    const names = [name + asked, ...PICTURES.map((suffix) => name + suffix)];
    for (const candidate of names.filter(isPictureName)) {
      const bytes = this.#read(candidate, at);
      const picture = bytes && this.#publish(candidate, bytes);
      if (picture) return picture;
    }
    const drawing = this.#read(`${name}.txt`, at);
    return drawing && { kind: "text", text: drawing.toString().replace(/\r\n/g, "\n").trimEnd() };
  }

  #read(name: string, at: Location, alsoSearch: string[] = []): Buffer | undefined {
    const found = findFile(name, this.#access, alsoSearch);
    if (!("file" in found)) return undefined;
    if (statSync(found.file).size > LIMITS.imageBytes) {
      throw new TexinfoFailure(
        "image-too-large",
        at,
        `“${name}” is larger than ${LIMITS.imageBytes / 1e6} MB`,
        "Scale the image down.",
      );
    }
    return readFileSync(found.file);
  }

  #publish(name: string, bytes: Buffer): FoundImage | undefined {
    const { imageSize } = imageSizes();
    let size: ReturnType<typeof imageSize>;
    try {
      size = imageSize(bytes);
    } catch {
      return undefined;
    }
    const { width, height, type } = size;
    // An SVG file that is opened directly runs its scripts on the site's origin. Embedded in an <img>, it cannot.
    if (type === "svg")
      return { kind: "picture", address: `data:image/svg+xml;base64,${bytes.toString("base64")}`, width, height };
    const stem = path
      .parse(name)
      .name.replace(/[^\w-]/g, "_")
      .slice(0, 100);
    const address = `images/${stem}-${hash("sha256", bytes).slice(0, 8)}.${type}`;
    this.files.set(address, bytes);
    return { kind: "picture", address, width, height };
  }
}
