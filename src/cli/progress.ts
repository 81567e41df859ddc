import type { Progress } from "../plan/options.ts";

/** Since the command started. */
export const elapsed = () => `${(performance.now() / 1000).toFixed(1)} s`;

/** A line as each stage starts, which a terminal and a log show alike. */
export const progress: Progress = {
  stage: (name) => console.log(`[${elapsed().padStart(6)}] ${name}`),
  warn: (line) => console.error(line),
};
