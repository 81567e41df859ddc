/** Files in which one build leaves data for the next. One that is damaged, or of another format, reads as absent. */

import { readFileSync, writeFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { digestOf } from "../digest.ts";

const FORMAT = 1;

/** V8's serialization keeps cycles and maps, but it may change with V8. */
const headerOf = (payload: Uint8Array) => `lispref ${FORMAT} ${process.versions.v8} ${digestOf(payload)}\n`;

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
