import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { isWorthFetching, unpack } from "../../src/client/offline/unpack.ts";
import { hashOf } from "../../src/offline/files.ts";
import { bytesOf, packsOf } from "../../src/offline/format.ts";
import { divideIntoPacks, MOST_WEIGHT, packContent } from "../../src/offline/packs.ts";
import { scratchFolder } from "../support/scratch.ts";
import { listFiles } from "./list-files.ts";

const entry = (path: string, bytes: number) => [path, hashOf(`${path} ${bytes}`), bytes];
/** About the size of the reference. */
const PAGES = Array.from({ length: 1200 }, (_, at) => entry(`elisp/${at}.html`, 5000 + ((at * 7919) % 40_000)));
const divide = (files) => packsOf(divideIntoPacks(files), files);
const newPacks = (files) => divide(files).filter(({ path }) => !divide(PAGES).some((old) => old.path === path));

describe("dividing", () => {
  test("puts each file in one pack, of a moderate size", () => {
    const packs = divide(PAGES);
    expect(packs.flatMap(({ files }) => files)).toEqual(PAGES);
    expect(Math.min(...packs.slice(0, -1).map(({ files }) => bytesOf(files)))).toBeGreaterThan(1_000_000);
    expect(Math.max(...packs.map(({ files }) => bytesOf(files)))).toBeLessThanOrEqual(MOST_WEIGHT);
  });

  test.for([
    ["edited", PAGES.with(10, entry("elisp/10.html", 9000))],
    ["added", PAGES.toSpliced(10, 0, entry("elisp/10a.html", 9000))],
    ["removed", PAGES.toSpliced(10, 1)],
  ])("changes one pack when an early file is %s", ([, files]) => {
    expect(newPacks(files)).toHaveLength(1);
  });

  test("leaves out a file so large that its pack could be too much for a host", () => {
    const files = [entry("own/a.html", 10), entry("own/film.png", 25 * 2 ** 20), entry("own/z.html", 10)];
    expect(divide(files).map((pack) => pack.files)).toEqual([[files[0]], [files[2]]]);
    expect(divide([])).toEqual([]);
  });

  test("puts fewer bytes in a pack of files that do not shrink", () => {
    const pictures = PAGES.map(([path, , bytes]) => entry(path.replace(".html", ".png"), bytes));
    expect(divide(pictures).length).toBeGreaterThan(3 * divide(PAGES).length);
  });
});

describe("unpacking", () => {
  const FILES = { "a.html": "naïve", "b.html": "", "c.png": "picture", "d.html": "naïve" };
  async function packed() {
    const site = scratchFolder(FILES);
    const [pack] = divide(listFiles(site));
    const read = async (bytes: Buffer, wanted = pack.files) => {
      const files = await unpack(new Uint8Array(bytes).buffer, pack, wanted);
      return Object.fromEntries([...files].map(([[path], body]) => [path, Buffer.from(body).toString()]));
    };
    return { pack, read, content: await packContent(pack.files.map(([name]) => readFileSync(join(site, name)))) };
  }

  test("gives the files that are wanted, whether or not the browser has undone the gzip", async () => {
    const { pack, read, content } = await packed();
    expect(await read(content)).toEqual(FILES);
    expect(await read(gunzipSync(content))).toEqual(FILES);
    expect(await read(content, [pack.files[2]])).toEqual({ "c.png": "picture" });
  });

  test("the same files give the same bytes", async () => {
    expect((await packed()).content).toEqual((await packed()).content);
  });

  test("leaves out a file that does not have its hash", async () => {
    const { read, content } = await packed();
    const changed = gzipSync(gunzipSync(content).toString().replace("picture", "pitcher"));
    expect(Object.keys(await read(changed)).sort()).toEqual(["a.html", "b.html", "d.html"]);
  });

  test("finds nothing in what is cut off, no pack, or of a later format", async () => {
    const { read, content } = await packed();
    const later = gzipSync(gunzipSync(content).toString().replace("pack 1", "pack 2"));
    for (const bytes of [content.subarray(0, 20), Buffer.alloc(0), Buffer.from("<p>Sign in"), later]) {
      expect(await read(bytes)).toEqual({});
    }
  });
});

test("a pack is fetched only if much of it is wanted", () => {
  const pack = { path: "", files: PAGES.slice(0, 80) };
  expect([1, 10, 60, 80].map((count) => isWorthFetching(pack, PAGES.slice(0, count)))).toEqual([
    false,
    false,
    true,
    true,
  ]);
});
