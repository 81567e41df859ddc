import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir, userInfo } from "node:os";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { IMMUTABLE, REVALIDATED, SECURITY_HEADERS } from "../../deploy/headers.ts";
import { catalogOf, packOf } from "../offline/builds.ts";
import { search, useReaders } from "../offline/reader.ts";
import { PROJECT } from "../support/command.ts";
import { siteFolder } from "../support/site.ts";
import { describeWithTool } from "../support/tools.ts";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** deploy/nginx.conf, changed only as docs/deploy.md says to for a site in a folder, inside a bare main file. */
function configure(folder: string, port: number): string {
  const site = readFileSync(join(PROJECT, "deploy/nginx.conf"), "utf8")
    .replace("listen 80", `listen 127.0.0.1:${port}`)
    .replace("/var/www/lispref", dirname(siteFolder()))
    .replace("/404.html", "/manuals/404.html");
  mkdirSync(join(folder, "snippets"));
  cpSync(join(PROJECT, "deploy/nginx-headers.conf"), join(folder, "snippets/lispref-headers.conf"));
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((use) => `${use}_temp_path ${folder};`);
  const types =
    "types { text/html html; text/css css; application/javascript js; application/json json; image/svg+xml svg; }";
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid ${folder}/pid; ${process.getuid?.() === 0 ? `user ${userInfo().username};` : ""} events {}
    http { access_log off; ${temporary.join(" ")} ${types} default_type application/octet-stream;\n${site} }`,
  );
  return join(folder, "nginx.conf");
}

/** A page from each folder of the site, and all those at its root. */
function kindsOfPage(): string[] {
  const pages = readdirSync(siteFolder(), { recursive: true }).filter((name) => name.endsWith(".html"));
  const byFolder = Map.groupBy(pages.sort(), (name) => dirname(name));
  return [...byFolder].flatMap(([folder, names]) => (folder === "." ? names : names.slice(0, 1)));
}

describeWithTool("nginx", "the nginx set-up", (executable) => {
  const newReader = useReaders();
  let root: string;
  beforeAll(async () => {
    const [folder, port] = [mkdtempSync(join(tmpdir(), "lispref-nginx-")), await freePort()];
    const nginx = spawn(executable, ["-p", folder, "-e", "stderr", "-c", configure(folder, port)]);
    const closed = once(nginx, "close");
    let log = "";
    nginx.stderr.on("data", (chunk) => (log += chunk));
    root = `http://127.0.0.1:${port}/manuals/`;
    while (!(await fetch(root).catch(() => undefined))) {
      if (nginx.exitCode !== null) throw new Error(`nginx did not start:\n${log}`);
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    return async () => {
      nginx.kill();
      await closed;
      rmSync(folder, { recursive: true, force: true });
    };
  });

  const headersOf = async (path: string) => {
    const response = await fetch(root + path, { redirect: "manual" });
    return { status: response.status, ...Object.fromEntries(response.headers) };
  };
  const security = Object.fromEntries(
    Object.entries(SECURITY_HEADERS).map(([name, value]) => [name.toLowerCase(), value]),
  );

  test("caches for ever only what is named by its content", async () => {
    const { shell, parts } = catalogOf(siteFolder());
    for (const path of [
      shell.find(([name]) => name.startsWith("assets/"))[0],
      parts[0].list[0],
      await packOf(siteFolder(), "index.html"),
    ]) {
      expect(await headersOf(path)).toMatchObject({ status: 200, "cache-control": IMMUTABLE, ...security });
    }
    for (const path of [
      "",
      "elisp/Files.html",
      "service-worker.js",
      "offline-data/catalog.json",
      "pagefind/pagefind.js",
    ]) {
      const expected = { status: 200, "cache-control": REVALIDATED, "content-encoding": "gzip", ...security };
      expect(await headersOf(path), path).toMatchObject(expected);
    }
    const missing = await headersOf("assets/site-OLDBUILD.js");
    expect(missing).toMatchObject({ status: 404, ...security });
    expect(missing).not.toHaveProperty("cache-control");
  });

  test("knows the manifest and folders, and hides what is not for readers", async () => {
    expect(await headersOf("elisp/index.md")).toMatchObject({ "content-type": "text/markdown; charset=utf-8" });
    expect(await headersOf("downloads/elisp.epub")).toMatchObject({ "content-type": "application/epub+zip" });
    expect(await headersOf("manifest.webmanifest")).toMatchObject({ "content-type": "application/manifest+json" });
    expect(await headersOf("elisp")).toMatchObject({ status: 301, location: "/manuals/elisp/" });
    for (const path of [".lispref.json", "_headers"]) expect(await headersOf(path)).toMatchObject({ status: 404 });
    expect(await (await fetch(`${root}elisp/Nothing.html`)).text()).toContain("Page not found");
  });

  test("no kind of page, nor search, nor saving breaks the policy", async () => {
    const reader = await newReader(root);
    const complaints = [];
    reader.context.on("console", (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    for (const path of [...kindsOfPage(), "elisp/Creating-Strings.html"]) await reader.go(path);
    const page = await reader.go("elisp/Standard-Regexps.html");
    await page.hover("main a.symbol");
    await page.locator(".preview:visible").waitFor();
    await page.keyboard.press("s");
    await page.keyboard.type("superfluous");
    await page.locator("dialog a[data-result]").first().waitFor();
    expect(await search(await reader.go("search.html"), "superfluous")).toContain("elisp/Standard-Regexps.html");
    await reader.save();
    expect(await search(await reader.go("search.html"), "superfluous")).toContain("elisp/Standard-Regexps.html");
    expect(complaints).toEqual([]);

    // A breach would have been heard, even on a page that the worker serves.
    await page.evaluate(() => document.body.setAttribute("style", "color: red"));
    await expect.poll(() => complaints.join()).toContain("Content Security Policy");
  });
});
