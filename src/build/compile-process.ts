/** The process that compiles. Ctrl-C then works at once, and its memory is free before Astro renders. */

import { flushCompileCache } from "node:module";
import type { Models } from "../outputs/parsed-source.ts";
import { type CompileJob, compileSite } from "./compile-site.ts";

flushCompileCache();

/** While watching, a run after an edit parses only the manual that changed. */
const models: Models = new Map();
let latest = { stop: new AbortController(), finished: Promise.resolve() };

// Each message asks for a run, which takes the place of the one under way.
process.on("message", ({ run, job }: { run: number; job: CompileJob }) => {
  latest.stop.abort();
  const stop = new AbortController();
  const finished = latest.finished.then(async () => {
    if (!stop.signal.aborted) await compileSite(job, models, (event) => send({ run, event }), stop.signal);
  });
  latest = { stop, finished: finished.catch((error) => send({ run, error, fields: { ...error } })) };
});
process.on("disconnect", () => process.exit());

/** A long message is written in pieces, and only while this process is idle. */
function send(message: object): Promise<void> {
  return new Promise((sent) => process.send?.(message, () => sent()));
}
