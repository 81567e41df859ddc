/** Gets files into the database by the cheaper way that works: in packs, or one by one. */

import type { HashedFile, Pack } from "../../offline/format.ts";
import { inParallel } from "../../parallel.ts";
import type { Database, StoredFile } from "./database.ts";
import type { HeaderSamples } from "./header-samples.ts";
import { download, downloadPath } from "./host.ts";
import { InterruptionError } from "./interruption.ts";
import { isWorthFetching, unpack } from "./unpack.ts";

/** Enough to hide the latency, and few enough not to slow down the page or the host. */
const CONCURRENT_FILES = 8;
const CONCURRENT_PACKS = 4;
/** After this many failed downloads a way is given up, since the rest would probably fail too. */
const MOST_FAILURES = 8;

interface Packing {
  packs: Pack[];
  samples: HeaderSamples;
  /** Whether the host has moved on to another build. */
  isOutdated(): Promise<boolean>;
}

export interface TransferOptions {
  root: URL;
  db: Database;
  /** The hashes of the files in the database. The transfer adds to it. */
  present: Set<string>;
  signal?: AbortSignal;
  packing?: Packing;
  onStored?(): void;
}

type Arrival = [hash: string, file: StoredFile];

async function store(arrivals: Arrival[], { db, present, onStored }: TransferOptions): Promise<void> {
  if (arrivals.length === 0) return;
  // The transaction that completes the copy is the one that waits for the disk.
  const tx = db.transaction("files", "readwrite", { durability: "relaxed" });
  try {
    await Promise.all([tx.done, ...arrivals.map(async ([hash, file]) => tx.store.put(file, hash))]);
  } catch (error) {
    // The other writes of a transaction that found the disk full say only that they were aborted.
    throw tx.error ?? error;
  }
  for (const [hash] of arrivals) present.add(hash);
  onStored?.();
}

/** Runs `get` on each item, and returns the failed downloads. One of them does not stop the others. */
async function tryEach<Item>(
  items: Item[],
  limit: number,
  outer: AbortSignal | undefined,
  get: (item: Item, signal: AbortSignal) => Promise<void>,
): Promise<InterruptionError[]> {
  const failures: InterruptionError[] = [];
  const givenUp = new AbortController();
  const signal = outer ? AbortSignal.any([outer, givenUp.signal]) : givenUp.signal;
  await inParallel(items, limit, async (item) => {
    try {
      if (!signal.aborted) await get(item, signal);
    } catch (error) {
      if (signal.aborted) return;
      if (!(error instanceof InterruptionError) || failures.push(error) >= MOST_FAILURES) givenUp.abort(error);
    }
  });
  outer?.throwIfAborted();
  if (givenUp.signal.aborted && !(givenUp.signal.reason instanceof InterruptionError)) throw givenUp.signal.reason;
  return failures;
}

/** Each pack that holds some of `entries`, with those. Content that two packs hold is taken from the first. */
function byPack(entries: HashedFile[], packs: Pack[]): [Pack, HashedFile[]][] {
  const left = new Set(entries.map(([, hash]) => hash));
  return packs
    .map((pack): [Pack, HashedFile[]] => [pack, pack.files.filter(([, hash]) => left.delete(hash))])
    .filter(([, wanted]) => wanted.length > 0);
}

function fetchPacks(orders: [Pack, HashedFile[]][], { samples }: Packing, options: TransferOptions) {
  return tryEach(orders, CONCURRENT_PACKS, options.signal, async ([pack, wanted], signal) => {
    const [{ body }, headers] = await Promise.all([
      downloadPath(options.root, pack.path, { signal }),
      samples.headersFor(wanted, signal),
    ]);
    const intact = [...(await unpack(body, pack, wanted))];
    await store(
      intact.map(([entry, body]) => [entry[1], { body, headers: headers.get(entry) ?? [] }]),
      options,
    );
    if (intact.length < wanted.length) throw new InterruptionError("altered", pack.path);
  });
}

function fetchSingly(entries: HashedFile[], options: TransferOptions) {
  return tryEach(entries, CONCURRENT_FILES, options.signal, async (entry, signal) =>
    store([[entry[1], await download(options.root, entry, signal)]], options),
  );
}

/** Stores the entries that are missing. If some cannot be had in any way, it throws the first failure at the end. */
export async function transfer(entries: HashedFile[], options: TransferOptions): Promise<void> {
  const { present, packing } = options;
  const distinct = [...new Map(entries.map((entry) => [entry[1], entry])).values()];
  const missing = () => distinct.filter(([, hash]) => !present.has(hash));

  const orders = byPack(missing(), packing?.packs ?? []).filter((order) => isWorthFetching(...order));
  const [packFailure] = packing ? await fetchPacks(orders, packing, options) : [];
  // After a deploy, the new build's packs are far cheaper than this build's files one by one.
  if (packFailure && (await packing?.isOutdated()))
    throw new InterruptionError("altered", packFailure.interruption.detail);

  const [failure] = await fetchSingly(missing(), options);
  if (!failure) return;
  // A host that rewrites pages or scripts leaves packs alone.
  if (packing && failure.interruption.kind === "altered" && !(await packing.isOutdated())) {
    const untried = packing.packs.filter((pack) => !orders.some(([tried]) => tried === pack));
    await fetchPacks(byPack(missing(), untried), packing, options);
  }
  if (missing().length > 0) throw failure;
}
