import { once } from "node:events";
import { existsSync } from "node:fs";
import path from "node:path";
import { Diagnostics, describeFailure } from "../outputs/diagnostics.ts";
import { ownManual } from "../plan/own-manuals.ts";
import { planSite } from "../plan/plan.ts";
import { Failure } from "../failure.ts";
import { checkOutputFolder, holdsMoreThan } from "../build/output/folder.ts";
import { PROJECT_ROOT } from "../project.ts";
import { locateManuals } from "../sources/located.ts";
import { sourceSettings } from "../sources/settings.ts";
import { TexinfoFailure } from "../texinfo/diagnostics.ts";
import { buildSite, watchSite } from "../astro/commands.ts";
import { withAstroRoot } from "../astro/root.ts";
import type { FlagName, Flags } from "./flags.ts";
import { catchInterruptions } from "./interruptions.ts";
import { ownManualOptions, siteOptions } from "./options.ts";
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

async function buildFrom(flags: Flags, signal: AbortSignal, fallsBack: boolean): Promise<string> {
  const out = path.resolve(flags.last("out") ?? "dist");
  checkOutputFolder(out);
  const plan = await planSite(siteOptions(flags), { settings, progress, signal, fallsBack });
  // A site that lacks some of its sources is a stopgap, and must not cost the user anything that they have.
  const folder = plan.missing && holdsMoreThan(out, plan) ? path.join(settings.cache, "partial-site") : out;
  if (folder !== out) progress.warn(`${out} holds pages that this site lacks, so it is left as it is.`);
  const outcome = await buildSite(plan, folder, { cache: settings.cache, progress, signal });
  console.log(outcome === "built" ? `Built ${folder} in ${elapsed()}` : `${folder} is up to date`);
  return folder;
}

const announce = (url: string) => console.log(`Serving at ${url} (Ctrl-C stops)`);

/** Serves with Astro's dev server until Ctrl-C, from the checkout itself or from a copy in the cache. */
async function watchFrom(flags: Flags, place: "checkout" | "cache"): Promise<void> {
  const signal = catchInterruptions();
  const port = portOf(flags);
  await checkPort(port);
  const plan = await planSite(siteOptions(flags), { settings, progress, signal, fallsBack: true });
  const watch = (root: string) => watchSite({ plan, root, progress }, { port, signal, onListening: announce });
  await (place === "checkout" ? watch(PROJECT_ROOT) : withAstroRoot(settings.cache, plan, watch));
}

const build: Command = {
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
  run: async (flags) => void (await buildFrom(flags, catchInterruptions(), false)),
};

const serve: Command = {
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
    const signal = catchInterruptions();
    const port = portOf(flags);
    await checkPort(port);
    const server = await serveFolder(await buildFrom(flags, signal, true), { port });
    announce(server.url);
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

export const COMMANDS = new Map(Object.entries({ build, serve, check, ...(isCheckout && { dev }) }));
