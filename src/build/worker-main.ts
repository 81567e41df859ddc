/** The process of one worker. It answers the calls of worker-process.ts. */

import { Worker } from "./worker.ts";
import type { Answer, Call } from "./worker-process.ts";

const send = (answer: Answer) => process.send?.(answer);
const worker = new Worker((started) => send({ started }));

process.on("message", ({ id, method, argument }: Call) =>
  worker[method](argument as never).then(
    (result) => send({ id, result }),
    // An error would lose its own fields, such as `code`, on the way.
    (error) => send({ id, error, fields: { ...error } }),
  ),
);
process.on("disconnect", () => process.exit());
