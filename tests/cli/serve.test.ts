import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { FIXTURE_MANUALS, startLispref } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

function serve(cwd) {
  const env = { LISPREF_CACHE: join(cwd, "cache") };
  const command = startLispref(["serve", "--port", "0", ...FIXTURE_MANUALS], { cwd, env });
  const stop = () => command.child.kill() && command.finished;
  onTestFinished(stop);
  return { ...command, stop };
}

test("serve opens with the reference alone, and then has the whole site at the same address", async () => {
  const cwd = scratchFolder();
  const first = serve(cwd);
  const [url] = await first.printed(/http:\/\/127\.0\.0\.1:\d+\/(?= )/);
  expect(first.output.stdout).not.toContain("Built ");
  for (const name of ["elisp/Creating-Strings.html", "search/index.js", "pagefind/pagefind-entry.json"]) {
    expect((await fetch(url + name)).status, name).toBe(200);
  }
  await first.printed(/Built /);
  for (const name of ["29/elisp/index.html", "cl/index.html", "offline-data/catalog.json"]) {
    expect((await fetch(url + name)).status, name).toBe(200);
  }
  expect(await (await fetch(url)).text()).not.toContain("still being built");
  await first.stop();
  expect(readdirSync(join(cwd, "cache/work"))).toEqual([]);

  const second = serve(cwd);
  await second.printed(/Serving at/);
  expect(second.output.stdout).toMatch(/is up to date\nServing at/);
});
