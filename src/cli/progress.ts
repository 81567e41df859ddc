import type { Progress } from "../plan/options.ts";

const REDRAW_MILLISECONDS = 100;
const BAR_LENGTH = 30;
const CLEAR_LINE = "\r\x1b[K";

/** Since the command started. */
export const elapsed = () => `${(performance.now() / 1000).toFixed(1)} s`;

let isBarShown = false;
/** Work that ends soon after a line is printed gets no bar. */
let nextDraw = 0;

/** Prints a line in place of the bar. */
export function say(line: string, stream: NodeJS.WriteStream = process.stdout): void {
  if (isBarShown) process.stdout.write(CLEAR_LINE);
  isBarShown = false;
  nextDraw = performance.now() + 3 * REDRAW_MILLISECONDS;
  stream.write(`${line}\n`);
}

function drawBar(done: number, all: number): void {
  if (done < all && performance.now() < nextDraw) return;
  nextDraw = performance.now() + REDRAW_MILLISECONDS;
  const bar = "━".repeat(Math.floor((BAR_LENGTH * done) / all)).padEnd(BAR_LENGTH, "·");
  isBarShown = done < all;
  process.stdout.write(
    CLEAR_LINE + (isBarShown ? `[${elapsed().padStart(6)}] ${bar} ${Math.floor((100 * done) / all)}%` : ""),
  );
}

/** A line as each stage starts. On a terminal, a bar below it shows how far the stage has come. */
export const progress: Progress = {
  stage: (name) => say(`[${elapsed().padStart(6)}] ${name}`),
  advance: process.stdout.isTTY && process.env.TERM !== "dumb" ? drawBar : undefined,
  warn: (line) => say(line, process.stderr),
};
