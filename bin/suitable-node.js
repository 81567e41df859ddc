// Plain JavaScript, since it has to run on a Node that is too old for the rest.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const NEEDED_MAJOR = 24;
const require = createRequire(import.meta.url);

export const isRecentEnough = (version) => Number.parseInt(version, 10) >= NEEDED_MAJOR;

export const isNodePackage = (name) => /^node-(bin-)?(darwin|linux|win)-/.test(name);

/** The Node that npm installs with Lispref, where there is one for this system, and it runs here. */
export function ownNode() {
  const packages = Object.keys(require("../package.json").optionalDependencies).filter(isNodePackage);
  for (const name of packages) {
    try {
      const program = require.resolve(`${name}/${require(`${name}/package.json`).bin.node}`);
      // The one for Linux needs glibc, which Alpine and NixOS lack.
      const { stdout } = spawnSync(program, ["--version"], { encoding: "utf8" });
      if (isRecentEnough(stdout?.slice(1))) return program;
    } catch {
      // That package is for another system.
    }
  }
  return undefined;
}

export function exitWithAdvice() {
  console.error(`Lispref needs Node ${NEEDED_MAJOR} or later, and this is Node ${process.versions.node}.
Install a newer one, from https://nodejs.org/ or with your package manager, and run the command again.
On macOS, on Windows for x64 and on Linux with glibc, npm installs one with Lispref. If it left that out, install
Lispref again with --include=optional (in a checkout: npm ci --include=optional).`);
  return process.exit(1);
}
