import { once } from "node:events";
import path from "node:path";
import { Failure } from "../failure.ts";
import { buildSite, developSite } from "../site/build.ts";
import { PROJECT_ROOT } from "../site/project.ts";
import { checkOutputFolder } from "../site/publish.ts";
import { sourceSettings } from "../sources/settings.ts";
import type { FlagName, Flags } from "./flags.ts";
import { planSite } from "./plan.ts";
import { progress, seconds } from "./progress.ts";
import { serveFolder } from "./server.ts";

export interface Command {
  summary: string;
  flags: FlagName[];
  run(flags: Flags, signal: AbortSignal): Promise<void>;
}

const DEFAULT_PORT = 4321;
const SITE_FLAGS: FlagName[] = ["only", "editions", "site", "strict"];
const settings = sourceSettings(process.env, PROJECT_ROOT);

function portOf(flags: Flags): number {
  const written = flags.last("port") ?? String(DEFAULT_PORT);
  if (!/^\d+$/.test(written) || Number(written) > 65535) {
    throw new Failure(`--port: “${written}” is not a port`, "Give a number from 0 to 65535.");
  }
  return Number(written);
}

async function build(flags: Flags, signal: AbortSignal, fallsBack: boolean): Promise<string> {
  const start = performance.now();
  const out = path.resolve(flags.last("out") ?? "dist");
  checkOutputFolder(out);
  const plan = await planSite(flags, { settings, signal, fallsBack });
  await buildSite(plan, out, { cache: settings.cache, progress, signal });
  console.log(`Built ${out} in ${seconds(start)}`);
  return out;
}

export const COMMANDS: Record<string, Command> = {
  build: {
    summary: "Build the site",
    flags: ["out", ...SITE_FLAGS],
    run: async (flags, signal) => void (await build(flags, signal, false)),
  },
  serve: {
    summary: "Build the site, and serve it on this machine",
    flags: ["out", ...SITE_FLAGS, "port"],
    async run(flags, signal) {
      const port = portOf(flags);
      const server = await serveFolder(await build(flags, signal, true), { port });
      console.log(`Serving at ${server.url} (Ctrl-C stops)`);
      await once(signal, "abort");
      await server.close();
    },
  },
  dev: {
    summary: "Convert, then run Astro's dev server (in a checkout)",
    flags: [...SITE_FLAGS, "port"],
    async run(flags, signal) {
      const args = ["--port", String(portOf(flags))];
      const plan = await planSite(flags, { settings, signal, fallsBack: true });
      await developSite(plan, args, { cache: settings.cache, progress, signal });
    },
  },
};
