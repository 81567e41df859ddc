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

const RUNS = 3;

/** The median time, with the most memory of any run. */
function middleOf(results: Measurement[]): Measurement {
  const times = results.map(({ seconds }) => seconds).sort((a, b) => a - b);
  return {
    seconds: times[times.length >> 1] ?? Number.NaN,
    megabytes: Math.max(...results.map(({ megabytes }) => megabytes)),
  };
}

/** The median of three runs of each. They take turns, so that a slow spell of the machine hits them all. */
export async function medians<Name extends string>(runs: Record<Name, () => Promise<Measurement>>) {
  const results = new Map(Object.keys(runs).map((name) => [name as Name, [] as Measurement[]]));
  for (let round = 0; round < RUNS; round++) {
    for (const [name, measured] of results) measured.push(await runs[name]());
  }
  return Object.fromEntries(results.entries().map(([name, measured]) => [name, middleOf(measured)])) as Record<
    Name,
    Measurement
  >;
}

export const median = async (run: () => Promise<Measurement>) => (await medians({ run })).run;
