/** `npm run bench`: Lispref and texi2any on the same sources. docs/performance.md has the method. */

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { Failure } from "../../src/failure.ts";
import { Folder, pathsBelow } from "../../src/folder.ts";
import { describeFailure } from "../../src/outputs/diagnostics.ts";
import { PROJECT_ROOT } from "../../src/project.ts";
import { catalog, PINNED_LIBRARY } from "../../src/sources/catalog.ts";
import { hasLispSource } from "../../src/sources/library-source.ts";
import { type LocatedManual, locateManuals, locateSource } from "../../src/sources/locate.ts";
import { sourceSettings } from "../../src/sources/settings.ts";
import { enlarge } from "./enlarge.ts";
import { install } from "./installed.ts";
import { type Measurement, measure, medians } from "./measure.ts";
import { type Edit, measureOpening, measureWatching } from "./serving.ts";
import { includeFlags, measureTexi2any, texi2anyVersion } from "./texi2any.ts";

/** The release that an installed command is compared with. */
const RELEASED = "45354e6";

const { values: flags } = parseArgs({ options: { scale: { type: "boolean" } } });
const scratch = mkdtempSync(path.join(tmpdir(), "lispref-bench-"));
const fresh = () => mkdtempSync(path.join(scratch, "run-"));
const mirror = fresh();

const LISPREF = [process.execPath, path.join(PROJECT_ROOT, "bin/lispref.js")];
const envFor = (place: string) => ({ LISPREF_MIRROR: mirror, LISPREF_CACHE: path.join(place, "cache") });

/** A build's cache and its output are both in `place`, so a fresh place gives a cold build. */
const build = (place: string, ...args: string[]) =>
  measure([...LISPREF, "build", "--out", path.join(place, "site"), ...args], envFor(place));

/** Copies the sources into `mirror`, where they can be edited. */
async function copySources(): Promise<LocatedManual[]> {
  const settings = sourceSettings(process.env, PROJECT_ROOT);
  const roots = new Map<string, string>();
  for (const { entry, root } of await locateManuals(catalog(), { settings })) {
    if ("folder" in entry.source) roots.set(entry.source.folder, root);
  }
  for (const [folder, root] of roots) {
    for (const name of pathsBelow(root))
      new Folder(mirror).write(`${folder}/${name}`, readFileSync(path.join(root, name)));
  }
  return locateManuals(catalog(), { settings: { ...settings, mirror } });
}

/** The pinned release's `lisp/` and `src/`, from the mirror if it has them. */
async function libraryRoot(): Promise<string> {
  const settings = sourceSettings(process.env, PROJECT_ROOT);
  const mirrored = settings.mirror && path.join(settings.mirror, PINNED_LIBRARY.source.folder);
  if (mirrored && hasLispSource(mirrored)) return mirrored;
  return (await locateSource(PINNED_LIBRARY.source, { settings: { ...settings, mirror: undefined } })).root;
}

/** Each edit adds a paragraph to one node of the reference, which also moves the lines of the nodes after it. */
function editorOf({ entry, root }: LocatedManual): Edit {
  const file = path.join(root, path.dirname(entry.main), "strings.texi");
  let edits = 0;
  return () => {
    const word = `benchmark${++edits}`;
    const source = readFileSync(file, "utf8");
    const edited = source.replace(/^@section Creating Strings\n/m, `$&\nThis is ${word}.\n`);
    if (edited === source) throw new Failure(`${file} has no section “Creating Strings” to edit`);
    writeFileSync(file, edited);
    return { page: "elisp/Creating-Strings.html", word };
  };
}

function printRow(work: string, ours: Measurement, against: string, other: Measurement, goal: string): void {
  const shown = ({ seconds, megabytes }: Measurement) =>
    `${seconds.toFixed(seconds < 3 ? 2 : 1)} s${megabytes ? `, ${megabytes.toFixed(0)} MB` : ""}`;
  const ratio = (ours.seconds / other.seconds).toFixed(2);
  console.log(`| ${work} | ${shown(ours)} | ${against}: ${shown(other)} | ${ratio} | ${goal} |`);
}

async function measureAllWithTexi2any(manuals: LocatedManual[]): Promise<Measurement> {
  let seconds = 0;
  for (const manual of manuals) seconds += (await measureTexi2any(manual, fresh())).seconds;
  return { seconds, megabytes: 0 };
}

async function benchSite(manuals: LocatedManual[], edit: Edit): Promise<void> {
  const library = ["--library", await libraryRoot()];
  let place = "";
  const cold = (args: string[]) => () => {
    if (place) rmSync(place, { recursive: true });
    place = fresh();
    return build(place, ...args);
  };
  const edited = (args: string[]) => () => {
    edit();
    return build(place, ...args);
  };
  const times = await medians({
    texi2any: () => measureAllWithTexi2any(manuals),
    manuals: cold(["--library", "none"]),
    manualsEdited: edited(["--library", "none"]),
    whole: cold(library),
    wholeEdited: edited(library),
    unchanged: () => build(place, ...library),
    formats: cold([...library, "--formats", "all"]),
    opening: () => measureOpening([...LISPREF, "serve", "--out", fresh(), ...library], envFor(fresh())),
  });
  const texi2any = `texi2any on the ${manuals.length}`;
  printRow("The manuals, cold", times.manuals, texi2any, times.texi2any, "0.35");
  printRow("The same after an edit to one node", times.manualsEdited, "cold", times.manuals, "0.31");
  printRow("The whole site with the library, cold", times.whole, texi2any, times.texi2any, "0.5; 2,000 MB");
  printRow("The same after an edit to one node", times.wholeEdited, "cold", times.whole, "0.31");
  printRow("The same with nothing changed", times.unchanged, "cold", times.whole, "0.1");
  printRow("The whole site with `--formats all`, cold", times.formats, "without them", times.whole, "2,000 MB");
  printRow("`serve`, cold, until the reference can be searched", times.opening, texi2any, times.texi2any, "0.2");
}

async function benchWatching(reference: LocatedManual, edit: Edit): Promise<void> {
  const { texi2any } = await medians({ texi2any: () => measureTexi2any(reference, fresh()) });
  const from = ["--from", path.join(reference.root, reference.entry.main), ...includeFlags(reference, fresh())];
  const watching = await measureWatching([...LISPREF, "serve", "--watch", ...from], envFor(fresh()), edit);
  printRow("Watching the reference: from an edit to its page", watching, "texi2any on it", texi2any, "0.11");
}

async function benchInstalled(): Promise<void> {
  const rebuilds = { current: install(fresh()), released: install(fresh(), RELEASED) };
  for (const firstBuild of Object.values(rebuilds)) await firstBuild();
  const { current, released } = await medians(rebuilds);
  printRow("An installed command, after an edit to a two-node manual", current, RELEASED, released, "0.6");
}

async function benchScale(reference: LocatedManual): Promise<void> {
  const [once, tenfold] = [1, 10].map((times): LocatedManual => {
    const main = enlarge(path.join(reference.root, reference.entry.main), fresh(), times);
    return { root: reference.root, entry: { ...reference.entry, main } };
  }) as [LocatedManual, LocatedManual];
  const site = (manual: LocatedManual) => build(fresh(), "--from", manual.entry.main, ...includeFlags(manual, fresh()));
  printRow("Ten times the reference, as a site", await site(tenfold), "once", await site(once), "12");
}

async function run(): Promise<void> {
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}`;
  console.log(`${texi2anyVersion()}; Node ${process.versions.node}; ${machine}\n`);
  const manuals = await copySources();
  const [reference] = manuals as [LocatedManual];
  const edit = editorOf(reference);
  console.log("| work | Lispref | against | ratio | goal |\n| --- | --- | --- | --- | --- |");
  await benchSite(manuals, edit);
  await benchWatching(reference, edit);
  await benchInstalled();
  if (flags.scale) await benchScale(reference);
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
