/** npm leaves out of the lock file, without a word, an optional package that it cannot get at that moment. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PROJECT } from "../support/command.ts";

const { packages } = JSON.parse(readFileSync(join(PROJECT, "package-lock.json"), "utf8"));

const PLATFORMS = ["x64", "arm64"].flatMap((cpu) => [
  { os: "darwin", cpu },
  { os: "win32", cpu },
  { os: "linux", cpu, libc: "glibc" },
  { os: "linux", cpu, libc: "musl" },
]);
const nameOf = (platform) => Object.values(platform).join(" ");

/** Node 24 is not on npm for these, so their users bring their own. */
const WITHOUT_NODE = ["linux x64 musl", "win32 arm64", "linux arm64 musl"];

/** The entry that the package at `place` gets for `name`, by Node's rules. */
function resolve(place, name) {
  const found = packages[`${place && `${place}/`}node_modules/${name}`];
  if (found || place === "") return found;
  return resolve(place.slice(0, Math.max(0, place.lastIndexOf("/node_modules/"))), name);
}

const runsOn = (entry, platform) =>
  Object.entries(platform).every(([field, value]) => !entry[field] || [entry[field]].flat().includes(value));

const optionalOf = (place) => Object.keys(packages[place].optionalDependencies ?? {});
/** The packages of `place` that each hold a program for one processor. */
const nativeOf = (place) =>
  optionalOf(place)
    .map((name) => resolve(place, name))
    .filter((entry) => entry?.os && [entry.cpu ?? []].flat().length === 1);
const lackedBy = (place) =>
  PLATFORMS.filter((platform) => runsOn(packages[place], platform))
    .filter((platform) => !nativeOf(place).some((entry) => runsOn(entry, platform)))
    .map(nameOf);

test("every optional package is locked", () => {
  const absent = Object.keys(packages).flatMap((place) => optionalOf(place).filter((name) => !resolve(place, name)));
  expect(absent).toEqual([]);
});

const withNativeCode = Object.keys(packages).filter((place) => place !== "" && nativeOf(place).length > 0);

test("whatever has native packages has them for macOS, Windows and Linux, on x64 and arm64", () => {
  expect(withNativeCode).toContain("node_modules/esbuild");
  expect(withNativeCode.flatMap((place) => lackedBy(place).map((platform) => `${place}: ${platform}`))).toEqual([]);
});

// The packages of Node for Linux do not say that they need glibc, so `"libc": ["glibc"]` is added to their entries by
// hand after an update. Without it, Alpine would get a `node` that cannot run, ahead of its own on the search path.
test("Node is installed wherever it can run, and nowhere else", () => {
  expect(lackedBy("")).toEqual(WITHOUT_NODE);
});

test("no install script but esbuild's can fail an install", () => {
  const scripted = Object.keys(packages).filter(
    (place) => packages[place].hasInstallScript && !packages[place].optional,
  );
  expect(scripted).toEqual(["node_modules/esbuild"]);
});
