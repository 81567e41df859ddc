import { once } from "node:events";
import { readFile, realpath, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import send from "send";
import { Failure } from "../failure.ts";

const LOOPBACK = "127.0.0.1";

export interface RunningServer {
  /** Ends with a slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves a built site. Each request reads the disk afresh, so the folder may be rebuilt or replaced meanwhile. */
export async function serveFolder(
  folder: string,
  { port, host = LOOPBACK }: { port: number; host?: string },
): Promise<RunningServer> {
  const root = resolve(folder);
  if (!(await stat(root).catch(() => undefined))?.isDirectory()) {
    throw new Failure(`Cannot serve ${root}: there is no such folder`, "Build the site first.");
  }
  const server = createServer((request, response) => {
    answer(root, request, response).catch(() => answerWithStatus(response, 500));
  });
  await listen(server, port, host);
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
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

async function answer(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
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
  const found = await findInside(root, file);
  if (found === undefined) return answerNotFound(root, response);
  if (found.isFolder) {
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
async function findInside(root: string, path: string): Promise<{ isFolder: boolean } | undefined> {
  try {
    const target = await realpath(join(root, path));
    const route = relative(await realpath(root), target);
    if (route.split(sep)[0] === ".." || isAbsolute(route)) return undefined;
    return { isFolder: (await stat(target)).isDirectory() };
  } catch {
    return undefined;
  }
}

async function answerNotFound(root: string, response: ServerResponse): Promise<void> {
  if ((await findInside(root, "404.html")) === undefined) return answerWithStatus(response, 404);
  const page = await readFile(join(root, "404.html"));
  response.writeHead(404, { "Content-Type": "text/html; charset=utf-8", "Content-Length": page.length }).end(page);
}

function answerWithStatus(response: ServerResponse, status: number): void {
  if (response.headersSent) response.destroy();
  else response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(`${STATUS_CODES[status]}\n`);
}
