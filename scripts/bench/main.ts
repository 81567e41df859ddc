/** `npm run bench`: Lispref and texi2any on the same sources. docs/performance.md has the method. */

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import path from "node:path";
import { Failure } from "../../src/failure.ts";
import { fileAccess } from "../../src/manual/load.ts";
import { describeFailure } from "../../src/site/diagnostics.ts";
import { Folder } from "../../src/site/folder.ts";
import { type LocatedManual, locateManuals } from "../../src/site/manuals.ts";
import { PROJECT_ROOT } from "../../src/site/project.ts";
import { catalog } from "../../src/sources/catalog.ts";
import { sourceSettings } from "../../src/sources/settings.ts";
import { enlarge } from "./enlarge.ts";
import { type Measurement, measure, median } from "./measure.ts";

const settings = sourceSettings(process.env, PROJECT_ROOT);
const scratch = mkdtempSync(path.join(tmpdir(), "lispref-bench-"));
const fresh = () => mkdtempSync(path.join(scratch, "run-"));

function texi2anyVersion(): string {
  try {
    return execFileSync("texi2any", ["--version"], { encoding: "utf8" }).split("\n")[0] ?? "";
  } catch {
    throw new Failure("The benchmark needs GNU texi2any", "On Debian: apt-get install texinfo");
  }
}

function texi2any({ entry, root }: LocatedManual): Promise<Measurement> {
  const generated = new Folder(fresh());
  for (const [name, text] of Object.entries(entry.generated ?? {})) generated.write(name, text);
  const includes = [...fileAccess(entry, root).folders, generated.path].map((folder) => `-I${folder}`);
  const flags = ["--html", "--force", "--no-warn", ...(entry.ifinfo ? ["--ifinfo"] : []), ...includes];
  return measure(["texi2any", ...flags, "-o", fresh(), path.resolve(root, entry.main)]);
}

const convert = ({ entry, root }: LocatedManual) =>
  measure([process.execPath, path.join(import.meta.dirname, "convert.ts"), JSON.stringify(entry), root, fresh()]);

const build = (out: string, ...flags: string[]) =>
  measure([process.execPath, path.join(PROJECT_ROOT, "src/cli/main.ts"), "build", "--out", out, ...flags]);

function printRow(work: string, ours: Measurement, against: string, other: Measurement): void {
  const shown = ({ seconds, megabytes }: Measurement) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
  const ratio = other.seconds / ours.seconds;
  const verdict = ratio >= 1 ? `${ratio.toFixed(1)} times as fast` : `${(1 / ratio).toFixed(1)} times the time`;
  console.log(`| ${work} | ${shown(ours)} | ${against}: ${shown(other)} | ${verdict} |`);
}

async function run(): Promise<void> {
  console.log(
    `${texi2anyVersion()}; Node ${process.versions.node}; ${availableParallelism()} cores of ${cpus()[0]?.model}\n`,
  );
  const manuals = await locateManuals(catalog(), { settings });
  const [reference] = manuals as [LocatedManual];
  console.log("| work | Lispref | against | ratio |\n| --- | --- | --- | --- |");

  const converted = await median(5, () => convert(reference));
  printRow("the reference to HTML, unhighlighted", converted, "texi2any", await median(3, () => texi2any(reference)));

  const all = { seconds: 0, megabytes: 0 };
  for (const manual of manuals) {
    const { seconds, megabytes } = await texi2any(manual);
    all.seconds += seconds;
    all.megabytes = Math.max(all.megabytes, megabytes);
  }
  // A build is remembered by its output folder, so a new folder starts from nothing.
  const out = fresh();
  const whole = await build(out);
  printRow("the whole site", whole, `texi2any on the ${manuals.length}`, all);
  printRow("the same again", await build(out), "the first build", whole);

  const [once, tenfold] = [1, 10].map((times): LocatedManual => {
    const main = enlarge(path.join(reference.root, reference.entry.main), fresh(), times);
    return { root: reference.root, entry: { ...reference.entry, main } };
  }) as [LocatedManual, LocatedManual];
  printRow("ten times the reference, to HTML", await median(3, () => convert(tenfold)), "once", converted);

  const generated = new Folder(fresh());
  generated.write("emacsver.texi", reference.entry.generated?.["emacsver.texi"] ?? "");
  const includes = ["-I", generated.path, "-I", path.join(reference.root, "doc/emacs")];
  const site = ({ entry }: LocatedManual) => build(fresh(), "--from", entry.main, ...includes);
  printRow("ten times the reference, as a site", await site(tenfold), "once", await site(once));
}

try {
  await run();
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error(describeFailure(error));
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
