import { lazy } from "../lazy.ts";

const imageSizes = lazy<typeof import("image-size")>("image-size");

/** From the site's root. */
export const LOGO_FILE = "logo.svg";

/** The picture is part of the plan, so a new one in the same file makes a new build. */
export interface Logo {
  type: string;
  base64: string;
  width: number;
  height: number;
}

const TYPES: Record<string, string> = {
  svg: "image/svg+xml",
  png: "image/png",
  jpg: "image/jpeg",
  gif: "image/gif",
  webp: "image/webp",
};

/** Undefined unless `bytes` are a picture that every browser shows. */
export function logoOf(bytes: Buffer): Logo | undefined {
  const { imageSize } = imageSizes();
  try {
    const { width, height, type = "" } = imageSize(bytes);
    return TYPES[type] && width > 0 && height > 0
      ? { type: TYPES[type], base64: bytes.toString("base64"), width, height }
      : undefined;
  } catch {
    return undefined;
  }
}
