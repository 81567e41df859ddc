#!/usr/bin/env node
// The command. It is plain JavaScript for Node 20, and hands over to a Node that runs TypeScript and Astro.
import { spawn } from "node:child_process";
import { constants } from "node:os";
import { fileURLToPath } from "node:url";
import { suitableNode } from "./suitable-node.js";

const main = fileURLToPath(new URL("../src/cli/main.ts", import.meta.url));
const isInstalled = import.meta.url.includes("/node_modules/");
const loader = isInstalled ? ["--import", new URL("strip-types.js", import.meta.url).href] : [];
const words = ["--disable-warning=ExperimentalWarning", ...loader, main, ...process.argv.slice(2)];
// The channel closes however this process ends, which tells the child to stop too.
const child = spawn(suitableNode(), words, { stdio: ["inherit", "inherit", "inherit", "ipc"] });

function stopChild(signal) {
  // Windows has no signals to send. There, `kill` would end the child before it has cleaned up.
  if (process.platform !== "win32") child.kill(signal);
  else if (child.connected) child.disconnect();
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"]) process.on(signal, () => stopChild(signal));
child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
