import { readdirSync, rmSync, statSync } from "node:fs";
import path from "node:path";

/** Keeps the `count` entries of a folder such as `builds/v2` that were used last, and removes the other formats' folders. */
export function keepNewest(folder: string, count: number): void {
  const inside = (parent: string) => readdirSync(parent).map((name) => path.join(parent, name));
  const timeOf = (entry: string) => statSync(entry, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const isOtherFormat = (other: string) => other !== folder && /^v\d+$/.test(path.basename(other));
  const older = inside(folder)
    .map((entry) => ({ entry, time: timeOf(entry) }))
    .sort((a, b) => b.time - a.time)
    .slice(count)
    .map(({ entry }) => entry);
  for (const entry of [...older, ...inside(path.dirname(folder)).filter(isOtherFormat)]) {
    rmSync(entry, { recursive: true, force: true });
  }
}
