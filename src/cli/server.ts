import { once } from "node:events";
import { readFile, realpath, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import send from "send";
import { Failure } from "../failure.ts";
import { OFFLINE_PAGE } from "../offline/format.ts";

const LOOPBACK = "127.0.0.1";

export interface RunningServer {
  /** Ends with a slash. */
  url: string;
  /** Serves `folder` from now on, in place of the preview. */
  showFinished(folder: string): void;
  close(): Promise<void>;
}

interface Served {
  /** The first that has a file gives it. */
  roots: [string, ...string[]];
  isPreview: boolean;
}

const NOT_YET_PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Not built yet</title>
<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<main style="max-width: 32rem; margin: 20vh auto; padding: 1rem; font: 1.1rem/1.5 system-ui">
<h1>Not built yet</h1>
<p>This page is still being built. It opens here as soon as it is ready. <a href="/elisp/index.html">The reference</a> can be read and searched already.</p>
</main></html>`;

/** Serves a built site. Each request reads the disk afresh, so the folder may be rebuilt or replaced meanwhile. */
export async function serveFolder(
  folder: string,
  { port, host = LOOPBACK, isPreview = false }: { port: number; host?: string; isPreview?: boolean },
): Promise<RunningServer> {
  const root = resolve(folder);
  if (!(await stat(root).catch(() => undefined))?.isDirectory()) {
    throw new Failure(`Cannot serve ${root}: there is no such folder`, "Build the site first.");
  }
  let served: Served = { roots: [root], isPreview };
  const server = createServer((request, response) => {
    answer(served, request, response).catch(() => answerWithStatus(response, 500));
  });
  await listen(server, port, host);
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
    showFinished(finished) {
      // A tab that is still open on the preview goes on loading the preview's search indexes.
      served = { roots: [resolve(finished), root], isPreview: false };
    },
    close: () =>
      new Promise((closed) => {
        server.close(() => closed());
        server.closeAllConnections();
      }),
  };
}

/** So that a busy port is reported before a long build, not after it. */
export async function checkPort(port: number): Promise<void> {
  const probe = createServer();
  await listen(probe, port, LOOPBACK);
  await once(probe.close(), "close");
}

async function listen(server: Server, port: number, host: string): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw listenFailure(error as NodeJS.ErrnoException, host, port);
  }
}

function listenFailure(cause: NodeJS.ErrnoException, host: string, port: number): Failure {
  if (cause.code === "EADDRINUSE") {
    const hint = "Stop the program that uses it, or choose another with --port (0 takes any free one).";
    return new Failure(`Port ${port} of ${host} is already in use`, hint, { cause });
  }
  const hint = "Use an address of this machine, and a --port from 1024 to 65535.";
  return new Failure(`Cannot listen on port ${port} of ${host}: ${cause.message}`, hint, { cause });
}

async function answer({ roots, isPreview }: Served, request: IncomingMessage, response: ServerResponse): Promise<void> {
  response.setHeader("Cache-Control", "no-cache");
  response.setHeader("X-Content-Type-Options", "nosniff");
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.setHeader("Allow", "GET, HEAD");
    return answerWithStatus(response, 405);
  }
  const address = parseAddress(request.url ?? "/");
  if (address === undefined) return answerWithStatus(response, 400);

  const { path, query } = address;
  const file = path.endsWith("/") ? `${path}index.html` : path;
  const found = (await Promise.all(roots.map((root) => findInside(root, file)))).find(Boolean);
  if (isPreview && (!found || file === `/${OFFLINE_PAGE}`)) return answerNotYet(response);
  if (found === undefined) return answerNotFound(roots[0], response);
  const { root, isFolder } = found;
  if (isFolder) {
    // Relative links in its index need the slash. Not permanent: this port may serve another site tomorrow.
    const name = file.slice(file.lastIndexOf("/") + 1);
    response.setHeader("Location", `./${encodeURIComponent(name)}/${query}`);
    return answerWithStatus(response, 302);
  }
  // The ETag alone decides what is fresh: Last-Modified misses a rebuild within the same second.
  send(request, encodeURIComponent(file), { root, dotfiles: "allow", lastModified: false }).pipe(response);
}

function parseAddress(target: string): { path: string; query: string } | undefined {
  try {
    const { pathname, search } = new URL(target.startsWith("/") ? `http://localhost${target}` : target);
    return { path: decodeURIComponent(pathname), query: search };
  } catch {
    return undefined;
  }
}

/** Finds nothing where `..` or a symbolic link leads out of `root`. */
async function findInside(root: string, path: string): Promise<{ root: string; isFolder: boolean } | undefined> {
  try {
    const target = await realpath(join(root, path));
    const route = relative(await realpath(root), target);
    if (route.split(sep)[0] === ".." || isAbsolute(route)) return undefined;
    return { root, isFolder: (await stat(target)).isDirectory() };
  } catch {
    return undefined;
  }
}

async function answerNotFound(root: string, response: ServerResponse): Promise<void> {
  if ((await findInside(root, "404.html")) === undefined) return answerWithStatus(response, 404);
  const page = await readFile(join(root, "404.html"));
  response.writeHead(404, { "Content-Type": "text/html; charset=utf-8", "Content-Length": page.length }).end(page);
}

function answerNotYet(response: ServerResponse): void {
  response.writeHead(503, { "Content-Type": "text/html; charset=utf-8", Refresh: "2" }).end(NOT_YET_PAGE);
}

function answerWithStatus(response: ServerResponse, status: number): void {
  if (response.headersSent) response.destroy();
  else response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(`${STATUS_CODES[status]}\n`);
}
