/** Astro's own commands, in a copy of the checkout. */

import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { FIXTURE_MANUALS, PROJECT, startScript } from "../support/command.ts";
import { contentsOf, scratchFolder } from "../support/scratch.ts";

function checkout(options: object): string {
  const root = scratchFolder();
  for (const name of [
    "src",
    "public",
    "content/guide",
    "content/icons",
    "content/releases",
    "package.json",
    "tsconfig.json",
  ]) {
    cpSync(join(PROJECT, name), join(root, name), { recursive: true });
  }
  symlinkSync(join(PROJECT, "node_modules"), join(root, "node_modules"), "junction");
  const config = readFileSync(join(PROJECT, "astro.config.mjs"), "utf8");
  writeFileSync(join(root, "astro.config.mjs"), config.replace("lispref()", `lispref(${JSON.stringify(options)})`));
  return root;
}

function astro(args: string[], cwd: string) {
  const env = { ASTRO_TELEMETRY_DISABLED: "1", ASTRO_DISABLE_UPDATE_CHECK: "true", NO_COLOR: "1" };
  const command = startScript(join(PROJECT, "node_modules/astro/bin/astro.mjs"), args, { cwd, env });
  onTestFinished(async () => {
    command.child.kill();
    await command.finished;
  });
  return command;
}

const serve = async (command: string, root: string) =>
  (await astro([command, "--host", "127.0.0.1", "--port", "0"], root).printed(/http:\/\/127\.0\.0\.1:\d+\//))[0];
const textAt = async (address: string) => (await fetch(address)).text();

test("astro build makes the site that lispref build makes, and astro preview serves it", async () => {
  const root = checkout({ only: ["elisp", "cl", "guide"], editions: ["26", "29"], formats: ["page", "epub"] });
  expect(await astro(["build"], root).finished).toMatchObject({ code: 0, stderr: "" });
  const built = contentsOf(join(root, "dist"));
  expect(existsSync(join(root, "content/compiled/pages/elisp/Creating-Strings.html"))).toBe(true);

  const url = await serve("preview", root);
  for (const name of ["29/elisp/Creating-Strings.html", "pagefind/pagefind-entry.json", "offline-data/catalog.json"]) {
    expect(await textAt(url + name)).toBe(readFileSync(join(root, "dist", name), "utf8"));
  }

  const command = startScript(join(root, "src/cli/main.ts"), ["build", ...FIXTURE_MANUALS, "--formats", "page,epub"], {
    cwd: root,
  });
  expect(await command.finished).toMatchObject({ code: 0, stdout: expect.stringContaining("Built") });
  expect(contentsOf(join(root, "dist"))).toEqual(built);
});

test("a failed astro build says why, and leaves no output folder", async () => {
  const root = checkout({ from: ["mine.texi"] });
  writeFileSync(join(root, "mine.texi"), "@node Top\n@top Mine\n@example\nopen\n");
  const { code, stdout, stderr } = await astro(["build"], root).finished;
  expect(code).toBe(1);
  expect(stdout + stderr).toContain("mine.texi:3: @example is never closed");
  expect(existsSync(join(root, "dist"))).toBe(false);
});

test("astro dev serves the pages and search, and follows edits to a manual, a component and a style", async () => {
  const root = checkout({ only: ["guide"] });
  const url = await serve("dev", root);
  expect(await textAt(`${url}guide/Macros.html`)).toContain("<chapter-tree>");
  expect(await textAt(`${url}search/index.js`)).toContain("Macros");
  expect(JSON.parse(await textAt(`${url}pagefind/pagefind-entry.json`))).toHaveProperty("languages.en");

  for (const [file, before, after, address] of [
    ["content/guide/language.texi", "@node Macros\n", "@node Macros\nSown today.\n", "guide/Macros.html"],
    ["src/components/Pager.astro", "Previous", "Sown yesterday", "guide/Macros.html"],
    ["src/styles/base.css", ".banner {", ".Sown, .banner {", "assets/site.css"],
  ]) {
    writeFileSync(join(root, file), readFileSync(join(root, file), "utf8").replace(before, after));
    await expect.poll(() => textAt(url + address)).toContain(/Sown[ a-z]*/.exec(after)[0]);
  }
});
