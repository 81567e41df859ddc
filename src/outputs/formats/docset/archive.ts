/** Packs files into a .tgz as they are made, so that only the compressed bytes stay in memory. */

import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { createTarPacker, type TarPackController } from "modern-tar";
import type { SiteFile } from "../../content.ts";

/** Each piece is one job for zlib's thread, which works while the next pages are made. */
const PIECE_BYTES = 2 ** 20;
/** Some tools take the time 0 for a missing one. */
const mtime = new Date("2000-01-01T00:00:00Z");
/** Where gzip's header names the system that wrote it, and the value for Unix. */
const SYSTEM_OFFSET = 9;
const UNIX = 3;

export class ArchiveTooLarge extends Error {}

async function addFiles(files: AsyncIterable<SiteFile>, tar: TarPackController): Promise<void> {
  const folders = new Set<string>();
  for await (const { path, content } of files) {
    // Zeal makes only the folders that the archive lists.
    for (const { index } of path.matchAll(/\//g)) {
      const name = path.slice(0, index + 1);
      if (!folders.has(name)) await tar.add({ name, type: "directory", size: 0, mtime }).close();
      folders.add(name);
    }
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    const writer = tar.add({ name: path, size: bytes.length, mtime }).getWriter();
    await writer.write(bytes);
    await writer.close();
  }
  tar.finalize();
}

async function* inPieces(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let piece = Buffer.allocUnsafe(PIECE_BYTES);
  let filled = 0;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; ) {
      const part = chunk.subarray(start, start + PIECE_BYTES - filled);
      piece.set(part, filled);
      start += part.length;
      filled += part.length;
      if (filled < PIECE_BYTES) continue;
      yield piece;
      piece = Buffer.allocUnsafe(PIECE_BYTES);
      filled = 0;
    }
  }
  yield piece.subarray(0, filled);
}

/** Throws `ArchiveTooLarge` as soon as the archive has more than `limit` bytes. */
export async function packArchive(files: AsyncIterable<SiteFile>, limit = Infinity): Promise<Buffer> {
  const { readable, controller } = createTarPacker();
  const compressed: Buffer[] = [];
  async function collect(chunks: AsyncIterable<Buffer>) {
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > limit) throw new ArchiveTooLarge();
      compressed.push(chunk);
    }
  }
  const options = { chunkSize: PIECE_BYTES, writableHighWaterMark: 4 * PIECE_BYTES };
  const gzip = createGzip(options);
  const adding = addFiles(files, controller).catch((error) => controller.error(error));
  try {
    await pipeline(inPieces(readable), gzip, collect);
  } catch (error) {
    controller.error(error);
    throw error;
  } finally {
    await adding;
  }
  const archive = Buffer.concat(compressed);
  archive[SYSTEM_OFFSET] = UNIX;
  return archive;
}
