/** The formats that are made only when `--formats` asks for them. */

import { Failure } from "../../failure.ts";
import type { FormatName } from "../../plan/formats.ts";
import type { Output } from "../content.ts";
import type { Site } from "../site.ts";
import { CURRENT_MANUALS } from "../site-manual.ts";
import type { Batch, Trace } from "../task.ts";
import { LARGEST_FILE } from "./common/limits.ts";
import type { FormatBatch } from "./common/rendered.ts";

/** Each is loaded only when it is wanted, with its libraries. */
const LOADERS: Record<FormatName, () => Promise<(site: Site) => FormatBatch[]>> = {
  page: async () => (await import("./single-page.ts")).singlePage,
  markdown: async () => (await import("./markdown/index.ts")).markdown,
  epub: async () => (await import("./epub/index.ts")).epub,
  docset: async () => (await import("./docset/index.ts")).docsets,
};

function checkSize(output: Output): Output {
  const bytes = "content" in output ? Buffer.byteLength(output.content) : 0;
  if (bytes <= LARGEST_FILE) return output;
  throw new Error(`${output.path} would have ${(bytes / 2 ** 20).toFixed(1)} MiB, and hosts take at most 25`);
}

/** `work` is what the format was making. */
function blame(format: FormatName, work: string, error: unknown): unknown {
  return new Failure(
    `The format ${format} failed, in the ${work}: ${(error as Error).message}`,
    `The last site is as it was. To build without that format, leave ${format} out of --formats.`,
    { cause: error },
  );
}

function checked(format: FormatName, batch: FormatBatch): FormatBatch {
  async function* run(trace: Trace) {
    try {
      for await (const output of batch.run(trace)) yield checkSize(output);
    } catch (error) {
      throw blame(format, batch.name, error);
    }
  }
  return { ...batch, stage: `Making the format ${format}`, group: CURRENT_MANUALS, run };
}

async function batchesOf(format: FormatName, site: Site): Promise<FormatBatch[]> {
  try {
    return (await LOADERS[format]())(site).map((batch) => checked(format, batch));
  } catch (error) {
    throw blame(format, "preparation", error);
  }
}

/** Manual by manual, so that each is rendered once for all its formats and then forgotten. */
export async function downloadBatches(site: Site): Promise<Batch[]> {
  const batches = (await Promise.all(site.plan.formats.map((format) => batchesOf(format, site)))).flat();
  return [...site.current, undefined].flatMap((manual) => batches.filter((batch) => batch.manual === manual));
}
