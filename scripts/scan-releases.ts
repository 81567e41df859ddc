/** Computes content/releases from git clones of Emacs. See docs/history.md. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { Edition } from "../src/editions/edition.ts";
import { Failure } from "../src/failure.ts";
import type { SymbolKey } from "../src/lisp/namespace.ts";
import { loadManual } from "../src/manual/load.ts";
import { isLispSymbol } from "../src/manual/outline.ts";
import { loadFacts, loadReleases, saveFacts } from "../src/releases/facts.ts";
import { findReleases } from "../src/releases/scan/find-releases.ts";
import { doubtRemovals, scanReleases } from "../src/releases/scan/scan.ts";
import { catalog } from "../src/sources/catalog.ts";
import { locateSource } from "../src/sources/locate.ts";
import { sourceSettings } from "../src/sources/settings.ts";
import { Emacs } from "./examples/emacs.ts";

const LOADING_SECONDS = 900;
const USAGE = "Usage: npm run scan -- [--release VERSION=COMMIT]… [--emacs PROGRAM] [--out FOLDER] CLONE…";
const projectRoot = join(import.meta.dirname, "..");
const committedFacts = join(projectRoot, "content/releases");

function readArguments() {
  const options = {
    release: { type: "string", multiple: true },
    emacs: { type: "string" },
    out: { type: "string", default: committedFacts },
    help: { type: "boolean", short: "h" },
  } as const;
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (cause) {
    throw new Failure((cause as Error).message, USAGE, { cause });
  }
}

/** Releases scanned before keep their commits, so a clone needs no tags for them. */
function pinnedReleases(given: string[]): Map<string, string> {
  const known = existsSync(join(committedFacts, "releases.json")) ? loadReleases(committedFacts) : [];
  const pinned = new Map(known.map(({ version, commit }) => [version, commit]));
  for (const argument of given) {
    const [, version, commit] = /^(\d+\.\d+)=(\S+)$/.exec(argument) ?? [];
    if (!version || !commit) throw new Failure(`--release ${argument} is not VERSION=COMMIT`, USAGE);
    pinned.set(version, commit);
  }
  return pinned;
}

async function manualsOfEmacs(): Promise<Edition[]> {
  const settings = sourceSettings(process.env, projectRoot);
  const manuals: Edition[] = [];
  for (const entry of catalog()) {
    if (entry.product !== "Emacs" || !entry.release || "local" in entry.source) continue;
    const { root } = await locateSource(entry.source, { settings, onProgress: console.error });
    // Faults in a manual's text are the build's to report.
    manuals.push({ release: entry.release, manual: loadManual(entry, root, () => {}) });
  }
  return manuals;
}

async function namesBoundIn(emacs: Emacs): Promise<SymbolKey[]> {
  const outcome = await emacs.evaluate(readFileSync(join(import.meta.dirname, "bound-names.el"), "utf8"));
  if (!("result" in outcome) || !outcome.result) {
    throw new Failure(
      `Emacs ${emacs.release} did not list its names: ${JSON.stringify(outcome)}`,
      "Name another with --emacs.",
    );
  }
  return outcome.result
    .slice(1, -1)
    .split("\\n")
    .filter((line) => /^(function|variable|face) /.test(line)) as SymbolKey[];
}

async function main(): Promise<void> {
  const { values, positionals: clones } = readArguments();
  if (values.help) return console.log(USAGE);
  if (clones.length === 0) throw new Failure("No clone of Emacs was named", USAGE);
  const releases = findReleases(clones, pinnedReleases(values.release ?? []));
  const manuals = await manualsOfEmacs();
  const emacs = values.emacs === undefined ? undefined : new Emacs(values.emacs, LOADING_SECONDS);
  const bound = emacs && (await namesBoundIn(emacs));
  const scanned = scanReleases(releases, manuals, {
    onRelease: (version) => console.error(`Reading Emacs ${version}`),
  });
  if (emacs && bound) {
    const doubted = doubtRemovals(scanned, emacs.release, bound);
    console.log(`Emacs ${emacs.release} has ${doubted.length} names that its source does not show`);
  }
  saveFacts(values.out, scanned);

  const { factsFor } = loadFacts(values.out);
  for (const { manual } of manuals) {
    const symbols = manual.definitions.filter(isLispSymbol);
    const unknown = symbols.filter(({ name, namespace }) => !factsFor(name, namespace)).map(({ name }) => name);
    const rest = unknown.length > 0 ? `; not found: ${unknown.join(" ")}` : "";
    if (symbols.length > 0) console.log(`${manual.id}: ${symbols.length - unknown.length} of ${symbols.length}${rest}`);
  }
}

try {
  await main();
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error([error.message, error.hint].filter(Boolean).join("\n"));
  process.exitCode = 1;
}
