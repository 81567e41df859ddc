import { once } from "node:events";
import { mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { afterEach, beforeEach, expect, test } from "vitest";
import { serveFolder } from "../../src/cli/server.ts";
import { Failure } from "../../src/failure.ts";

let scratch: string;
let site: string;
let server: Awaited<ReturnType<typeof serveFolder>>;

function write(path, content = `content of ${path}`) {
  mkdirSync(dirname(join(site, path)), { recursive: true });
  writeFileSync(join(site, path), content);
}

/** Sends the path as it is written, which `fetch` does not. */
async function get(path, options = {}) {
  const [response] = await once(request(server.url, { path, agent: false, ...options }).end(), "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

beforeEach(async () => {
  scratch = mkdtempSync(join(tmpdir(), "lispref-server-"));
  site = join(scratch, ".hidden", "site");
  for (const path of ["index.html", "elisp/index.html", "404.html"]) write(path);
  server = await serveFolder(site, { port: 0 });
});
afterEach(async () => {
  await server.close();
  rmSync(scratch, { recursive: true });
});

test("a preview says of any other page that it is on its way, until the finished site takes its place", async () => {
  write("../preview/elisp/index.html", "early");
  write("../preview/search/early.js", "early");
  write("../preview/offline.html");
  write("cl/index.html");
  await server.close();
  server = await serveFolder(join(site, "../preview"), { port: 0, isPreview: true });
  expect(await get("/elisp/")).toMatchObject({ status: 200, body: "early" });
  for (const path of ["/cl/index.html", "/offline.html", "/offline-data/catalog.json"]) {
    const body = expect.stringContaining("still being built");
    expect(await get(path)).toMatchObject({ status: 503, headers: { refresh: "2" }, body });
  }

  server.showFinished(site);
  expect(await get("/elisp/")).toMatchObject({ status: 200, body: "content of elisp/index.html" });
  expect(await get("/cl/index.html")).toMatchObject({ status: 200 });
  expect(await get("/search/early.js")).toMatchObject({ status: 200 });
  expect(await get("/nowhere.html")).toMatchObject({ status: 404, body: "content of 404.html" });
});

test("the address names loopback and the port that was taken", async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:[1-9]\d*\/$/);
  expect(await (await fetch(server.url)).text()).toBe("content of index.html");
});

test.each([
  ["a.html", "text/html; charset=utf-8"],
  ["a.css", "text/css; charset=utf-8"],
  ["a.js", "text/javascript; charset=utf-8"],
  ["a.json", "application/json; charset=utf-8"],
  ["a.webmanifest", "application/manifest+json; charset=utf-8"],
  ["a.svg", "image/svg+xml"],
  ["a.wasm", "application/wasm"],
  ["pagefind/wasm.en.pagefind", "application/octet-stream"],
  ["pagefind/fragment/en_1.pf_fragment", "application/octet-stream"],
])("%s is sent as %s", async (path, type) => {
  write(path);
  const { headers } = await get(`/${path}?ts=1`);
  expect(headers["content-type"]).toBe(type);
  expect(headers["content-encoding"]).toBeUndefined();
});

test.each(["_astro/a.css", "elisp/_0025_002dConstructs.html", "é 100% #?.html", ".well-known/a", "..a"])(
  "the file %s is served",
  async (path) => {
    write(path);
    const address = path.split("/").map(encodeURIComponent).join("/");
    expect(await get(`/${address}`)).toMatchObject({ status: 200, body: `content of ${path}` });
  },
);

test("a folder gives its index, at an address where relative links work", async () => {
  expect((await get("/elisp/")).body).toBe("content of elisp/index.html");
  expect((await fetch(`${server.url}elisp?q=car`)).url).toBe(`${server.url}elisp/?q=car`);
});

test.each(["/none.html", "/bare/", "/elisp/index", "/index.html/", "/a%00b"])("%s gives 404.html", async (path) => {
  write("bare/file.txt");
  expect(await get(path)).toMatchObject({ status: 404, body: "content of 404.html" });
});

test("a site without 404.html still answers 404", async () => {
  rmSync(join(site, "404.html"));
  expect(await get("/none")).toMatchObject({ status: 404, body: "Not Found\n" });
});

test.each(["/../site-private/a", "/%2e%2e/site-private/a", "/..%2fsite-private%2fa", "/link/a"])(
  "%s does not leave the folder",
  async (path) => {
    write("../site-private/a");
    symlinkSync(join(site, "../site-private"), join(site, "link"));
    expect(await get(path)).toMatchObject({ status: 404, body: "content of 404.html" });
  },
);

test("a page is revalidated, and a rebuild within the same second shows", async () => {
  utimesSync(join(site, "index.html"), 1000.1, 1000.1);
  const { headers } = await get("/");
  expect(headers["cache-control"]).toBe("no-cache");
  const revalidate = () => get("/", { headers: { "If-None-Match": headers.etag } });
  expect((await revalidate()).status).toBe(304);

  renameSync(site, join(scratch, "old"));
  write("index.html", "CONTENT OF INDEX.HTML");
  utimesSync(join(site, "index.html"), 1000.6, 1000.6);
  expect(await revalidate()).toMatchObject({ status: 200, body: "CONTENT OF INDEX.HTML" });
});

test("HEAD has no body, and other methods and broken escapes are refused", async () => {
  expect(await get("/", { method: "HEAD" })).toMatchObject({ body: "", headers: { "content-length": "21" } });
  expect(await get("/", { method: "POST" })).toMatchObject({ status: 405, headers: { allow: "GET, HEAD" } });
  expect((await get("/%E0%A4%A")).status).toBe(400);
});

test("a busy port, an impossible port and a missing folder are clear failures", async () => {
  const port = Number(new URL(server.url).port);
  const busy = await serveFolder(site, { port }).catch((error) => error);
  expect(busy).toBeInstanceOf(Failure);
  expect(busy.message).toBe(`Port ${port} of 127.0.0.1 is already in use`);
  expect(busy.hint).toContain("--port");
  await expect(serveFolder(site, { port: 70_000 })).rejects.toBeInstanceOf(Failure);
  await expect(serveFolder(join(scratch, "none"), { port: 0 })).rejects.toThrow("no such folder");
});

test("closing ends the connections that are still in use", async () => {
  write("big", "x".repeat(30_000_000));
  const unread = await fetch(`${server.url}big`);
  await server.close();
  await expect(unread.text()).rejects.toThrow();
});
