#!/usr/bin/env node
// The command. It is plain JavaScript for Node 20, which hands over to a Node that runs Astro.
import { spawn } from "node:child_process";
import module from "node:module";
import { constants } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { exitWithAdvice, isRecentEnough, ownNode } from "./suitable-node.js";

async function run() {
  const { compiledFolder } = await import("./compiled-command.js");
  const folder = await compiledFolder();
  module.enableCompileCache(path.join(folder, "v8"));
  await import(pathToFileURL(path.join(folder, "main.js")).href);
}

function handOver(node) {
  // The channel closes however this process ends, which tells the child to stop too.
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
  });
  const stopChild = (signal) => {
    // Windows has no signals to send. There, `kill` would end the child before it has cleaned up.
    if (process.platform !== "win32") child.kill(signal);
    else if (child.connected) child.disconnect();
  };
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"]) process.on(signal, () => stopChild(signal));
  child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}

if (isRecentEnough(process.versions.node)) await run();
else handOver(ownNode() ?? exitWithAdvice());
