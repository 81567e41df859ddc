import { on } from "node:events";
import { Worker } from "node:worker_threads";
import { Failure } from "../failure.ts";
import type { Conversion, ConversionJob, Progress } from "./plan.ts";

export type ConversionMessage = { stage: string } | { warning: string } | { failure: string } | { done: Conversion };

/** Runs conversion-worker.ts. */
export async function convertInWorker(
  job: ConversionJob,
  progress: Progress,
  signal: AbortSignal,
): Promise<Conversion> {
  const worker = new Worker(new URL("conversion-worker.ts", import.meta.url), { workerData: job });
  try {
    for await (const [message] of on(worker, "message", { signal, close: ["exit"] }) as AsyncIterable<
      [ConversionMessage]
    >) {
      if ("stage" in message) progress.stage(message.stage);
      else if ("warning" in message) progress.warn(message.warning);
      else if ("failure" in message) throw new Failure(message.failure);
      else return message.done;
    }
    throw new Error("The conversion ended without a result");
  } finally {
    await worker.terminate();
  }
}
