import { execFileSync } from "node:child_process";
import path from "node:path";
import { Failure } from "../../src/failure.ts";
import { Folder } from "../../src/folder.ts";
import { fileAccess } from "../../src/manual/load.ts";
import type { LocatedManual } from "../../src/sources/locate.ts";
import { type Measurement, measure } from "./measure.ts";

export function texi2anyVersion(): string {
  try {
    return execFileSync("texi2any", ["--version"], { encoding: "utf8" }).split("\n")[0] ?? "";
  } catch {
    throw new Failure("The benchmark needs GNU texi2any", "On Debian: apt-get install texinfo");
  }
}

/** The `-I` flags that a manual of the catalog needs when it is built by itself. Its generated files go into `scratch`. */
export function includeFlags({ entry, root }: LocatedManual, scratch: string): string[] {
  const generated = new Folder(path.join(scratch, "generated"));
  for (const [name, text] of Object.entries(entry.generated ?? {})) generated.write(name, text);
  return [...fileAccess(entry, root).folders, generated.path].flatMap((folder) => ["-I", folder]);
}

export function measureTexi2any(manual: LocatedManual, scratch: string): Promise<Measurement> {
  const { entry, root } = manual;
  const flags = [
    "--html",
    "--force",
    "--no-warn",
    ...(entry.ifinfo ? ["--ifinfo"] : []),
    ...includeFlags(manual, scratch),
  ];
  return measure(["texi2any", ...flags, "-o", path.join(scratch, "html"), path.resolve(root, entry.main)]);
}
