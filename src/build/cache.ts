/** Files in which one build leaves data for the next. One that is damaged, or of another format, reads as absent. */

import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";

const FORMAT = 1;

/** V8's serialization keeps cycles and maps, but it may change with V8. */
const headerOf = (payload: Uint8Array) => `lispref ${FORMAT} ${process.versions.v8} ${crc32(payload)}\n`;

export function readCacheFile<Data>(file: string): Data | undefined {
  try {
    const bytes = readFileSync(file);
    const start = bytes.indexOf("\n") + 1;
    const payload = bytes.subarray(start);
    return bytes.toString("latin1", 0, start) === headerOf(payload) ? deserialize(payload) : undefined;
  } catch {
    return undefined;
  }
}

export function writeCacheFile(file: string, data: unknown): void {
  const payload = serialize(data);
  writeFileSync(file, Buffer.concat([Buffer.from(headerOf(payload)), payload]));
}

/** Keeps the `count` entries of a folder such as `builds/v2` that were used last, and removes the other formats' folders. */
export function keepNewest(folder: string, count: number): void {
  if (!existsSync(folder)) return;
  const inside = (parent: string) => readdirSync(parent).map((name) => path.join(parent, name));
  const timeOf = (entry: string) => statSync(entry, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const isOtherFormat = (other: string) => other !== folder && /^v\d+$/.test(path.basename(other));
  const older = inside(folder)
    .map((entry) => ({ entry, time: timeOf(entry) }))
    .sort((a, b) => b.time - a.time)
    .slice(count)
    .map(({ entry }) => entry);
  for (const entry of [...older, ...inside(path.dirname(folder)).filter(isOtherFormat)]) {
    rmSync(entry, { recursive: true, force: true });
  }
}
