import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { filesOf, isPack, packOf } from "../offline/builds.ts";
import { startHost } from "../offline/host.ts";
import { search, stored, useReaders } from "../offline/reader.ts";
import { siteFolder } from "../support/site.ts";

const newReader = useReaders();
const PAGE = "elisp/Watching-Files.html";

async function setUp() {
  const host = await startHost(siteFolder());
  return { host, reader: await newReader(host.url), pack: await packOf(siteFolder(), PAGE) };
}

const pagesAskedOf = (host) => host.requests.filter((path) => /^elisp\/.*\.html$/.test(path));

async function expectCopyWorks(host, reader) {
  host.isDown = true;
  expect(await reader.read(PAGE)).toContain("Watching Files");
  expect(await search(await reader.go("search.html"), "superfluous")).toContain("elisp/Standard-Regexps.html");
}

test("a manual comes in its pack, with one page of its own to learn the headers from", async () => {
  const { host, reader, pack } = await setUp();
  await reader.save();
  expect(host.requests.filter((path) => path === pack)).toHaveLength(1);
  expect(pagesAskedOf(host)).toHaveLength(1);
});

test("each file is stored with the headers that the host gives that file, not those of its pack", async () => {
  const { host, reader } = await setUp();
  host.headers = (path) => ({
    "permissions-policy": `camera=(); for="${path.match(/^(elisp|library)?.*(\.\w+)$/).slice(1)}"`,
  });
  const page = await reader.save();
  const [hashes, files] = [await stored(page, "files"), await stored(page, "files", "getAll")];
  for (const [path, hash] of filesOf(siteFolder(), ["elisp"])) {
    const headers = Object.fromEntries(files[hashes.indexOf(hash)].headers);
    const response = await fetch(host.url + path, { method: "HEAD" });
    for (const name of ["content-type", "content-security-policy", "permissions-policy"]) {
      expect(headers[name], `${name} of ${path}`).toBe(response.headers.get(name));
    }
  }
});

test.for([
  ["calls a pack's own gzip the encoding", { "content-encoding": "gzip" }, (content) => content],
  ["compresses packs again", { "content-encoding": "gzip" }, gzipSync],
  ["takes packs for text", { "content-type": "text/html; charset=iso-8859-1" }, (content) => content],
])("packs work on a host that %s", async ([, headers, encode]) => {
  const { host, reader } = await setUp();
  host.headers = (path) => (isPack(path) ? headers : {});
  host.fault = (path, content) => (isPack(path) ? encode(content) : undefined);
  await reader.save();
  expect(pagesAskedOf(host)).toHaveLength(1);
  await expectCopyWorks(host, reader);
});

test.for([
  ["missing", () => 404],
  ["dropped by a proxy", () => "drop"],
  ["cut short", (content) => content.subarray(0, content.length >> 1)],
  ["replaced by a page", () => Buffer.from("<p>Not found")],
])("when a pack is %s, its files come one by one", async ([, fault]) => {
  const { host, reader, pack } = await setUp();
  host.fault = (path, content) => (path === pack ? fault(content) : undefined);
  await reader.save();
  expect(pagesAskedOf(host)).toContain(PAGE);
  await expectCopyWorks(host, reader);
});

test("a file that is wrong within its pack is not stored, and is fetched alone", async () => {
  const { host, reader, pack } = await setUp();
  const content = gunzipSync(readFileSync(join(siteFolder(), pack)));
  content.write("<p>Changed", content.indexOf(readFileSync(join(siteFolder(), PAGE))));
  host.fault = (path) => (path === pack ? gzipSync(content) : undefined);
  await reader.save();
  expect(pagesAskedOf(host).slice(1)).toEqual([PAGE]);
  await expectCopyWorks(host, reader);
});
