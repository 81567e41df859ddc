import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { Failure } from "../failure.ts";
import { dependencyFolders, PROJECT_ROOT } from "./project.ts";

const ASTRO_PACKAGE = fileURLToPath(import.meta.resolve("astro/package.json"));
const ASTRO_FOLDER = path.dirname(ASTRO_PACKAGE);

/** Astro writes into its root, so each build gives it a copy of the project in `workspace`. Returns that root. */
export function prepareAstroRoot(workspace: string): string {
  if (/[#?]/.test(workspace)) {
    throw new Failure(
      `Astro cannot work in ${workspace}, whose name holds # or ?`,
      "Set LISPREF_CACHE to another folder.",
    );
  }
  const root = path.join(workspace, "site");
  for (const name of ["src", "astro.config.mjs", "package.json", "tsconfig.json"]) {
    cpSync(path.join(PROJECT_ROOT, name), path.join(root, name), { recursive: true });
  }
  // The compiled pages import both Lispref's dependencies and Astro's, which need not be in one folder.
  symlinkSync(path.dirname(ASTRO_FOLDER), path.join(workspace, "node_modules"), "junction");
  for (const [name, folder] of dependencyFolders()) {
    const link = path.join(root, "node_modules", name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(folder, link, "junction");
  }
  return root;
}

function spawnAstro(root: string, args: string[], stdio: "inherit" | "pipe", signal: AbortSignal) {
  const command = path.join(ASTRO_FOLDER, JSON.parse(readFileSync(ASTRO_PACKAGE, "utf8")).bin.astro);
  // Each of these would use the network, or write outside the cache.
  const switches = {
    ASTRO_TELEMETRY_DISABLED: "1",
    ASTRO_DISABLE_UPDATE_CHECK: "true",
    NODE_DISABLE_COMPILE_CACHE: "1",
  };
  const env = { ...process.env, ...switches };
  return spawn(process.execPath, [command, ...args], { cwd: root, env, stdio, signal });
}

/** Renders the content collections under `root` into `root/dist`. */
export async function buildPages(root: string, signal: AbortSignal): Promise<void> {
  const astro = spawnAstro(root, ["build", "--silent"], "pipe", signal);
  let output = "";
  for (const stream of [astro.stdout, astro.stderr]) stream?.on("data", (chunk) => (output += chunk));
  const [code] = await once(astro, "close");
  if (code !== 0) throw new Failure("Astro could not render the pages", output.trim());
}

export async function runDevServer(args: string[], signal: AbortSignal): Promise<void> {
  const [code] = await once(spawnAstro(PROJECT_ROOT, ["dev", ...args], "inherit", signal), "close");
  if (code) throw new Failure("Astro's dev server failed", "See above.");
}
