import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { pathsBelow } from "../src/folder.ts";
import { PROJECT } from "./support/command.ts";

/** A folder of src/ imports only from its own line and those above it. "." is the few helpers in src/ itself. */
const LAYERS = [
  ".",
  "sources",
  "texinfo",
  "lisp",
  "manual",
  "library",
  "examples",
  "releases",
  "analysis",
  "html",
  "editions",
  "search",
  "offline",
  "plan",
  "outputs",
  "build",
  "astro",
  "content.config.ts pages layouts components styles client",
  "cli",
].map((line) => line.split(" "));

function layerOf(file: string): number {
  const [top] = file.split("/");
  const layer = LAYERS.findIndex((names) => names.includes(top));
  return layer < 0 && top === file ? 0 : layer;
}

const files = pathsBelow(join(PROJECT, "src"));

test("every folder of src has its place in the order", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
});

test("no file imports from a folder below its own", () => {
  const imports = files.flatMap((file) =>
    [...readFileSync(join(PROJECT, "src", file), "utf8").matchAll(/(?:from |import ?\(?)"(\.\.?\/[^"]+)"/g)].map(
      ([, target]) => [file, posix.join(posix.dirname(file), target)],
    ),
  );
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(([file, target]) => layerOf(target) > layerOf(file))).toEqual([]);
});
