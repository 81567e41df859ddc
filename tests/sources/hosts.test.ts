/** Downloads from hosts that refuse, redirect or want a token, and with gits and transports other than the usual. */

import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createSocketServer } from "node:net";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { locateManuals, locateSource } from "../../src/sources/locate.ts";
import { findExecutable } from "../support/executables.ts";
import { contentsOf, scratchFolder } from "../support/scratch.ts";
import { atOnce, commitFiles, onRequests, refusal, startGitServer } from "./git-server.ts";

const FILES = {
  "doc/a.texi": "first\n",
  "doc/b.texi": "second\n",
  "doc/picture": randomBytes(150_000).toString("base64"),
};
/** A download makes two requests for the commit's trees, and two for its files. */
const EACH_REQUEST = [1, 2, 3, 4];

let server: Awaited<ReturnType<typeof startGitServer>>;
let home: string;
let source: Parameters<typeof locateSource>[0];
let settings: Parameters<typeof locateSource>[1]["settings"];
let messages: string[];

beforeEach(async () => {
  home = scratchFolder();
  const commit = commitFiles(join(home, "host/owner/project"), { ...FILES, other: "not needed\n" });
  source = { folder: "project-1", repository: "owner/project", commit, paths: ["doc"] };
  server = await startGitServer(join(home, "host"));
  settings = { cache: join(home, "cache"), upstream: server.url, stallMilliseconds: 30_000, retryMilliseconds: 1 };
  messages = [];
  vi.stubEnv("HOME", home);
  vi.stubEnv("GIT_CONFIG_GLOBAL", join(home, ".gitconfig"));
  vi.stubEnv("no_proxy", "127.0.0.1");
});
afterEach(async () => {
  vi.unstubAllEnvs();
  await server.close();
});

const onProgress = (message) => messages.push(message);
const download = async () => contentsOf((await locateSource(source, { settings, onProgress })).root);
const configureGit = (text) => writeFileSync(join(home, ".gitconfig"), text);

/** Gets three sources, as `serve` does. `changes` alter the first. */
async function downloadThree(changes = {}) {
  const entries = ["a", "b", "c"].map((id) => ({ id, source: { ...source, folder: id, ...(id === "a" && changes) } }));
  const errors = [];
  const located = await locateManuals(entries, { settings, onProgress }, (error) => errors.push(error.message));
  return { ids: located.map(({ entry }) => entry.id), errors };
}

/** Puts a shell script before git, which then runs. */
function beforeGit(script) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "git"), `#!/bin/sh\n${script}\nexec ${findExecutable("git")} "$@"\n`, { mode: 0o755 });
  vi.stubEnv("PATH", `${folder}:${process.env.PATH}`);
}

describe("a download is tried again", () => {
  test.each([401, 429, 503].flatMap((status) => EACH_REQUEST.map((number) => [status, number])))(
    "after %i at request %i",
    async (status, number) => {
      server.deliver = onRequests([number], refusal(status));
      expect(await download()).toEqual(FILES);
      expect(messages).toContainEqual(expect.stringMatching(`^Trying again in 1 s: .*HTTP ${status}`));
      expect(server.requests).toBeLessThanOrEqual(6);
    },
  );

  test.each([2, 4])("after a refusal in git's own protocol at request %i", async (number) => {
    const line = "ERR Downloads are temporarily limited.\n";
    const packet = (line.length + 4).toString(16).padStart(4, "0") + line;
    server.deliver = onRequests([number], (_, response) => response.end(packet));
    expect(await download()).toEqual(FILES);
    expect(messages).toContainEqual(expect.stringMatching(/^Trying again.*temporarily limited/));
  });

  test.each(EACH_REQUEST)("after the connection breaks at request %i", async (number) => {
    server.deliver = onRequests([number], (answer, response) =>
      response.write(answer.subarray(0, answer.length / 2), () => response.destroy()),
    );
    expect(await download()).toEqual(FILES);
  });

  test("seven times", async () => {
    server.deliver = onRequests([1, 2, 3, 4, 5, 6, 7], refusal(429));
    expect(await download()).toEqual(FILES);
  });

  test("until a signal ends the wait", async () => {
    server.deliver = refusal(429);
    settings.retryMilliseconds = 170_000;
    const controller = new AbortController();
    const reason = new Error("Interrupted");
    const abortSoon = (message) => message.startsWith("Trying") && setImmediate(() => controller.abort(reason));
    const options = { settings, signal: controller.signal, onProgress: abortSoon };
    await expect(locateSource(source, options)).rejects.toBe(reason);
  });
});

describe("of several sources", () => {
  test("each is counted as it starts, unless it is at hand", async () => {
    await locateSource({ ...source, folder: "b" }, { settings });
    await downloadThree();
    expect(messages.filter((message) => message.startsWith("Downloading"))).toEqual([
      `Downloading a from ${server.url}/owner/project, 1 of 2`,
      `Downloading c from ${server.url}/owner/project, 2 of 2`,
    ]);
  });

  test.each([
    ["repository", { repository: "owner/none" }],
    ["commit", { commit: "1".repeat(40) }],
  ])("a %s that the host lacks is asked for once, and the others arrive", async (_, changes) => {
    expect(await downloadThree(changes)).toMatchObject({ ids: ["b", "c"], errors: [expect.any(String)] });
    expect(messages.join()).not.toContain("Trying again");
  });

  test("one that is always refused does not cost the others", async () => {
    server.deliver = (...exchange) => (exchange[2].url.includes("private") ? refusal(401) : atOnce)(...exchange);
    expect((await downloadThree({ repository: "owner/private" })).ids).toEqual(["b", "c"]);
  });

  test("a host that refuses all gets fewer tries for the later ones", async () => {
    server.deliver = refusal(503);
    expect((await downloadThree()).errors).toEqual(Array(3).fill(expect.stringContaining("HTTP 503")));
    expect(server.requests).toBe(8 + 3 + 3);
  });

  test("a host that always breaks off is given up after the second", async () => {
    server.deliver = (_, response) => response.destroy();
    expect((await downloadThree()).errors).toHaveLength(3);
    expect(server.requests).toBe(3 + 3);
  });

  test("a host that is silent is asked once in all", async () => {
    settings.stallMilliseconds = 2000;
    server.deliver = () => {};
    expect((await downloadThree()).errors).toEqual(Array(3).fill(expect.stringContaining("nothing arrived for 2 s")));
    expect(server.requests).toBe(1);
  });

  test("a host that never finishes the handshake is asked once in all", async () => {
    const sockets = [];
    const mute = createSocketServer((socket) => sockets.push(socket.resume()));
    await once(mute.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => mute.close());
    Object.assign(settings, { upstream: `https://127.0.0.1:${mute.address().port}`, stallMilliseconds: 2000 });
    expect((await downloadThree()).errors).toEqual(Array(3).fill(expect.stringContaining("nothing arrived for 2 s")));
    expect(sockets).toHaveLength(1);
  });

  test("a host that goes away is tried twice more", async () => {
    const stopAtSecond = (message) => {
      if (message.startsWith("Downloading b")) server.close();
      onProgress(message);
    };
    const entries = ["a", "b", "c"].map((id) => ({ id, source: { ...source, folder: id } }));
    expect(await locateManuals(entries, { settings, onProgress: stopAtSecond }, () => {})).toHaveLength(1);
    expect(messages.filter((message) => message.startsWith("Trying again"))).toHaveLength(2);
  });

  test("a closed port is tried once in all, and what is in the cache is still found", async () => {
    await locateSource({ ...source, folder: "c" }, { settings });
    await server.close();
    expect((await downloadThree()).ids).toEqual(["c"]);
    expect(messages).toEqual([expect.stringContaining("Downloading a")]);
  });

  test("a proxy that cannot reach the host is asked once in all", async () => {
    let tunnels = 0;
    const proxy = createServer().on("connect", (_, socket) => {
      tunnels++;
      socket.end("HTTP/1.1 503 No route\r\n\r\n");
    });
    await once(proxy.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => proxy.close());
    vi.stubEnv("no_proxy", "none.invalid");
    configureGit(`[http]\nproxy = http://127.0.0.1:${proxy.address().port}\n`);
    settings.upstream = server.url.replace("http", "https");
    expect((await downloadThree()).ids).toEqual([]);
    expect(tunnels).toBe(1);
  });
});

test("a long download says how much has arrived", async () => {
  server.deliver = (answer, response) => {
    if (answer.length < 100_000) return response.end(answer);
    response.write(answer.subarray(0, -100));
    vi.waitFor(() => expect(messages.at(-1)).toMatch(/^Received/), 20_000).finally(() =>
      response.end(answer.subarray(-100)),
    );
  };
  await download();
  expect(messages).toContainEqual(expect.stringMatching(/^Received 0\.[12] MB of project-1$/));
});

describe("a token", () => {
  const TOKEN = "s3cret'token";
  const basic = (user) => `Basic ${btoa(`${user}:${TOKEN}`)}`;
  const HEADER = basic("x-access-token");
  const demand = refusal(401, { "WWW-Authenticate": 'Basic realm="git"' });
  const redirectTo =
    (base, status = 301) =>
    (_, response, request) =>
      response.writeHead(status, { Location: base + request.url }).end();

  beforeEach(() => {
    settings.token = TOKEN;
  });

  test.each([
    ["as a setting", () => {}, HEADER],
    [
      "in the address",
      () => Object.assign(settings, { token: undefined, upstream: server.url.replace("//", `//me:${TOKEN}@`) }),
      basic("me"),
    ],
  ])("%s is in every request, and in no file, command line or message", async (_, arrange, header) => {
    arrange();
    beforeGit(`echo "$@" >> ${home}/commands`);
    configureGit(`[trace2]\neventTarget = ${home}/events\nconfigParams = http.*\nenvVars = GIT_CONFIG_PARAMETERS\n`);
    vi.stubEnv("GIT_TRACE", join(home, "trace"));
    vi.stubEnv("GIT_TRACE_REDACT", "0");
    // The workspace is gone by the end, so the files are read at each request.
    const seen = [];
    const everything = () => Object.values(contentsOf(home)).join();
    server.deliver = (...exchange) => {
      seen.push(everything());
      return (server.requests === 3 ? refusal(429) : atOnce)(...exchange);
    };

    expect(await download()).toEqual(FILES);
    expect(new Set(server.authorizations)).toEqual(new Set([header]));
    expect(readFileSync(join(home, "commands"), "utf8")).toContain("read-tree");
    const text = [...seen, everything(), ...messages].join();
    expect(["s3cret", header.slice("Basic ".length)].filter((secret) => text.includes(secret))).toEqual([]);
  });

  test("that the host quotes is hidden", async () => {
    const line = `ERR No access for ${TOKEN} (${HEADER})`;
    server.deliver = onRequests([2], (_, response) =>
      response.end((line.length + 4).toString(16).padStart(4, "0") + line),
    );
    await expect(download()).rejects.toThrow(/No access for \*\*\* \(Basic \*\*\*\)$/);
  });

  test("that has expired is left out", async () => {
    server.deliver = (...exchange) => (exchange[2].headers.authorization ? refusal(401) : atOnce)(...exchange);
    expect(await download()).toEqual(FILES);
    expect(server.authorizations.filter(Boolean)).toHaveLength(1);
    expect(messages).toContainEqual(expect.stringContaining("without the token"));
  });

  test("is sent again after a stray 401, where the host needs it", async () => {
    server.deliver = (...exchange) =>
      (exchange[2].headers.authorization && server.requests > 1 ? atOnce : refusal(401))(...exchange);
    expect(await download()).toEqual(FILES);
  });

  test("follows a redirect within its host, and the user's credential helper does not store it", async () => {
    server.deliver = (answer, response, request) => {
      const Location = request.url.replace("former", "project");
      if (Location !== request.url) return response.writeHead(301, { Location }).end();
      return (request.headers.authorization === HEADER ? atOnce : demand)(answer, response, request);
    };
    source.repository = "owner/former";
    configureGit("[credential]\nhelper = store\n");
    expect(await download()).toEqual(FILES);
    expect(Object.values(contentsOf(home)).join()).not.toContain("s3cret");
  });

  test.each([
    ["at once", () => true],
    ["once it has the token", (request) => request.headers.authorization],
  ])("is not given to another host that asks for it, where the upstream redirects %s", async (_, redirects) => {
    const other = await startGitServer(join(home, "host"));
    onTestFinished(other.close);
    other.deliver = demand;
    server.deliver = (...exchange) => (redirects(exchange[2]) ? redirectTo(other.url) : demand)(...exchange);
    await expect(download()).rejects.toThrow("Cannot download");
    expect(new Set(other.authorizations)).toEqual(new Set([undefined]));
  });

  test.each([
    ["a redirect", (other) => Object.assign(server, { deliver: redirectTo(other.url) })],
    [
      "a redirect that the user's git would follow",
      (other) => {
        configureGit(`[http "${server.url}/owner/project"]\nfollowRedirects = true\n`);
        server.deliver = redirectTo(other.url, 307);
      },
    ],
    ["an insteadOf rule", (other) => configureGit(`[url "${other.url}"]\ninsteadOf = ${server.url}\n`)],
  ])("does not go to another host by %s", async (_, arrange) => {
    const other = await startGitServer(join(home, "host"));
    onTestFinished(other.close);
    arrange(other);
    expect(await download()).toEqual(FILES);
    expect(new Set(other.authorizations)).toEqual(new Set([undefined]));
  });
});

test("the repository is a partial clone before the first fetch, as git 2.27 and older demand", async () => {
  const asks = ["extensions.partialClone", "remote.origin.promisor", "remote.origin.partialCloneFilter"]
    .map((name) => `${findExecutable("git")} config ${name}`)
    .join("; ");
  beforeGit(`case "$*" in *--filter=*) (${asks}) > ${home}/settings;; esac`);
  expect(await download()).toEqual(FILES);
  expect(readFileSync(join(home, "settings"), "utf8")).toBe("origin\ntrue\nblob:none\n");
});

describe("with an insteadOf rule for ssh", () => {
  /** `script` stands in for ssh. */
  function useSsh(script) {
    configureGit(`[url "git@127.0.0.1:"]\ninsteadOf = ${server.url}/\n`);
    writeFileSync(join(home, "ssh.mjs"), script);
    vi.stubEnv("GIT_SSH_COMMAND", `${process.execPath} ${join(home, "ssh.mjs")}`);
    vi.stubEnv("GIT_SSH_VARIANT", "ssh");
  }

  /** Runs the host's side, with a pause after each kilobyte. `pause` is an expression, in which `sent` counts the bytes. */
  const relay = (pause) => `
    import { spawn } from "node:child_process";
    import { setTimeout as sleep } from "node:timers/promises";
    const words = ["-c", "uploadpack.allowFilter=true", "upload-pack", ${JSON.stringify(join(home, "host/owner/project"))}];
    const env = { PATH: process.env.PATH, GIT_PROTOCOL: "version=2" };
    let sent = 0;
    for await (const answer of spawn("git", words, { env, stdio: ["inherit", "pipe", "ignore"] }).stdout) {
      for (let start = 0; start < answer.length; start += 1000) {
        process.stdout.write(answer.subarray(start, start + 1000));
        sent += 1000;
        await sleep(${pause});
      }
    }`;

  test("a slow download is not cut off", async () => {
    // One packet of git's takes longer than the stall time to arrive.
    settings.stallMilliseconds = 2000;
    useSsh(relay("40"));
    expect(await download()).toEqual(FILES);
    expect(messages.join()).not.toContain("Trying again");
    expect(server.requests).toBe(0);
  });

  test("a download that stalls is ended", async () => {
    settings.stallMilliseconds = 1000;
    useSsh(relay("sent > 100_000 ? 1e6 : 0"));
    const controller = new AbortController();
    const stopAtRetry = (message) => message.startsWith("Trying") && controller.abort(new Error(message));
    const options = { settings, signal: controller.signal, onProgress: stopAtRetry };
    await expect(locateSource(source, options)).rejects.toThrow("nothing arrived");
  });

  test("a key that the host does not take is named, and tried once in all", async () => {
    useSsh(`console.error("git@127.0.0.1: Permission denied (publickey)."); process.exit(255);`);
    expect((await downloadThree()).errors).toEqual(Array(3).fill(expect.stringContaining("Permission denied")));
    expect(messages).toHaveLength(1);
  });
});
