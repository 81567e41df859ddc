import { once } from "node:events";
import { existsSync } from "node:fs";
import path from "node:path";
import { Failure } from "../failure.ts";
import { buildSite, developSite } from "../site/build.ts";
import { Diagnostics, describeFailure } from "../site/diagnostics.ts";
import { locateManuals } from "../site/manuals.ts";
import { checkOutputFolder, manualsIn } from "../site/output-folder.ts";
import { ownManual } from "../site/own-manuals.ts";
import { PROJECT_ROOT } from "../site/project.ts";
import { sourceSettings } from "../sources/settings.ts";
import { TexinfoFailure } from "../texinfo/diagnostics.ts";
import type { FlagName, Flags } from "./flags.ts";
import { catchInterruptions } from "./interruptions.ts";
import { ownManualOptions, planSite } from "./plan.ts";
import { elapsed, progress } from "./progress.ts";
import { checkPort, serveFolder } from "./server.ts";

export interface Command {
  summary: string;
  /** What it takes besides flags. */
  operands?: string;
  flags: FlagName[];
  examples: [line: string, meaning: string][];
  run(flags: Flags): Promise<void>;
}

const DEFAULT_PORT = 4321;
const SITE_FLAGS: FlagName[] = ["only", "editions", "emacs", "from", "include", "define", "site", "strict"];
const settings = sourceSettings(process.env, PROJECT_ROOT);

function portOf(flags: Flags): number {
  const written = flags.last("port") ?? String(DEFAULT_PORT);
  if (!/^\d+$/.test(written) || Number(written) > 65535) {
    throw new Failure(`--port: “${written}” is not a port`, "Give a number from 0 to 65535.");
  }
  return Number(written);
}

async function buildFrom(flags: Flags, signal: AbortSignal, fallsBack: boolean): Promise<string> {
  const out = path.resolve(flags.last("out") ?? "dist");
  checkOutputFolder(out);
  const plan = await planSite(flags, { settings, signal, fallsBack });
  // The guide is a stopgap, and must not take the place of any other site.
  const folder =
    plan.missing && manualsIn(out).some((id) => id !== "guide") ? path.join(settings.cache, "guide-site") : out;
  const outcome = await buildSite(plan, folder, { cache: settings.cache, progress, signal });
  console.log(outcome === "built" ? `Built ${folder} in ${elapsed()}` : `${folder} is up to date`);
  return folder;
}

const build: Command = {
  summary: "Build the site",
  flags: ["out", ...SITE_FLAGS],
  examples: [
    ["", "every manual and edition, into dist/"],
    ["--only elisp,cl --editions newest", "two manuals, without the past"],
    ["--from magit.texi -I doc --out site", "a manual of your own"],
    ["--emacs ~/src/emacs", "a checkout as the newest edition"],
  ],
  run: async (flags) => void (await buildFrom(flags, catchInterruptions(), false)),
};

const serve: Command = {
  summary: "Build the site, and serve it on this machine",
  flags: ["out", ...SITE_FLAGS, "port"],
  examples: [["--only elisp --port 8080", "read the reference"]],
  async run(flags) {
    const signal = catchInterruptions();
    const port = portOf(flags);
    await checkPort(port);
    const server = await serveFolder(await buildFrom(flags, signal, true), { port });
    console.log(`Serving at ${server.url} (Ctrl-C stops)`);
    if (!signal.aborted) await once(signal, "abort");
    await server.close();
  },
};

const check: Command = {
  summary: "Report the faults of a Texinfo manual, and exit 1 on errors",
  operands: "FILE.texi…",
  flags: ["include", "define", "strict"],
  examples: [["mine.texi -D 'VERSION 1.2'", "prints file:line: message"]],
  async run(flags) {
    const { checkManuals } = await import("../site/check.ts");
    const diagnostics = new Diagnostics(console.log);
    const options = ownManualOptions(flags);
    for (const file of flags.operands) {
      try {
        checkManuals(await locateManuals([ownManual(file, options)], { settings }), diagnostics);
      } catch (error) {
        if (!(error instanceof TexinfoFailure)) throw error;
        console.log(describeFailure(error));
        process.exitCode = 1;
      }
    }
    const { fatal, error, warning } = diagnostics.counts;
    if (fatal + error + (flags.has("strict") ? warning : 0) > 0) process.exitCode = 1;
  },
};

const dev: Command = {
  summary: "Convert, then run Astro's dev server",
  flags: [...SITE_FLAGS, "port"],
  examples: [],
  async run(flags) {
    const signal = catchInterruptions();
    const args = ["--port", String(portOf(flags))];
    const plan = await planSite(flags, { settings, signal, fallsBack: true });
    await developSite(plan, args, { cache: settings.cache, progress, signal });
  },
};

/** `dev` writes into the project, so only a checkout has it. */
const isCheckout = existsSync(path.join(PROJECT_ROOT, "tests"));

export const COMMANDS = new Map(Object.entries({ build, serve, check, ...(isCheckout && { dev }) }));
