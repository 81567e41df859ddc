/** npm leaves out of the lock file, without a word, an optional package that it cannot get at that moment. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isNodePackage } from "../../bin/suitable-node.js";
import { openVersions, resolve } from "../../scripts/pin.ts";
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

const entryOf = (place, name) => packages[resolve(packages, place, name)];

const runsOn = (entry, platform) =>
  Object.entries(platform).every(([field, value]) => !entry[field] || [entry[field]].flat().includes(value));

const optionalOf = (place) => Object.keys(packages[place].optionalDependencies ?? {});
/** The packages of `place` that each hold a program for one processor. */
const nativeOf = (place) =>
  optionalOf(place)
    .map((name) => entryOf(place, name))
    .filter((entry) => entry?.os && [entry.cpu ?? []].flat().length === 1);
const lackedBy = (place) =>
  PLATFORMS.filter((platform) => runsOn(packages[place], platform))
    .filter((platform) => !nativeOf(place).some((entry) => runsOn(entry, platform)))
    .map(nameOf);

test("every optional package is locked", () => {
  const absent = Object.keys(packages).flatMap((place) => optionalOf(place).filter((name) => !entryOf(place, name)));
  expect(absent).toEqual([]);
});

const withNativeCode = Object.keys(packages).filter((place) => place !== "" && nativeOf(place).length > 0);

test("whatever has native packages has them for macOS, Windows and Linux, on x64 and arm64", () => {
  expect(withNativeCode).toContain("node_modules/esbuild");
  expect(withNativeCode.flatMap((place) => lackedBy(place).map((platform) => `${place}: ${platform}`))).toEqual([]);
});

// `npm run pin` mends what the next three find.
test("Node is installed wherever it can run, and nowhere else", () => {
  expect(lackedBy("")).toEqual(WITHOUT_NODE);
});

test("Node is not installed beside a suitable one, whose place it would take in every script", () => {
  const nodes = optionalOf("").filter(isNodePackage);
  expect(nodes.map((name) => entryOf("", name).engines)).toEqual(Array(5).fill({ node: "<24" }));
});

test("an install without the lock file gets the locked versions, but for those that the docs name", () => {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(PROJECT, "package.json"), "utf8"));
  const pinned = { ...dependencies, ...optionalDependencies };
  const free = [...openVersions(packages)].flatMap(([name, versions]) =>
    versions.filter((version) => version !== pinned[name]).map((version) => `${name} ${version}`),
  );
  expect(free.sort()).toEqual(["css-tree 2.2.1", "entities 4.5.0", "picomatch 2.3.2"]);
  expect(Object.keys(pinned).filter((name) => pinned[name] !== entryOf("", name).version)).toEqual([]);
});

test("no install script but esbuild's can fail an install", () => {
  const scripted = Object.keys(packages).filter(
    (place) => packages[place].hasInstallScript && !packages[place].optional,
  );
  expect(scripted).toEqual(["node_modules/esbuild"]);
});
