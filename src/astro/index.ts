/** The Astro integration. Astro's own commands and Lispref's all make the site through it. */

import path from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroConfig, AstroIntegration, AstroIntegrationLogger, HookParameters } from "astro";
import { AstroError } from "astro/errors";
import { BuildRecord } from "../build/build-record.ts";
import { checkOutputFolder } from "../build/output/folder.ts";
import { Failure } from "../failure.ts";
import { CONTENT_FOLDER } from "../outputs/body.ts";
import type { SiteOptions } from "../plan/options.ts";
import { planSite } from "../plan/plan.ts";
import { PROJECT_ROOT } from "../project.ts";
import { sourceSettings } from "../sources/settings.ts";
import { Build } from "./build.ts";
import { Dev } from "./dev.ts";
import { SESSIONS } from "./loader.ts";
import type { Session } from "./session.ts";

type Setup = HookParameters<"astro:config:setup">;

function configure({ config: { root }, command, updateConfig }: Setup): void {
  updateConfig({
    // The output folder is touched only once the site is whole.
    ...(command === "build" && { outDir: new URL(".astro/out/", root) }),
    cacheDir: new URL(".astro/cache/", root),
    // Every address names a file, so that the site works on any host and from a folder.
    build: { format: "preserve" },
    // The default, "jsx", drops the spaces between inline elements.
    compressHTML: true,
    prerenderConflictBehavior: "error",
    devToolbar: { enabled: false },
    vite: {
      cacheDir: fileURLToPath(new URL(".astro/vite", root)),
      server: { watch: { ignored: [`**/${CONTENT_FOLDER}/**`, "**/dist/**"] } },
    },
  });
}

/** Astro prints its own errors with their hint, and without a stack trace. */
async function explained<Result>(work: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Failure ? Object.assign(new AstroError(error.message, error.hint), { cause: error }) : error;
  }
}

/** `start` gives the session for Astro's command. Those commands that need no content get none. */
export function integrationFor(start: (setup: Setup) => Promise<Session | undefined>): AstroIntegration {
  let session: Session | undefined;
  return {
    name: "lispref",
    hooks: {
      async "astro:config:setup"(setup) {
        // The dev server starts again when its configuration changes.
        await SESSIONS.get(setup.config.root.href)?.close();
        session = await explained(() => start(setup));
        const started = session;
        if (started) {
          const source = { collections: () => explained(() => started.collections()), close: () => started.close() };
          SESSIONS.set(setup.config.root.href, source);
        }
        configure(setup);
      },
      "astro:build:start": (parameters) => session?.hooks["astro:build:start"]?.(parameters),
      "astro:build:done": (parameters) => explained(() => session?.hooks["astro:build:done"]?.(parameters)),
      "astro:server:setup": (parameters) => session?.hooks["astro:server:setup"]?.(parameters),
      "astro:server:done": (parameters) => session?.hooks["astro:server:done"]?.(parameters),
    },
  };
}

async function startSession(options: SiteOptions, config: AstroConfig, isDev: boolean, logger: AstroIntegrationLogger) {
  const settings = sourceSettings(process.env, PROJECT_ROOT);
  const progress = { stage: (name: string) => logger.info(name), warn: (line: string) => logger.warn(line) };
  const [root, out] = [config.root, config.outDir].map((folder) => path.resolve(fileURLToPath(folder))) as [
    string,
    string,
  ];
  if (!isDev) checkOutputFolder(out);
  const plan = await planSite({ site: config.site, ...options }, { settings, progress, fallsBack: isDev });
  if (isDev) return new Dev({ plan, root, progress });
  const record = new BuildRecord(settings.cache, out);
  return new Build({ plan, root, progress, out, record, signal: new AbortController().signal });
}

/** For astro.config.mjs. Without options, it makes the whole site. */
export default function lispref(options: SiteOptions = {}): AstroIntegration {
  return integrationFor(async ({ command, config, logger }) =>
    command === "build" || command === "dev" ? startSession(options, config, command === "dev", logger) : undefined,
  );
}
