/** The process of one worker. It answers the calls of worker-process.ts. */

import { flushCompileCache } from "node:module";
import { Worker } from "./worker.ts";
import type { Answer, Call } from "./worker-process.ts";

const send = (answer: Answer) => process.send?.(answer);
const worker = new Worker((started) => send({ started }));

process.on("message", async ({ id, method, argument }: Call) => {
  try {
    const result = await worker[method](argument as never);
    // A worker ends by being killed, so Node would not save the code that it has compiled.
    flushCompileCache();
    send({ id, result });
  } catch (error) {
    // An error would lose its own fields, such as `code`, on the way.
    send({ id, error: error as Error, fields: { ...(error as object) } });
  }
});
process.on("disconnect", () => process.exit());
