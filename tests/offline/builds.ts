import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Folder } from "../../src/folder.ts";
import { writeOffline } from "../../src/integration/offline.ts";
import { listFiles } from "../../src/offline/files.ts";
import { CATALOG_PATH, type Catalog, type Entry, partOf, WORKER_PATH } from "../../src/offline/format.ts";
import { LIBRARY, SITE_URL } from "../support/build-site.ts";
import { FIXTURE_MANUALS, FIXTURE_MIRROR, lispref } from "../support/command.ts";

export const catalogOf = (site: string): Catalog => JSON.parse(readFileSync(join(site, CATALOG_PATH), "utf8"));

/** The files of these parts, with the base's, the library's that are saved by default, and the lists themselves. */
export function filesOf(site: string, folders: string[]): Entry[] {
  const { shell, parts } = catalogOf(site);
  const chosen = parts.filter(({ folder }) => ["", "library", ...folders].includes(folder));
  const lists = chosen.map(({ list }) => list);
  const inShell = shell.filter(([path]) => chosen.includes(partOf(parts, path)));
  return [...inShell, ...lists, ...lists.flatMap(([path]) => JSON.parse(readFileSync(join(site, path), "utf8")).files)];
}

function edit(file: string, change: (text: string) => string): void {
  writeFileSync(file, change(readFileSync(file, "utf8")));
}

/** Builds the fixture site again, with “superfluous” reworded and a function added, both in Standard Regexps. */
export async function buildRevised(scratch: string, manuals = FIXTURE_MANUALS): Promise<string> {
  const [mirror, out] = [join(scratch, "mirror"), join(scratch, "revised")];
  cpSync(FIXTURE_MIRROR, mirror, { recursive: true });
  edit(join(mirror, "emacs-30.2/doc/lispref/elisp.texi"), (text) =>
    text
      .replace("superfluous", "gratuitous")
      // As many lines as it replaces, since each later page links to its line of the source.
      .replace(/@multitable.*?@end multitable/s, "@defun zebra-stripes\nThis\nis\nnew.\n@end defun"),
  );
  const flags = [...manuals, "--library", LIBRARY, "--site", SITE_URL, "--out", out];
  await lispref(["build", ...flags], { env: { LISPREF_MIRROR: mirror } });
  return out;
}

/** The same site as it is built after a change to its style sheet, which sets `--restyled`. */
export async function restyle(site: string, out: string): Promise<string> {
  cpSync(site, out, { recursive: true });
  const old = `assets/${readdirSync(join(out, "assets")).find((name) => /^site-.*\.css$/.test(name))}`;
  const renamed = "assets/site-RESTYLED.css";
  writeFileSync(join(out, renamed), `${readFileSync(join(out, old), "utf8")}:root{--restyled:yes}`);
  rmSync(join(out, old));
  for (const name of readdirSync(out, { recursive: true })) {
    if (name.endsWith(".html")) edit(join(out, name), (page) => page.replace(old, renamed));
  }
  await relist(out);
  return out;
}

const roleOf = ({ isOld, isDefault }) => (isOld ? "older-edition" : isDefault ? "reference" : "companion");

/** Lists a site for offline reading again, after its files were edited. */
export async function relist(site: string): Promise<void> {
  const { parts } = catalogOf(site);
  const manuals = parts.filter(({ folder }) => folder && !/\/history$|^library|^examples/.test(folder));
  const [applications] = parts.find((part) => part.extends).list;
  const applicationPages = JSON.parse(readFileSync(join(site, applications), "utf8")).files.map(([path]) => path);
  for (const name of ["offline-data", WORKER_PATH]) rmSync(join(site, name), { recursive: true });
  await writeOffline(
    new Folder(site),
    listFiles(site),
    manuals.map((part) => ({ id: part.folder, label: part.label, role: roleOf(part) })),
    { applicationPages },
  );
}
