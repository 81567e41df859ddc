import { existsSync } from "node:fs";
import path from "node:path";
import { watchSite } from "../astro/commands.ts";
import { withAstroRoot } from "../astro/root.ts";
import { Failure } from "../failure.ts";
import { Diagnostics, describeFailure } from "../outputs/diagnostics.ts";
import { ownManual } from "../plan/own-manuals.ts";
import { planSite } from "../plan/plan.ts";
import { PROJECT_ROOT } from "../project.ts";
import { locateManuals } from "../sources/locate.ts";
import { sourceSettings } from "../sources/settings.ts";
import { TexinfoFailure } from "../texinfo/diagnostics.ts";
import { announce, build, serve } from "./build-and-serve.ts";
import type { FlagName, Flags } from "./flags.ts";
import { catchInterruptions } from "./interruptions.ts";
import { ownManualOptions, siteOptions } from "./options.ts";
import { progress } from "./progress.ts";
import { checkPort } from "./server.ts";

export interface Command {
  summary: string;
  /** What it takes besides flags. */
  operands?: string;
  flags: FlagName[];
  examples: [line: string, meaning: string][];
  run(flags: Flags): Promise<void>;
}

const DEFAULT_PORT = 4321;
const SOURCE_FLAGS: FlagName[] = ["only", "editions", "emacs", "library", "from", "include", "define"];
const BRAND_FLAGS: FlagName[] = ["title", "logo", "accent", "home", "source-url"];
const SITE_FLAGS: FlagName[] = [...SOURCE_FLAGS, ...BRAND_FLAGS, "site", "strict"];
const settings = sourceSettings(process.env, PROJECT_ROOT);

function portOf(flags: Flags): number {
  const written = flags.last("port") ?? String(DEFAULT_PORT);
  if (!/^\d+$/.test(written) || Number(written) > 65535) {
    throw new Failure(`--port: “${written}” is not a port`, "Give a number from 0 to 65535.");
  }
  return Number(written);
}

const outOf = (flags: Flags) => path.resolve(flags.last("out") ?? "dist");

/** Serves with Astro's dev server until Ctrl-C, from the checkout itself or from a copy in the cache. */
async function watchFrom(flags: Flags, place: "checkout" | "cache"): Promise<void> {
  const signal = catchInterruptions();
  const port = portOf(flags);
  await checkPort(port);
  const plan = await planSite(siteOptions(flags), { settings, progress, signal, fallsBack: true });
  const watch = (root: string) => watchSite({ plan, root, progress }, { port, signal, onListening: announce });
  await (place === "checkout" ? watch(PROJECT_ROOT) : withAstroRoot(settings.cache, plan, watch));
}

const buildCommand: Command = {
  summary: "Build the site",
  flags: ["out", ...SITE_FLAGS, "formats"],
  examples: [
    ["", "every manual and edition, into dist/"],
    ["--only elisp,cl --editions newest", "two manuals, without the past"],
    ["--from magit.texi -I doc --out site", "a manual of your own"],
    ["--from lisp/ --from doc/magit.texi", "a package's reference, with its manual"],
    ["--formats page,epub", "also each manual as one page and as a book"],
    ["--emacs ~/src/emacs", "a checkout as the newest edition"],
  ],
  run: (flags) => build(siteOptions(flags), outOf(flags), { settings, progress, signal: catchInterruptions() }),
};

const serveCommand: Command = {
  summary: "Build the site, and serve it on this machine",
  flags: ["out", ...SITE_FLAGS, "formats", "port", "watch"],
  examples: [
    ["--only elisp --port 8080", "read the reference"],
    ["--watch --from mine.texi", "see your manual change as you write it"],
  ],
  async run(flags) {
    if (flags.has("watch")) {
      if (flags.has("out")) progress.warn(`--watch serves from the cache, and writes nothing to ${flags.last("out")}`);
      if (flags.has("formats")) progress.warn("--watch makes none of the other formats");
      return watchFrom(flags, "cache");
    }
    await serve(siteOptions(flags), outOf(flags), portOf(flags), { settings, progress, signal: catchInterruptions() });
  },
};

const check: Command = {
  summary: "Report the faults of a Texinfo manual, and exit 1 on errors",
  operands: "FILE.texi…",
  flags: ["include", "define", "strict"],
  examples: [["mine.texi -D 'VERSION 1.2'", "prints file:line: message"]],
  async run(flags) {
    const { checkManual } = await import("./check.ts");
    const diagnostics = new Diagnostics(console.log);
    const options = ownManualOptions(flags);
    for (const file of flags.operands) {
      try {
        for (const manual of await locateManuals([ownManual(file, options)], { settings }))
          checkManual(manual, diagnostics.report);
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
  summary: "Run Astro's dev server in the checkout, with these flags",
  flags: [...SITE_FLAGS, "port"],
  examples: [],
  run: (flags) => watchFrom(flags, "checkout"),
};

/** `dev` writes into the project, so only a checkout has it. */
const isCheckout = existsSync(path.join(PROJECT_ROOT, "tests"));

export const COMMANDS = new Map(
  Object.entries({ build: buildCommand, serve: serveCommand, check, ...(isCheckout && { dev }) }),
);
