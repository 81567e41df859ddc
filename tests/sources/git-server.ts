import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

const isolated = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };

/** Commits `files` to the repository in `folder`, which is made if need be, and returns the commit. */
export function commitFiles(folder: string, files: Record<string, string | Buffer>): string {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const git = (...words: string[]) => execFileSync("git", words, { cwd: folder, env: isolated, encoding: "utf8" });
  git("init", "--quiet");
  git("add", ".");
  git("-c", "user.name=Test", "-c", "user.email=test@example.invalid", "commit", "--quiet", "--message=Files");
  return git("rev-parse", "HEAD").trim();
}

/** Sends git's answer, or fails to. */
export type Delivery = (answer: Buffer, response: ServerResponse, request: IncomingMessage) => unknown;

export const atOnce: Delivery = (answer, response) => response.end(answer);

export const inPieces =
  (bytes: number, pauseMilliseconds: number): Delivery =>
  async (answer, response) => {
    for (let start = 0; start < answer.length; start += bytes) {
      response.write(answer.subarray(start, start + bytes));
      await sleep(pauseMilliseconds);
    }
    response.end();
  };

export const refusal =
  (status: number, headers = {}): Delivery =>
  (_, response) =>
    response.writeHead(status, headers).end();

/** Answers the requests with these numbers, which start at 1, by `deliver`, and the others at once. */
export function onRequests(numbers: number[], deliver: Delivery): Delivery {
  let count = 0;
  return (...exchange) => (numbers.includes(++count) ? deliver : atOnce)(...exchange);
}

/** Serves the repositories below `root` on loopback, by `git http-backend`. */
export async function startGitServer(root: string) {
  const server = createServer(async (request, response) => {
    control.requests++;
    control.authorizations.push(request.headers.authorization);
    const { head, answer } = await askBackend(root, request, control.filters);
    for (const [, name, value] of head.matchAll(/^(.+?): (.*)$/gm)) {
      if (name === "Status") response.statusCode = Number.parseInt(value, 10);
      else response.setHeader(name, value);
    }
    control.bytesAnswered += answer.length;
    control.deliver(answer, response, request);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const control = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    filters: true,
    deliver: atOnce,
    requests: 0,
    authorizations: [] as (string | undefined)[],
    bytesAnswered: 0,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  return control;
}

async function askBackend(root: string, request: IncomingMessage, filters: boolean) {
  const [path, query = ""] = (request.url ?? "").split("?");
  const backend = spawn("git", ["-c", `uploadpack.allowFilter=${filters}`, "http-backend"], {
    env: {
      ...isolated,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: "1",
      GIT_PROTOCOL: request.headers["git-protocol"] as string | undefined,
      REQUEST_METHOD: request.method,
      PATH_INFO: path,
      QUERY_STRING: query,
      CONTENT_TYPE: request.headers["content-type"],
      HTTP_CONTENT_ENCODING: request.headers["content-encoding"],
    },
    stdio: ["pipe", "pipe", "ignore"],
  });
  // The backend does not read the body of a request that it refuses.
  request.pipe(backend.stdin).on("error", () => {});
  const output = await buffer(backend.stdout);
  const headEnd = output.indexOf("\r\n\r\n");
  return { head: output.subarray(0, headEnd).toString(), answer: output.subarray(headEnd + 4) };
}
