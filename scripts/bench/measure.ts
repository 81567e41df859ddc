import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";

export interface Measurement {
  seconds: number;
  /** The most that the command and its children held at one time. */
  megabytes: number;
}

const SAMPLE_MILLISECONDS = 250;

async function residentKilobytes(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]);
  const processes = stdout
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const total = (pid: number): number =>
    processes.reduce(
      (sum, [own = 0, parent, size = 0]) => sum + (own === pid ? size : parent === pid ? total(own) : 0),
      0,
    );
  return total(root);
}

/** Runs a command to its end, from a cold start. */
export async function measure(
  [command = "", ...args]: string[],
  env: Record<string, string> = {},
): Promise<Measurement> {
  const start = performance.now();
  const child = spawn(command, args, { env: { ...process.env, ...env }, stdio: ["ignore", "ignore", "pipe"] });
  let errors = "";
  child.stderr.on("data", (chunk) => (errors += chunk));
  let peak = 0;
  const sampler = setInterval(async () => {
    const now = await residentKilobytes(child.pid ?? -1);
    peak = Math.max(peak, now);
  }, SAMPLE_MILLISECONDS);
  const [code] = await once(child, "close").finally(() => clearInterval(sampler));
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${errors.slice(0, 2000)}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: peak / 1024 };
}

export const middleOf = (results: Measurement[]) =>
  results.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(results.length / 2)] as Measurement;

export async function median(runs: number, run: () => Promise<Measurement>): Promise<Measurement> {
  const results: Measurement[] = [];
  while (results.length < runs) results.push(await run());
  return middleOf(results);
}
