import type { Progress } from "../site/build.ts";

export const seconds = (since: number) => `${((performance.now() - since) / 1000).toFixed(1)} s`;

/** A line as each stage starts, which a terminal and a log show alike. */
export const progress: Progress = {
  async stage(name, work) {
    const start = performance.now();
    console.log(`${name}…`);
    const result = await work();
    if (process.env.LISPREF_TIMINGS) console.log(`${name}: ${seconds(start)}`);
    return result;
  },
  warn: (line) => console.error(line),
};
