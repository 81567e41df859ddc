/** Runs Astro's commands with Lispref's integration. */

import { once } from "node:events";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import type { AstroInlineConfig } from "astro";
import { BuildRecord } from "../build/build-record.ts";
import { Failure } from "../failure.ts";
import type { Progress } from "../plan/options.ts";
import type { SitePlan } from "../plan/plan.ts";
import { PROJECT_ROOT } from "../project.ts";
import { Build } from "./build.ts";
import type { DevOptions } from "./dev.ts";
import { withAstroRoot } from "./root.ts";
import type { Session } from "./session.ts";

type Command = (astro: typeof import("astro"), config: AstroInlineConfig) => Promise<void>;

export interface BuildContext {
  cache: string;
  progress: Progress;
  signal: AbortSignal;
}

const OWN_FOLDERS = { srcDir: path.join(PROJECT_ROOT, "src"), publicDir: path.join(PROJECT_ROOT, "public") };

const aborted = (signal: AbortSignal) => (signal.aborted ? Promise.resolve() : once(signal, "abort"));

/** Astro is loaded only now, so that the session compiles meanwhile. */
async function runAstro(session: Session, root: string, command: Command): Promise<void> {
  // Either would use the network, or write outside the cache.
  Object.assign(process.env, { ASTRO_TELEMETRY_DISABLED: "1", ASTRO_DISABLE_UPDATE_CHECK: "true" });
  const cwd = process.cwd();
  try {
    // Loading Astro blocks this thread, so the first worker is given time to be started.
    await setImmediate();
    const [astro, { integrationFor }] = await Promise.all([import("astro"), import("./index.ts")]);
    // Astro keeps its temporary files below the working folder, whatever its root.
    process.chdir(root);
    await command(astro, {
      root,
      ...OWN_FOLDERS,
      configFile: false,
      integrations: [integrationFor(async () => session)],
    });
  } catch (error) {
    // The integration wraps Lispref's own failures for Astro's sake.
    throw error instanceof Error && error.cause instanceof Failure ? error.cause : error;
  } finally {
    process.chdir(cwd);
    await session.close();
  }
}

/** Builds in the cache, and touches `out` only once the site is whole. */
export async function buildWithAstro(plan: SitePlan, out: string, context: BuildContext): Promise<"built" | "current"> {
  const { cache, progress, signal } = context;
  const record = new BuildRecord(cache, out);
  const current = record.findCurrent(plan);
  for (const warning of current?.warnings ?? []) progress.warn(warning);
  if (current) return "current";

  await withAstroRoot(cache, plan, (root) =>
    runAstro(new Build({ plan, root, out, record, progress, signal }), root, async ({ build }, config) => {
      await Promise.race([build({ ...config, logLevel: "silent" }), aborted(signal)]);
      signal.throwIfAborted();
    }),
  );
  return "built";
}

export interface WatchContext {
  port: number;
  signal: AbortSignal;
  onListening(url: string): void;
}

/** Serves the site, and follows edits to its source, until `signal` stops it. */
export async function watchSite(options: DevOptions, { port, signal, onListening }: WatchContext): Promise<void> {
  const { Dev } = await import("./dev.ts");
  await runAstro(new Dev(options), options.root, async ({ dev }, config) => {
    const host = "127.0.0.1";
    const starting = dev({
      ...config,
      logLevel: "error",
      server: { host, port },
      vite: { server: { strictPort: true } },
    });
    await Promise.race([starting, aborted(signal)]);
    signal.throwIfAborted();
    const server = await starting;
    onListening(`http://${host}:${server.address.port}/`);
    await aborted(signal);
    await server.stop();
  });
}
