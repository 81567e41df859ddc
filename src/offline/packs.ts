/** Joins a part's files into packs, so that saving it takes few requests. */

import { promisify } from "node:util";
import { crc32, gzip } from "node:zlib";
import { hashOf } from "./files.ts";
import { type HashedFile, PACK_HEADER, PACKS_FOLDER, type PackEntry } from "./format.ts";

/** A pack weighs about twice this. It is then some 400 kB to download, which is little to lose with a connection. */
const LEAST_WEIGHT = 1_000_000;
/** A file that alone weighs more is in no pack. */
export const MOST_WEIGHT = 4_000_000;
/** Text shrinks to about a fifth, and these files do not shrink at all. */
const COMPRESSED = /\.(pf_\w+|pagefind|png|jpe?g|gif|webp|avif)$/;
const COMPRESSED_WEIGHT = 5;
const GZIP_LEVEL = 4;

const weightOf = ([name, , bytes]: HashedFile) => (COMPRESSED.test(name) ? COMPRESSED_WEIGHT * bytes : bytes);

/**
 * Content-defined chunking: a file's own name and size say whether a pack may end with it. So a file that is added or
 * edited changes its own pack, and does not shift all the later ones.
 */
const isBoundary = (entry: HashedFile) => crc32(entry[0]) / 2 ** 32 < weightOf(entry) / LEAST_WEIGHT;

/** Named by what it holds, not by its bytes, so the lists do not depend on the version of zlib. */
const pathOf = (files: HashedFile[]) => `${PACKS_FOLDER}/${hashOf(PACK_HEADER + files.map(([, hash]) => hash))}.bin`;

export function divideIntoPacks(files: HashedFile[]): PackEntry[] {
  const packs: PackEntry[] = [];
  let first = 0;
  let weight = 0;
  const endBefore = (end: number) => {
    if (end > first) packs.push([pathOf(files.slice(first, end)), first, end - first]);
    first = end;
    weight = 0;
  };
  for (const [at, entry] of files.entries()) {
    if (weight + weightOf(entry) > MOST_WEIGHT) endBefore(at);
    if (weightOf(entry) > MOST_WEIGHT) {
      first = at + 1;
      continue;
    }
    weight += weightOf(entry);
    if (weight >= LEAST_WEIGHT && isBoundary(entry)) endBefore(at + 1);
  }
  endBefore(files.length);
  return packs;
}

/** Compressed here, since hosts compress only the types that they know, and since the site would double in size. */
export function packContent(files: Buffer[]): Promise<Buffer> {
  const content = Buffer.concat([Buffer.from(PACK_HEADER), ...files]);
  // With room for all of the output, zlib's thread does not wait for the main one between chunks.
  return promisify(gzip)(content, { level: GZIP_LEVEL, chunkSize: MOST_WEIGHT / 4 });
}
