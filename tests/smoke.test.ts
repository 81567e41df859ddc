import { join } from "node:path";
import { expect, test } from "vitest";
import { startHost } from "./offline/host.ts";
import { search, useReaders } from "./offline/reader.ts";
import { LIBRARY } from "./support/build-site.ts";
import { FIXTURE_MANUALS, lispref } from "./support/command.ts";
import { scratchFolder } from "./support/scratch.ts";

const newReader = useReaders();

test("a site is built, read and searched in Chromium, and again from its saved copy", async () => {
  const site = join(scratchFolder(), "site");
  await lispref(["build", ...FIXTURE_MANUALS, "--library", LIBRARY, "--out", site]);
  const host = await startHost(site);
  const reader = await newReader(host.url);
  const readAndSearch = async () => {
    expect(await reader.read("elisp/Standard-Regexps.html")).toContain("superfluous");
    const page = await reader.go("search.html");
    expect((await search(page, "md5"))[0]).toBe("elisp/Checksum_002fHash.html");
    expect(await search(page, "superfluous")).toEqual(["elisp/Standard-Regexps.html"]);
  };

  await readAndSearch();
  await reader.save();
  host.isDown = true;
  await readAndSearch();
  expect(await reader.read("elisp/Creating-Strings.html")).toContain("string-trim");
});
