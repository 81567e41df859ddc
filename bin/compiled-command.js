// Lispref is compiled to JavaScript when it first runs, and kept in the cache. npm runs no script of a package that it
// installs from a git URL with --ignore-scripts, so it cannot be compiled any sooner.
import { hash } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { utimes } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { cacheFolder } from "../src/cache-folder.js";

const PROJECT = path.resolve(import.meta.dirname, "..");
const SOURCE = path.join(PROJECT, "src");

/** Changes when one of the files does. */
function digestOfFiles(folder, names) {
  const stamps = names.sort().map((name) => {
    const { size, mtimeMs, ino } = statSync(path.resolve(folder, name));
    return [name, size, mtimeMs, ino];
  });
  return hash("sha256", JSON.stringify(stamps)).slice(0, 20);
}

/** Emacs locks a file that is being edited with a link such as `.#main.ts`. */
const isScript = (name) => /^[^.].*\.[jt]s$/.test(name);

const scriptsBelow = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? scriptsBelow(file) : isScript(entry.name) ? file : [];
  });

/** The name of an empty file, which shows that the scripts beside it are as they were compiled. */
const sealOf = (folder) => path.join(folder, `seal-${digestOfFiles(folder, readdirSync(folder).filter(isScript))}`);

/** The dependencies stay where npm put them. */
const dependenciesInPlace = {
  name: "dependencies in place",
  setup: (build) =>
    build.onResolve({ filter: /^[\w@]/ }, ({ kind, path: name }) =>
      kind === "entry-point" ? undefined : { path: import.meta.resolve(name), external: true },
    ),
};

async function compileInto(folder) {
  const { build } = await import("esbuild");
  await build({
    absWorkingDir: SOURCE,
    entryPoints: ["cli/main.ts", "build/worker-main.ts"],
    entryNames: "[name]",
    outdir: folder,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node24",
    define: { "import.meta.dirname": JSON.stringify(SOURCE) },
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    plugins: [dependenciesInPlace],
  });
  writeFileSync(path.join(folder, "package.json"), '{"type": "module"}');
  writeFileSync(sealOf(folder), "");
}

function isSealed(folder) {
  try {
    return statSync(sealOf(folder)).isFile();
  } catch {
    return false;
  }
}

/** The folder of the compiled `main.js`. */
export async function compiledFolder() {
  const version = digestOfFiles(SOURCE, [...scriptsBelow(SOURCE), "../package.json"]);
  const folder = path.join(cacheFolder(process.env), "code/v1", hash("sha256", PROJECT + version).slice(0, 20));
  if (isSealed(folder)) {
    // A build removes the versions that were used longest ago. In a cache that cannot be written, it removes none.
    await utimes(folder, new Date(), new Date()).catch(() => {});
    return folder;
  }
  let draft;
  try {
    mkdirSync(path.dirname(folder), { recursive: true });
    draft = mkdtempSync(`${folder}-`);
  } catch {
    // `lispref check` needs no cache, and a build says what is wrong with it.
    const temporary = mkdtempSync(path.join(tmpdir(), "lispref-"));
    process.on("exit", () => rmSync(temporary, { recursive: true }));
    await compileInto(temporary);
    return temporary;
  }
  try {
    await compileInto(draft);
    if (!isSealed(folder)) rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    // Another run may have finished first.
    if (!isSealed(folder)) throw error;
  }
  return folder;
}
