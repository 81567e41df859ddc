import { Folder } from "../../src/folder.ts";
import { Site } from "../../src/outputs/site.ts";
import { Trace } from "../../src/outputs/task.ts";

/** The site of a plan, with nothing remembered from another. */
export function siteOfPlan(plan) {
  const results = new Map();
  return new Site(plan, (task) => {
    if (!results.has(task.name)) results.set(task.name, task.compute(new Trace()));
    return results.get(task.name);
  });
}

/** A site of located manuals. */
export function uncachedSite(manuals, url = undefined, library = undefined) {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  return siteOfPlan({ manuals, library, url, brand: { isOwn: false }, formats: [], epoch, strict: false });
}

/** Writes the files that `batches` make. */
export async function writeBatches(batches, out: string) {
  const folder = new Folder(out);
  for (const batch of batches) {
    for await (const { path, content } of batch.run(new Trace())) folder.write(path, content);
  }
}
