import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const PROJECT = join(import.meta.dirname, "../..");
export const FIXTURE_MIRROR = join(PROJECT, "tests/fixtures/mirror");
/** The flags that choose what the fixture mirror holds. */
export const FIXTURE_MANUALS = ["--only", "elisp,cl,guide", "--editions", "26,29"];

/** Starts a script on the fixture mirror, with an unreachable upstream and, unless `env` names one, an empty cache. */
export function startScript(script: string, args: string[], { env = {}, cwd = PROJECT } = {}) {
  const cache = mkdtempSync(join(tmpdir(), "lispref-cache-"));
  const settings = { LISPREF_MIRROR: FIXTURE_MIRROR, LISPREF_CACHE: cache, LISPREF_UPSTREAM: "http://127.0.0.1:9" };
  const child = spawn(process.execPath, [script, ...args], {
    cwd,
    // Vitest's own variables would put Astro in a test mode.
    env: { PATH: process.env.PATH, ...settings, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) child[name].on("data", (chunk) => (output[name] += chunk));
  const finished = once(child, "close").then(([code]) => {
    rmSync(cache, { recursive: true, force: true });
    return { code, ...output };
  });
  /** The first match of `pattern` in what it prints. */
  const printed = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(output.stdout);
        if (match) resolve(match);
      };
      child.stdout.on("data", look);
      look();
      finished.then(() => reject(new Error(`${script} never printed ${pattern}:\n${output.stdout}${output.stderr}`)));
    });
  return { child, output, finished, printed };
}

export const startLispref = (args: string[], options = {}) =>
  startScript(join(PROJECT, "bin/lispref.js"), args, options);

export const runLispref = (...args: Parameters<typeof startLispref>) => startLispref(...args).finished;

/** Like `runLispref`, for a command that must succeed. */
export async function lispref(...args: Parameters<typeof startLispref>) {
  const result = await runLispref(...args);
  if (result.code !== 0) throw new Error(`lispref ${args[0].join(" ")} failed:\n${result.stdout}${result.stderr}`);
  return result;
}
