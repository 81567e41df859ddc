import { afterEach, expect, test, vi } from "vitest";

const { isTTY } = process.stdout;
afterEach(() => {
  process.stdout.isTTY = isTTY;
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** What a long stage and the line after it print. */
async function printedTo(isTerminal) {
  process.stdout.isTTY = isTerminal;
  vi.stubEnv("TERM", "xterm");
  vi.resetModules();
  const { progress } = await import("../../src/cli/progress.ts");
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  progress.stage("Sowing");
  progress.advance?.(1, 4);
  now.mockReturnValue(2000);
  progress.advance?.(2, 4);
  progress.stage("Reaping");
  return write.mock.calls.join("");
}

test("a terminal gets a bar for a stage that takes a while, which the next line replaces", async () => {
  const [first, bar, last] = (await printedTo(true)).split("\r\x1b[K");
  expect([first, last]).toEqual(["[ 0.0 s] Sowing\n", "[ 2.0 s] Reaping\n"]);
  expect(bar).toMatch(/ ━{15}·{15} 50%$/);
});

test("a log gets only the lines", async () => {
  expect(await printedTo(false)).toBe("[ 0.0 s] Sowing\n[ 2.0 s] Reaping\n");
});
