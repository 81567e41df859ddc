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
import { locateSource } from "../../src/sources/locate.ts";
import { type LocatedManual, locateManuals } from "../../src/sources/located.ts";
import { sourceSettings } from "../../src/sources/settings.ts";
import { enlarge } from "./enlarge.ts";
import { type Measurement, measure, median, middleOf } from "./measure.ts";
import { includeFlags, measureTexi2any, texi2anyVersion } from "./texi2any.ts";
import { type Edit, measureWatching } from "./watch.ts";

const { values: flags } = parseArgs({ options: { scale: { type: "boolean" } } });
const scratch = mkdtempSync(path.join(tmpdir(), "lispref-bench-"));
const fresh = () => mkdtempSync(path.join(scratch, "run-"));
const mirror = fresh();

const LISPREF = [process.execPath, path.join(PROJECT_ROOT, "src/cli/main.ts")];
const envFor = (place: string) => ({ LISPREF_MIRROR: mirror, LISPREF_CACHE: path.join(place, "cache") });

/** A build's cache and its output are both in `place`, so a fresh place gives a cold build. */
const build = (place: string, ...args: string[]) =>
  measure([...LISPREF, "build", "--out", path.join(place, "site"), ...args], envFor(place));

const convert = ({ entry, root }: LocatedManual) =>
  measure([process.execPath, path.join(import.meta.dirname, "convert.ts"), JSON.stringify(entry), root, fresh()]);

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
    `${seconds.toFixed(1)} s${megabytes ? `, ${megabytes.toFixed(0)} MB` : ""}`;
  const ratio = (ours.seconds / other.seconds).toFixed(2);
  console.log(`| ${work} | ${shown(ours)} | ${against}: ${shown(other)} | ${ratio} | ${goal} |`);
}

/** The median of three cold builds, and then of three builds after an edit. `beside` runs before each cold one. */
async function benchBuilds(edit: Edit, args: string[], beside?: () => Promise<unknown>) {
  let place = "";
  const cold = await median(3, async () => {
    await beside?.();
    place = fresh();
    return build(place, ...args);
  });
  const unchanged = await build(place, ...args);
  const edited = await median(3, () => {
    edit();
    return build(place, ...args);
  });
  return { cold, unchanged, edited };
}

async function benchWholeSite(manuals: LocatedManual[], edit: Edit): Promise<void> {
  const library = ["--library", await libraryRoot()];
  // The builds with and without the formats take turns, so that a slow spell of the machine hits both.
  const withFormats: Measurement[] = [];
  const whole = await benchBuilds(edit, library, async () =>
    withFormats.push(await build(fresh(), ...library, "--formats", "all")),
  );
  printRow("the whole site with all formats, cold", middleOf(withFormats), "without them", whole.cold, "1.5");

  const all = { seconds: 0, megabytes: 0 };
  for (const manual of manuals) {
    const { seconds, megabytes } = await measureTexi2any(manual, fresh());
    all.seconds += seconds;
    all.megabytes = Math.max(all.megabytes, megabytes);
  }
  const texi2any = `texi2any on the ${manuals.length}`;
  const plain = await benchBuilds(edit, ["--library", "none"]);
  printRow("the manuals, cold", plain.cold, texi2any, all, "0.45; 1.4 GB");
  printRow("the same again", plain.unchanged, "cold", plain.cold, "0.1");
  printRow("after an edit to one node", plain.edited, "cold", plain.cold, "0.33");
  printRow("the manuals and the library, cold", whole.cold, texi2any, all, "0.7; 2 GB");
  printRow("after an edit to one node", whole.edited, "cold", whole.cold, "0.33");
}

async function benchReference(reference: LocatedManual, edit: Edit): Promise<void> {
  const texi2any = await median(3, () => measureTexi2any(reference, fresh()));
  const from = ["--from", path.join(reference.root, reference.entry.main), ...includeFlags(reference, fresh())];
  const times = await measureWatching(
    [...LISPREF, "serve", "--watch", "--port", "0", ...from],
    envFor(fresh()),
    edit,
    5,
  );
  const watching = { seconds: times.sort((a, b) => a - b)[2] ?? Number.NaN, megabytes: 0 };
  printRow("watching the reference: from an edit to its page", watching, "texi2any", texi2any, "0.2");
  printRow(
    "the reference to HTML, unhighlighted",
    await median(5, () => convert(reference)),
    "texi2any",
    texi2any,
    "0.1",
  );
}

async function benchScale(reference: LocatedManual): Promise<void> {
  const [once, tenfold] = [1, 10].map((times): LocatedManual => {
    const main = enlarge(path.join(reference.root, reference.entry.main), fresh(), times);
    return { root: reference.root, entry: { ...reference.entry, main } };
  }) as [LocatedManual, LocatedManual];
  const site = (manual: LocatedManual) => build(fresh(), "--from", manual.entry.main, ...includeFlags(manual, fresh()));
  printRow("ten times the reference, as a site", await site(tenfold), "once", await site(once), "12");
}

async function run(): Promise<void> {
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}`;
  console.log(`${texi2anyVersion()}; Node ${process.versions.node}; ${machine}\n`);
  const manuals = await copySources();
  const [reference] = manuals as [LocatedManual];
  const edit = editorOf(reference);
  console.log("| work | Lispref | against | ratio | goal |\n| --- | --- | --- | --- | --- |");
  await benchWholeSite(manuals, edit);
  await benchReference(reference, edit);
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
