#!/usr/bin/env node
// The installed command. It is plain JavaScript for Node 20, and hands over to a Node that runs TypeScript and Astro.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const NEEDED_MAJOR = 24;

function suitableNode() {
  if (Number.parseInt(process.versions.node, 10) >= NEEDED_MAJOR) return process.execPath;
  const folder = path.dirname(createRequire(import.meta.url).resolve("node/package.json"));
  const bundled = path.join(folder, "bin", process.platform === "win32" ? "node.exe" : "node");
  if (existsSync(bundled)) return bundled;
  console.error(
    `Lispref needs Node ${NEEDED_MAJOR}, and its own copy is missing: npm did not run that package's install script.`,
  );
  console.error(
    `Run “npm rebuild node --allow-scripts=node” where Lispref is installed, or use Node ${NEEDED_MAJOR} or later.`,
  );
  return process.exit(1);
}

const loader = new URL("strip-types.js", import.meta.url).href;
const main = fileURLToPath(new URL("../src/cli/main.ts", import.meta.url));
const options = ["--disable-warning=ExperimentalWarning", "--import", loader];
// The channel closes however this process ends, which tells the child to stop too.
const child = spawn(suitableNode(), [...options, main, ...process.argv.slice(2)], {
  stdio: ["inherit", "inherit", "inherit", "ipc"],
});
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
