/**
 * `npm run pin`, after any change to the dependencies. npm reads no lock file when it installs Lispref from a tarball or
 * a git URL. So package.json names the exact version of every package that Lispref needs: its own dependencies, and under
 * `optionalDependencies` theirs, which npm then uses wherever a range allows.
 */

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isNodePackage } from "../bin/suitable-node.js";
import { PROJECT_ROOT } from "../src/project.ts";

type Versions = Record<string, string>;

interface Locked {
  version: string;
  dependencies?: Versions;
  optionalDependencies?: Versions;
  peerDependencies?: Versions;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  cpu?: unknown;
  os?: unknown;
  libc?: string[];
  engines?: Versions;
}

/** By their folders, as the lock file has them. */
type Packages = Record<string, Locked>;

/** The folder in which the package at `place` finds `name`, by Node's rules. */
export function resolve(packages: Packages, place: string, name: string): string | undefined {
  const nested = `${place && `${place}/`}node_modules/${name}`;
  if (packages[nested]) return nested;
  return place ? resolve(packages, place.slice(0, Math.max(0, place.lastIndexOf("/node_modules/"))), name) : undefined;
}

/** Each package that an installed Lispref has and that some range leaves open, with its locked versions, newest first. */
export function openVersions(packages: Packages): Map<string, string[]> {
  const open = new Map<string, Set<string>>();
  const places = new Set([""]);
  for (const place of places) {
    const { dependencies, optionalDependencies, peerDependencies = {}, peerDependenciesMeta } = packages[place] ?? {};
    const peers = Object.entries(peerDependencies).filter(([name]) => !peerDependenciesMeta?.[name]?.optional);
    for (const [name, range] of [
      ...Object.entries({ ...dependencies, ...(place && optionalDependencies) }),
      ...peers,
    ]) {
      const found = resolve(packages, place, name) ?? "";
      const { version = "", cpu } = packages[found] ?? {};
      // A package for one processor needs nothing more, but for the WebAssembly ones, which npm does not install.
      if (!cpu) places.add(found);
      if (range !== version) open.set(name, (open.get(name) ?? new Set()).add(version));
    }
  }
  const newestFirst = (a: string, b: string) => b.localeCompare(a, "en", { numeric: true });
  return new Map(open.entries().map(([name, versions]) => [name, [...versions].sort(newestFirst)]));
}

function edit<Json>(name: string, change: (json: Json) => void): void {
  const file = path.join(PROJECT_ROOT, name);
  const json = JSON.parse(readFileSync(file, "utf8"));
  change(json);
  writeFileSync(file, `${JSON.stringify(json, null, 2)}\n`);
}

function pinManifest(packages: Packages): void {
  edit<Required<Locked>>("package.json", (manifest) => {
    const exact = (name: string) => [name, packages[`node_modules/${name}`]?.version];
    const indirect = openVersions(packages)
      .entries()
      .filter(([name]) => !manifest.dependencies[name])
      .map(([name, [newest]]) => [name, newest]);
    const nodes = Object.keys(manifest.optionalDependencies).filter(isNodePackage).map(exact);
    manifest.dependencies = Object.fromEntries(Object.keys(manifest.dependencies).map(exact));
    manifest.optionalDependencies = Object.fromEntries([...nodes, ...indirect].sort());
  });
}

/** The packages of Node do not say where they are of use. npm believes the lock file, and skips them elsewhere. */
function limitNodePackages({ packages }: { packages: Packages }): void {
  for (const [place, locked] of Object.entries(packages)) {
    if (!isNodePackage(path.basename(place))) continue;
    // Installed beside a suitable Node, this one would run every script in its place.
    locked.engines = { node: "<24" };
    if (locked.os === "linux") locked.libc = ["glibc"];
  }
}

if (import.meta.main) {
  pinManifest(JSON.parse(readFileSync(path.join(PROJECT_ROOT, "package-lock.json"), "utf8")).packages);
  execFileSync("npm", ["install", "--package-lock-only"], { cwd: PROJECT_ROOT, stdio: "inherit" });
  edit("package-lock.json", limitNodePackages);
}
