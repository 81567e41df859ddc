/** Builds take turns at one output folder. */

import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Progress } from "../../plan/options.ts";
import { isOwnerGone, ownerName } from "../../sources/workspace.ts";
import { TRANSIENT } from "./marker.ts";

/** A build writes its name into the lock at once, and holds it for seconds. */
const LONGEST_UNSIGNED_MILLISECONDS = 1000;
const LONGEST_HELD_MILLISECONDS = 600_000;

function isAbandoned(lock: string): boolean {
  // Another machine's clock may be ahead.
  const age = Math.abs(Date.now() - statSync(lock).mtimeMs);
  const owner = readFileSync(lock, "utf8");
  if (!/^\d+@./.test(owner)) return age > LONGEST_UNSIGNED_MILLISECONDS;
  return isOwnerGone(owner) || age > LONGEST_HELD_MILLISECONDS;
}

function tryLock(lock: string): boolean {
  try {
    writeFileSync(lock, ownerName(), { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") {
      // On a full disk, the file is made and stays empty.
      rmSync(lock, { force: true });
      throw error;
    }
  }
  try {
    if (!isAbandoned(lock)) return false;
    rmSync(lock);
  } catch (error) {
    // Its owner has just let go.
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  }
  return tryLock(lock);
}

/** Runs `change` once no other build is changing `out`. */
export async function withOutputLock(
  out: string,
  { signal, progress }: { signal: AbortSignal; progress: Progress },
  change: () => void,
): Promise<void> {
  const lock = path.join(out, `${TRANSIENT}lock`);
  signal.throwIfAborted();
  mkdirSync(out, { recursive: true });
  for (let tries = 0; !tryLock(lock); tries++) {
    if (tries === 0) progress.stage(`Waiting for another build to finish. If there is none, delete ${lock}`);
    await setTimeout(100, undefined, { signal });
  }
  try {
    change();
  } finally {
    rmSync(lock, { force: true });
  }
}
