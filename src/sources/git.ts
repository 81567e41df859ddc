import { type ChildProcess, spawn } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { GitError, gitErrorOf } from "./git-error.ts";

/** Git gets both in its environment, so they may hold a secret. */
export interface Connection {
  /** Settings such as `name=value`. */
  configuration?: string[];
  variables?: Record<string, string>;
}

export interface GitOptions extends Connection {
  /** An existing folder of our own. Git keeps its repository in `git` and writes files to `files`. */
  workspace: string;
  stallMilliseconds: number;
  /** Set for a command that prints as soon as the host answers. */
  isVerbose?: boolean;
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

/** Git shows nothing until a whole packet of 64 kB has arrived, so a slow line is silent for several stall times. */
const STALLS_PER_PACKET = 8;

/** Runs git with no prompt, and ends it when it stalls or `signal` aborts. */
export function runGit(gitArguments: string[], options: GitOptions): Promise<void> {
  const { workspace, stallMilliseconds, isVerbose, signal } = options;
  signal?.throwIfAborted();
  const child = spawn("git", [...CONFIGURATION.flatMap((setting) => ["-c", setting]), ...gitArguments], {
    cwd: workspace,
    env: gitEnvironment(options),
    stdio: ["ignore", "ignore", "pipe"],
    // Detached, ssh has no terminal on which to prompt, and git's children can be killed together with it.
    detached: process.platform !== "win32",
  });
  const stop = () => endWithChildren(child);

  let printed = "";
  // When its request for all the files is refused, git before 2.39 goes on to ask for each file by itself.
  const hasFailed = () => /^fatal: .*\n/m.test(printed);
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    if (!hasFailed()) printed += text;
    if (hasFailed()) stop();
  });

  return new Promise((resolve, reject) => {
    // Git's own low-speed limit covers neither connecting nor ssh.
    let stall: GitError | undefined;
    let [seen, quietTicks] = [0, 0];
    const watchdog = setInterval(() => {
      const activity = printed.length + receivedBytes(workspace);
      [seen, quietTicks] = [activity, activity === seen ? quietTicks + 1 : 0];
      const isUnanswered = isVerbose && activity === 0;
      if (!isUnanswered && quietTicks < STALLS_PER_PACKET) return;
      const seconds = (quietTicks * stallMilliseconds) / 1000;
      stall ??= new GitError(isUnanswered ? "unreachable" : "broken", `nothing arrived for ${seconds} s`);
      stop();
    }, stallMilliseconds);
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
      else finish(stall ?? gitErrorOf(printed, `git ended with ${endedBy ?? `status ${status}`}`));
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

function gitEnvironment(options: GitOptions): NodeJS.ProcessEnv {
  const { workspace, stallMilliseconds, configuration = [], variables } = options;
  const isInherited = (name: string) => !REPOSITORY_VARIABLES.test(name) && !TRACE_VARIABLES.test(name);
  const quoted = configuration.map((setting) => `'${setting.replaceAll("'", "'\\''")}'`);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
    // This is how git hands `-c` to its own children. Its documented twin, GIT_CONFIG_COUNT, needs git 2.31.
    GIT_CONFIG_PARAMETERS: [process.env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(" ") || undefined,
    ...variables,
    GIT_DIR: join(workspace, "git"),
    GIT_WORK_TREE: join(workspace, "files"),
    GIT_DEFAULT_HASH: "sha1",
    GIT_NO_LAZY_FETCH: undefined,
    GIT_TERMINAL_PROMPT: "0",
    GIT_ASKPASS: "",
    SSH_ASKPASS_REQUIRE: "never",
    GCM_INTERACTIVE: "never",
    // The user's configuration can switch traces on too.
    GIT_TRACE2: "0",
    GIT_TRACE2_EVENT: "0",
    GIT_TRACE2_PERF: "0",
    GIT_HTTP_LOW_SPEED_LIMIT: "1",
    GIT_HTTP_LOW_SPEED_TIME: String(Math.ceil(stallMilliseconds / 1000)),
    LC_ALL: "C",
  };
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
