import { type ChildProcess, spawn } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { GitError, GitOutput } from "./git-output.ts";

export interface GitOptions {
  /** An existing folder of our own. Git keeps its repository in `git` and writes files to `files`. */
  workspace: string;
  stallMilliseconds: number;
  /** Settings such as `name=value`. Git gets them in its environment, so they may hold a secret. */
  configuration?: string[];
  signal?: AbortSignal | undefined;
}

/** The user's configuration is still read, for its proxies and certificates. These settings overrule it. */
const CONFIGURATION = [
  "protocol.version=2",
  "credential.interactive=false",
  "core.hooksPath=/dev/null",
  "core.fsmonitor=",
  "core.symlinks=false",
  "core.sparseCheckout=true",
  "core.sparseCheckoutCone=false",
  "submodule.recurse=false",
  "fetch.unpackLimit=1",
  "http.maxRetries=0",
  "gc.auto=0",
  "maintenance.auto=false",
];

/** Git sets these when it runs a hook. They would point our git at the user's own repository, so they are removed. */
const REPOSITORY_VARIABLES =
  /^GIT_(INDEX_FILE|COMMON_DIR|(ALTERNATE_)?OBJECT_DIRECTOR(Y|IES)|SHALLOW_FILE|GRAFT_FILE|NAMESPACE|QUARANTINE_PATH)$/;

/** The user's own traces could write a token to a file. */
const TRACE_VARIABLES = /^GIT_(TRACE|CURL_VERBOSE|REDIRECT_STDERR)/;

/** Over ssh, git shows nothing until a whole packet of 64 kB has arrived, so a slow line is silent for longer. */
const PACKET_PATIENCE = 8;
const TICKS_TO_STALL = 20;

/** Runs git with no prompt, and ends it when it stalls or `signal` aborts. */
export function runGit(gitArguments: string[], options: GitOptions): Promise<void> {
  const { workspace, stallMilliseconds, signal } = options;
  signal?.throwIfAborted();
  const child = spawn("git", [...CONFIGURATION.flatMap((setting) => ["-c", setting]), ...gitArguments], {
    cwd: workspace,
    env: gitEnvironment(options),
    stdio: ["ignore", "ignore", "pipe"],
    // Detached, ssh has no terminal on which to prompt, and git's children can be killed together with it.
    detached: process.platform !== "win32",
  });
  const stop = () => endWithChildren(child);

  const output = new GitOutput();
  let printed = 0;
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    printed += text.length;
    output.add(text);
    // When its request for all the files is refused, git before 2.39 goes on to ask for each file by itself.
    if (output.hasFatalError) stop();
  });

  return new Promise((resolve, reject) => {
    let stall: GitError | undefined;
    const watchdog = watchForSilence(
      () => printed + receivedBytes(workspace),
      stallMilliseconds / TICKS_TO_STALL,
      (ticks) => {
        const patience = output.hasAnswered && !output.usesHttp ? PACKET_PATIENCE : 1;
        if (ticks !== patience * TICKS_TO_STALL) return;
        stall = output.stall(patience * stallMilliseconds);
        stop();
      },
    );
    signal?.addEventListener("abort", stop);
    process.on("exit", stop);

    const finish = (error?: unknown) => {
      clearInterval(watchdog);
      signal?.removeEventListener("abort", stop);
      process.off("exit", stop);
      if (error === undefined) resolve();
      else reject(error);
    };
    child.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "ENOENT") finish(new GitError("missing", "git is not installed, or not on PATH"));
      else finish(new GitError("failed", `git did not start (${error.message})`));
    });
    child.on("close", (status, endedBy) => {
      if (signal?.aborted) finish(signal.reason);
      else if (status === 0) finish();
      else finish(stall ?? output.failure(`git ended with ${endedBy ?? `status ${status}`}`));
    });
  });
}

/** The size of the packs in the workspace, finished or not. */
export function receivedBytes(workspace: string): number {
  const packs = join(workspace, "git/objects/pack");
  try {
    const sizes = readdirSync(packs).map((name) => statSync(join(packs, name), { throwIfNoEntry: false })?.size ?? 0);
    return sizes.reduce((sum, size) => sum + size, 0);
  } catch {
    return 0;
  }
}

function gitEnvironment({ workspace, stallMilliseconds, configuration = [] }: GitOptions): NodeJS.ProcessEnv {
  const isInherited = (name: string) => !REPOSITORY_VARIABLES.test(name) && !TRACE_VARIABLES.test(name);
  const quoted = configuration.map((setting) => `'${setting.replaceAll("'", "'\\''")}'`);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
    // This is how git hands `-c` to its own children. Its documented twin, GIT_CONFIG_COUNT, needs git 2.31.
    GIT_CONFIG_PARAMETERS: [process.env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(" ") || undefined,
    GIT_DIR: join(workspace, "git"),
    GIT_WORK_TREE: join(workspace, "files"),
    GIT_DEFAULT_HASH: "sha1",
    GIT_NO_LAZY_FETCH: undefined,
    GIT_TERMINAL_PROMPT: "0",
    GIT_ASKPASS: "",
    SSH_ASKPASS_REQUIRE: "never",
    GCM_INTERACTIVE: "never",
    // These go to the standard error. The HTTP trace grows with each byte, and has the headers of a refusal.
    GIT_TRACE_CURL: "2",
    GIT_TRACE_PACKET: "2",
    GIT_TRACE_BARE: "1",
    // The user's configuration can switch these on too.
    GIT_TRACE2: "0",
    GIT_TRACE2_EVENT: "0",
    GIT_TRACE2_PERF: "0",
    // If this process is killed, git has no watchdog. These make it give up on a stalled download by itself.
    GIT_HTTP_LOW_SPEED_LIMIT: "1",
    GIT_HTTP_LOW_SPEED_TIME: String(Math.ceil((4 * stallMilliseconds) / 1000)),
    LC_ALL: "C",
  };
}

/**
 * Tells at each tick for how many ticks `activity` has not changed. It does not read the clock, so that a suspended
 * machine or a busy event loop does not look like a stall.
 */
function watchForSilence(activity: () => number, tickMilliseconds: number, onTick: (quietTicks: number) => void) {
  let seen = 0;
  let quietTicks = 0;
  return setInterval(() => {
    const now = activity();
    quietTicks = now === seen ? quietTicks + 1 : 0;
    seen = now;
    onTick(quietTicks);
  }, tickMilliseconds);
}

function endWithChildren({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  if (process.platform === "win32") {
    spawn("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" });
    return;
  }
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}
