import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { locateSource, SourcesUnavailable } from "../../src/sources/locate.ts";
import { atOnce, commitFiles, inPieces, startGitServer } from "./git-server.ts";

const scratch = fs.mkdtempSync(join(tmpdir(), "lispref-sources-"));
const repositories = join(scratch, "repositories");
const needed = {
  "doc/ref/main.texi": "one\ntwo $Id$\n",
  "doc/ref/parts/dos.texi": "one\r\ntwo\r\n",
  "doc/misc/a [b].texi": "a name like a pattern\n",
  "doc/ref/picture": randomBytes(30_000).toString("base64"),
};
const UNNEEDED_BYTES = 300_000;
const commit = commitFiles(join(repositories, "owner/project"), {
  ...needed,
  ".gitattributes": "*.c diff=cpp\n",
  "doc/.gitattributes": "*.texi diff=texinfo\n",
  "doc/misc/other.texi": "other\n",
  "doc/misc/a b.texi": "matches the pattern\n",
  "nested/doc/ref/main.texi": "the same path, deeper\n",
  "src/big": randomBytes(UNNEEDED_BYTES),
});
const laterCommit = commitFiles(join(repositories, "owner/project"), { "doc/ref/main.texi": "later\n" });
const source = { folder: "project-1", repository: "owner/project", commit, paths: ["doc/ref", "doc/misc/a [b].texi"] };

let server: Awaited<ReturnType<typeof startGitServer>>;
let home: string;
let settings: Parameters<typeof locateSource>[1]["settings"];

beforeEach(async () => {
  server = await startGitServer(repositories);
  home = fs.mkdtempSync(join(scratch, "home-"));
  settings = {
    mirror: undefined,
    cache: join(home, "cache"),
    upstream: server.url,
    stallMilliseconds: 30_000,
    retryMilliseconds: 1,
  };
  vi.stubEnv("GIT_CONFIG_GLOBAL", join(home, "gitconfig"));
  vi.stubEnv("no_proxy", "127.0.0.1");
});
afterEach(async () => {
  vi.unstubAllEnvs();
  await server.close();
});
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const locate = (changes = {}, options = {}) => locateSource({ ...source, ...changes }, { settings, ...options });
const workspaces = () => fs.readdirSync(join(settings.cache, "work"));

function filesIn(root) {
  const entries = fs.readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(files.map((file) => [relative(root, file), fs.readFileSync(file, "utf8")]));
}

async function unavailable(changes = {}) {
  const failure = await locate(changes).catch((error) => error);
  expect(failure).toBeInstanceOf(SourcesUnavailable);
  expect(failure.hint).toContain("LISPREF_MIRROR");
  expect(failure.hint).toContain("doc/ref");
  return failure;
}

/** Sends half of the answer that holds the files, and resolves with its response, still open. */
function hangAmidFiles() {
  return new Promise((resolve) => {
    server.deliver = (answer, response) => {
      if (answer.length < 20_000) response.end(answer);
      else response.write(answer.subarray(0, answer.length / 2), () => resolve(response));
    };
  });
}

describe("a mirror", () => {
  beforeEach(() => {
    settings.mirror = join(home, "mirror");
    fs.mkdirSync(join(settings.mirror, "project-1/doc/ref"), { recursive: true });
  });

  test("comes before the cache and the network", async () => {
    expect(await locate({ paths: ["doc/ref"] })).toEqual({ root: join(home, "mirror/project-1"), origin: "mirror" });
    expect(server.requests).toBe(0);
    expect(fs.existsSync(settings.cache)).toBe(false);
  });

  test("that lacks a path is passed over, with a word", async () => {
    const onProgress = vi.fn();
    expect((await locate({}, { onProgress })).origin).toBe("download");
    expect(onProgress.mock.calls.flat()).toEqual([
      expect.stringContaining("lacks doc/misc/a [b].texi"),
      `Downloading project-1 from ${server.url}/owner/project`,
    ]);
  });
});

describe("a download", () => {
  test("transfers only the needed paths of the pinned commit, in a few requests", async () => {
    const { root, origin } = await locate();
    expect(origin).toBe("download");
    expect(filesIn(root)).toEqual(needed);
    expect(server.bytesAnswered).toBeLessThan(UNNEEDED_BYTES / 4);
    expect(server.requests).toBe(4);
    expect(workspaces()).toEqual([]);
  });

  test("works with a server that has no filters", async () => {
    server.filters = false;
    expect(filesIn((await locate()).root)).toEqual(needed);
    expect(server.bytesAnswered).toBeGreaterThan(UNNEEDED_BYTES);
  });

  test("works from a folder of repositories", async () => {
    settings.upstream = relative(process.cwd(), repositories);
    expect(filesIn((await locate()).root)).toEqual(needed);
  });

  test("gives the committed bytes whatever the user's git settings", async () => {
    fs.writeFileSync(join(home, "attributes"), "*.texi text eol=crlf ident filter=shout\n");
    fs.writeFileSync(
      join(home, "gitconfig"),
      `[core]\nautocrlf = true\nattributesFile = ${home}/attributes\n[filter "shout"]\nsmudge = tr a-z A-Z\n`,
    );
    expect(filesIn((await locate()).root)).toEqual(needed);
  });

  test("inside a git hook leaves the user's repository alone", async () => {
    for (const name of ["GIT_DIR", "GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY"]) vi.stubEnv(name, join(home, name));
    expect(filesIn((await locate()).root)).toEqual(needed);
    expect(fs.readdirSync(home)).toEqual(["cache"]);
  });

  test("that is slow is not cut off", async () => {
    // One packet of git's takes about twice the stall time to arrive.
    settings.stallMilliseconds = 2000;
    server.deliver = inPieces(400, 50);
    expect(filesIn((await locate()).root)).toEqual(needed);
  });

  test("of a path that the commit lacks blames the catalog", async () => {
    const failure = await locate({ paths: ["doc/ref", "doc/gone"] }).catch((error) => error);
    expect(failure.message).toMatch(/has no doc\/gone$/);
    expect(failure).not.toBeInstanceOf(SourcesUnavailable);
  });
});

describe("the cache", () => {
  test("answers later runs with no network, also for part of a folder", async () => {
    const { root } = await locate();
    await server.close();
    expect(await locate()).toEqual({ root, origin: "cache" });
    expect(await locate({ paths: ["doc/ref/parts"] })).toEqual({ root, origin: "cache" });
  });

  test("is completed with just the paths that it lacks", async () => {
    await locate();
    server.bytesAnswered = 0;
    const { root, origin } = await locate({ paths: ["doc/ref", "doc/misc"] });
    expect(origin).toBe("download");
    expect(filesIn(root)).toMatchObject({ ...needed, "doc/misc/other.texi": "other\n" });
    expect(server.bytesAnswered).toBeLessThan(10_000);
  });

  test("keeps commits apart", async () => {
    await locate();
    expect(filesIn((await locate({ commit: laterCommit })).root)["doc/ref/main.texi"]).toBe("later\n");
  });

  test.each([
    ["a lost file", (root) => fs.rmSync(join(root, "doc/ref/parts/dos.texi"))],
    ["a cut file", (root) => fs.truncateSync(join(root, "doc/ref/main.texi"), 2)],
    ["files with no receipt", (root) => fs.rmSync(join(root, "../receipts"), { recursive: true })],
    ["a cut receipt", (root) => fs.truncateSync(fs.globSync(join(root, "../receipts/*"))[0], 9)],
  ])("recovers from %s", async (_, damage) => {
    damage((await locate()).root);
    const { root, origin } = await locate();
    expect(origin).toBe("download");
    expect(filesIn(root)).toEqual(needed);
  });

  test("serves runs at the same time", async () => {
    const copies = await Promise.all([1, 2, 3].map(async () => filesIn((await locate()).root)));
    expect(copies).toEqual([needed, needed, needed]);
    expect((await locate()).origin).toBe("cache");
  });

  test("spares a live run's download, and neither uses nor keeps a killed one's", async () => {
    const hanging = hangAmidFiles();
    const script = `
      import { locateSource } from ${JSON.stringify(new URL("../../src/sources/locate.ts", import.meta.url))};
      await locateSource(${JSON.stringify(source)}, ${JSON.stringify({ settings })});`;
    const run = spawn(process.execPath, ["--input-type=module", "--eval", script], { stdio: "inherit" });
    await hanging;
    server.deliver = atOnce;
    await locate({ paths: ["doc/misc/other.texi"] });
    run.kill("SIGKILL");
    await once(run, "exit");
    expect(workspaces()).toHaveLength(1);

    const { root, origin } = await locate();
    expect(origin).toBe("download");
    expect(filesIn(root)).toMatchObject(needed);
    expect(workspaces()).toEqual([]);
  });
});

describe("with no sources to be had, the failure names", () => {
  test("a closed port, but no password of the address", async () => {
    await server.close();
    settings.upstream = server.url.replace("//", "//reader:secret@");
    const { message, hint } = await unavailable();
    expect(message).toMatch(/^Cannot download project-1 from http:\/\/127.*connect/i);
    expect(message + hint).not.toContain("secret");
    expect(hint).toContain("LISPREF_UPSTREAM");
  });

  test("a refusal", async () => {
    server.deliver = (_, response) => response.writeHead(403).end();
    expect((await unavailable()).message).toContain("403");
  });

  test("a demand for a password, which is never asked of the user", async () => {
    fs.writeFileSync(join(home, "ask"), `#!/bin/sh\ntouch ${home}/asked\n`, { mode: 0o755 });
    vi.stubEnv("GIT_ASKPASS", join(home, "ask"));
    server.deliver = (_, response) => response.writeHead(401, { "WWW-Authenticate": 'Basic realm="git"' }).end();
    expect((await unavailable()).message).toContain("asks for a password");
    expect(fs.existsSync(join(home, "asked"))).toBe(false);
  });

  test("a missing repository or commit", async () => {
    expect((await unavailable({ repository: "owner/none" })).message).toContain("not found");
    expect((await unavailable({ commit: "1".repeat(40) })).message).toContain("not our ref");
  });

  test("a server that never answers", async () => {
    settings.stallMilliseconds = 1000;
    server.deliver = () => {};
    expect((await unavailable()).message).toContain("nothing arrived for 1 s");
  });

  test("a stall amid the files, and git is ended", async () => {
    settings.stallMilliseconds = 2000;
    const hungUp = hangAmidFiles().then((response) => once(response, "close"));
    expect((await unavailable()).message).toContain("nothing arrived for 2 s");
    await hungUp;
    expect(workspaces()).toEqual([]);
  });

  test("a connection that always breaks, and the next run starts afresh", async () => {
    server.deliver = (answer, response) => {
      if (answer.length < 20_000) response.end(answer);
      else response.write(answer.subarray(0, answer.length / 2), () => response.destroy());
    };
    await unavailable();
    server.deliver = atOnce;
    expect(filesIn((await locate()).root)).toEqual(needed);
  });

  test("the lack of git", async () => {
    vi.stubEnv("PATH", home);
    expect((await unavailable()).hint).toContain("Install git");
  });

  test("a cache that cannot be written", async () => {
    fs.writeFileSync(settings.cache, "a file");
    expect((await unavailable()).hint).toContain("LISPREF_CACHE");
  });
});

test("a signal ends a download with its own reason", async () => {
  const controller = new AbortController();
  const reason = new Error("Interrupted");
  hangAmidFiles().then(() => controller.abort(reason));
  await expect(locate({}, { signal: controller.signal })).rejects.toBe(reason);
  expect(workspaces()).toEqual([]);
});
