/** Takes files out of a pack, and says when a pack is worth fetching. */

import { bytesOf, type HashedFile, PACK_HEADER, type Pack } from "../../offline/format.ts";
import { hashOf } from "./stored-file.ts";

/** What a request costs beside its file, in bytes: its headers, and something for the wait. */
const REQUEST_BYTES = 2000;
/** The share of a pack that must be wanted. Files compress better together, so it is less than all. */
const LEAST_WANTED_SHARE = 0.5;

export const isWorthFetching = ({ files }: Pack, wanted: HashedFile[]) =>
  wanted.length > 1 && bytesOf(wanted) + wanted.length * REQUEST_BYTES >= bytesOf(files) * LEAST_WANTED_SHARE;

const hasHeader = (bytes: ArrayBuffer) => new TextDecoder().decode(bytes.slice(0, PACK_HEADER.length)) === PACK_HEADER;

async function decompress(download: ArrayBuffer): Promise<ArrayBuffer | undefined> {
  // A host that sees gzip may announce it as the transfer's encoding. The browser has then undone it already.
  if (hasHeader(download)) return download;
  try {
    const stream = new Response(download).body?.pipeThrough(new DecompressionStream("gzip"));
    const content = await new Response(stream).arrayBuffer();
    return hasHeader(content) ? content : undefined;
  } catch {
    return undefined;
  }
}

/** The `wanted` files that the download holds intact. There are none if it is no pack, or of an unknown format. */
export async function unpack(
  download: ArrayBuffer,
  pack: Pack,
  wanted: HashedFile[],
): Promise<Map<HashedFile, ArrayBuffer>> {
  const intact = new Map<HashedFile, ArrayBuffer>();
  const content = await decompress(download);
  if (!content) return intact;
  const starts = new Map<string, number>();
  let end = PACK_HEADER.length;
  for (const [, hash, bytes] of pack.files) {
    starts.set(hash, end);
    end += bytes;
  }
  await Promise.all(
    wanted.map(async (entry) => {
      const [, hash, bytes] = entry;
      const start = starts.get(hash) ?? 0;
      const body = content.slice(start, start + bytes);
      if ((await hashOf({ body })) === hash) intact.set(entry, body);
    }),
  );
  return intact;
}
