import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { addOfflineFiles } from "../../src/build/offline.ts";
import { planOf } from "../../src/client/offline/plan.ts";
import { Folder } from "../../src/folder.ts";
import { hashedFile, hashOf } from "../../src/offline/files.ts";
import {
  CATALOG_PATH,
  type HashedFile,
  LISTS_FOLDER,
  type OfflineCatalog,
  PACKS_FOLDER,
  partOf,
} from "../../src/offline/format.ts";
import { LIBRARY, SITE_URL } from "../support/build-site.ts";
import { FIXTURE_MANUALS, FIXTURE_MIRROR, lispref } from "../support/command.ts";
import { listFiles } from "./list-files.ts";

export const catalogOf = (site: string): OfflineCatalog => JSON.parse(readFileSync(join(site, CATALOG_PATH), "utf8"));

/** The files of these parts, with the base's, the library's that are saved by default, and the lists themselves. */
export function filesOf(site: string, folders: string[]): HashedFile[] {
  const { shell, parts } = catalogOf(site);
  const chosen = parts.filter(({ folder }) => ["", "library", ...folders].includes(folder));
  const lists = chosen.map(({ list }) => list);
  const inShell = shell.filter(([path]) => chosen.includes(partOf(parts, path)));
  return [...inShell, ...lists, ...lists.flatMap(([path]) => JSON.parse(readFileSync(join(site, path), "utf8")).files)];
}

export const isPack = (path: string) => path.startsWith(PACKS_FOLDER);

/** The path of the pack that holds `file`. */
export async function packOf(site: string, file: string): Promise<string> {
  const catalog = catalogOf(site);
  const read = async ([path]) => ({ body: readFileSync(join(site, path)) });
  const plan = await planOf(
    catalog,
    catalog.parts.map(({ folder }) => folder),
    read,
  );
  return [...plan.values()].flatMap(({ packs }) => packs).find(({ files }) => files.some(([path]) => path === file))
    .path;
}

/** The same site with the lists that a release without packs wrote. */
export function withoutPacks(site: string, out: string): string {
  cpSync(site, out, { recursive: true, filter: (file) => !file.endsWith(PACKS_FOLDER) });
  const { format, shell, parts } = catalogOf(site);
  for (const part of parts) {
    const { files } = JSON.parse(readFileSync(join(site, part.list[0]), "utf8"));
    const text = Buffer.from(JSON.stringify({ format, files }));
    part.list = hashedFile(`${LISTS_FOLDER}/${hashOf(text)}.json`, text);
    writeFileSync(join(out, part.list[0]), text);
  }
  const build = hashOf(JSON.stringify([shell, parts]));
  writeFileSync(join(out, CATALOG_PATH), JSON.stringify({ format, build, shell, parts }));
  return out;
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
  rmSync(join(site, "offline-data"), { recursive: true });
  const folder = new Folder(site);
  const staging = {
    files: listFiles(site).map((hashed) => ({ hashed })),
    has: () => false,
    read: (name) => readFileSync(join(site, name)),
    write: (name, content) => folder.write(name, content),
  };
  await addOfflineFiles(staging, {
    manuals: manuals.map((part) => ({ id: part.folder, label: part.label, role: roleOf(part) })),
    savableLibrary: { applicationPages },
  });
}
