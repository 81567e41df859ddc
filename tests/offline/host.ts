import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { onTestFinished } from "vitest";
import { SECURITY_HEADERS } from "../../deploy/headers.ts";

const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webmanifest": "application/manifest+json",
};

/** A status to answer with, a connection to drop, other content, or nothing for the file as it is. */
type Fault = number | "drop" | Buffer | undefined;

/** A static host on loopback that can deploy, fail and vanish. With `cleanUrls` it redirects as Cloudflare does. */
export async function startHost(
  folder: string,
  { base = "/some/folder/", cleanUrls = false, caching = "no-store" } = {},
) {
  const host = {
    url: "",
    /** Each site's folder, by its path. */
    sites: { [base]: folder },
    isDown: false,
    /** Paths from the site's root. */
    requests: [] as string[],
    fault: (_path: string, _content?: Buffer): Fault | Promise<Fault> => undefined,
    /** Headers that take the place of the usual ones. */
    headers: (_path: string): Record<string, string> => ({}),
    deploy(next: string) {
      host.sites[base] = next;
      host.requests = [];
    },
    /** Leaves requests that match unanswered. Resolves at the first, with what lets them all go on. */
    hold(pattern: RegExp | string) {
      const [reached, released] = [Promise.withResolvers<() => void>(), Promise.withResolvers<undefined>()];
      host.fault = (path) => {
        if (!path.match(pattern)) return undefined;
        reached.resolve(() => released.resolve(undefined));
        return released.promise;
      };
      return reached.promise;
    },
  };

  const server = createServer(async (request, response) => {
    if (host.isDown) return response.destroy();
    const { pathname, search } = new URL(request.url, "http://localhost");
    if (cleanUrls && pathname.endsWith(".html")) {
      return response.writeHead(308, { location: pathname.replace(/(\/)index\.html$|\.html$/, "$1") + search }).end();
    }
    const prefix = Object.keys(host.sites).findLast((known) => pathname.startsWith(known));
    let path = decodeURIComponent(pathname.slice(prefix?.length)).replace(/(^|\/)$/, "$1index.html");
    if (cleanUrls && ["", ".c"].includes(extname(path))) path += ".html";
    host.requests.push(path);
    const read = () => prefix && readFile(join(host.sites[prefix], path)).catch(() => undefined);
    const fault = await host.fault(path, await read());
    if (fault === "drop") return response.destroy();
    if (typeof fault === "number") return response.writeHead(fault).end();
    const content = fault ?? (await read());
    if (!content) return response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    const headers = { ...SECURITY_HEADERS, "content-type": type, "cache-control": caching, ...host.headers(path) };
    response.writeHead(200, headers).end(content);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  host.url = `http://127.0.0.1:${server.address().port}${base}`;
  return host;
}
