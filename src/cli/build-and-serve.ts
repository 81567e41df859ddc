/** `lispref build` and `lispref serve`. */

import { once } from "node:events";
import path from "node:path";
import { buildWithAstro } from "../astro/commands.ts";
import { BuildRecord } from "../build/build-record.ts";
import { checkOutputFolder, holdsMoreThan } from "../build/output/folder.ts";
import type { PlanContext, SiteOptions } from "../plan/options.ts";
import { planSite, type SitePlan } from "../plan/plan.ts";
import { withWorkspace } from "../sources/workspace.ts";
import { elapsed, say } from "./progress.ts";
import { checkPort, type RunningServer, serveFolder } from "./server.ts";

type Context = Pick<PlanContext, "settings" | "progress"> & { signal: AbortSignal };

export const announce = (url: string) => say(`Serving at ${url} (Ctrl-C stops)`);

/** Gives the folder that has the site. */
async function buildPlan(plan: SitePlan, out: string, { settings: { cache }, progress, signal }: Context) {
  // A site that lacks some of its sources is a stopgap, and must not cost the user anything that they have.
  const folder = plan.missing && holdsMoreThan(out, plan) ? path.join(cache, "partial-site") : out;
  if (folder !== out) progress.warn(`${out} holds pages that this site lacks, so it is left as it is.`);
  const outcome = await buildWithAstro(plan, folder, { cache, progress, signal });
  return { folder, report: outcome === "built" ? `Built ${folder} in ${elapsed()}` : `${folder} is up to date` };
}

export async function build(options: SiteOptions, out: string, context: Context): Promise<void> {
  checkOutputFolder(out);
  const plan = await planSite(options, { ...context, fallsBack: false });
  say((await buildPlan(plan, out, context)).report);
}

/** The whole site takes a while the first time, so the newest reference is built alone and served meanwhile. */
export async function serve(options: SiteOptions, out: string, port: number, context: Context): Promise<void> {
  const { settings, progress, signal } = context;
  await checkPort(port);
  checkOutputFolder(out);
  await withWorkspace(settings.cache, async (workspace) => {
    let preview: Promise<RunningServer> | undefined;
    const showPreview = async (plan: SitePlan) => {
      const folder = path.join(workspace, "preview");
      // The whole site's build reports the source's faults.
      await buildWithAstro(plan, folder, { cache: settings.cache, progress: { ...progress, warn() {} }, signal });
      const server = await serveFolder(folder, { port, isPreview: true });
      announce(server.url);
      progress.stage("The reference can be read and searched now. The rest arrives while you read");
      return server;
    };
    const onReference = (plan: SitePlan) => {
      if (new BuildRecord(settings.cache, out).isOfThisVersion) return;
      preview = showPreview(plan);
      // Whatever keeps it from being built is reported by the whole site's build.
      preview.catch(() => {});
    };

    let server: RunningServer | undefined;
    try {
      const planning = planSite(options, { ...context, fallsBack: true, onReference });
      await planning.catch(() => {});
      server = await preview?.catch(() => undefined);
      const { folder, report } = await buildPlan(await planning, out, context);
      server?.showFinished(folder);
      say(report);
      server ??= await serveFolder(folder, { port });
      announce(server.url);
      if (!signal.aborted) await once(signal, "abort");
    } finally {
      await server?.close();
    }
  });
}
