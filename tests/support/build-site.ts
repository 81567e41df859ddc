import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FIXTURE_MANUALS, lispref } from "./command.ts";

export const SITE_URL = "https://example.org/manuals/";

export const LIBRARY = join(import.meta.dirname, "../fixtures/emacs-tree");

/** Builds the fixture mirror, the fixture library and the guide once, in every format, for all of tests/site. */
export default async function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), "lispref-site-"));
  await lispref([
    "build",
    ...FIXTURE_MANUALS,
    "--library",
    LIBRARY,
    "--formats",
    "all",
    "--site",
    SITE_URL,
    "--out",
    join(folder, "manuals"),
  ]);
  project.provide("site", join(folder, "manuals"));
  return () => rmSync(folder, { recursive: true, force: true });
}
