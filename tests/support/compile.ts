import { Folder } from "../../src/folder.ts";
import { Site } from "../../src/outputs/site.ts";
import { Trace } from "../../src/outputs/task.ts";

/** A site of located manuals, with nothing remembered. */
export function uncachedSite(manuals, url = undefined, library = undefined) {
  const results = new Map();
  const resultOf = (task) => {
    if (!results.has(task.name)) results.set(task.name, task.compute(new Trace()));
    return results.get(task.name);
  };
  return new Site(
    {
      manuals,
      library,
      url,
      brand: { isOwn: false },
      formats: [],
      epoch: process.env.SOURCE_DATE_EPOCH,
      strict: false,
    },
    resultOf,
  );
}

/** Writes the files that `batches` make. */
export async function writeBatches(batches, out: string) {
  const folder = new Folder(out);
  for (const batch of batches) {
    for await (const { path, content } of batch.run(new Trace())) folder.write(path, content);
  }
}
