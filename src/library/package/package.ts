/** The packages that `--from` names. */

import path from "node:path";
import { counted } from "../../counted.ts";
import { Failure } from "../../failure.ts";
import { isFolder } from "../../folder.ts";
import { itemsOf, stringOf } from "../../lisp/datum.ts";
import { readLisp } from "../../lisp/reader.ts";
import type { ListedFile, SourceAccess } from "../file-listing.ts";
import { libraryName } from "../loading.ts";
import { readQuietly } from "../source-text.ts";
import { type LeftOut, ownFilesIn, readPackageFile } from "./own-files.ts";

export interface Package {
  /** The file or folder that `--from` names. */
  named: string;
  name: string;
  version: string | undefined;
  /** The file whose Commentary introduces the package. */
  main: ListedFile;
  files: ListedFile[];
  leftOut: LeftOut[];
}

function filesNamedBy(named: string, access: SourceAccess): ReturnType<typeof ownFilesIn> {
  if (isFolder(named)) return ownFilesIn(named, access);
  const main = readPackageFile(named, path.basename(named), access);
  return { main, files: [main], leftOut: [] };
}

/** A file that is named twice is listed once. Where two packages have the same path, the later one's gets a folder. */
export function listPackages(paths: string[], access: SourceAccess): Package[] {
  const onDisk = new Set<string>();
  const taken = new Set<string>();
  const packages = paths.map((named) => {
    const { main, files: all, leftOut } = filesNamedBy(named, access);
    if (!main) {
      const hint = "Name a package's folder, its .el file, or a manual's .texi file.";
      throw new Failure(
        `--from: ${named} has no .el files of its own`,
        [...listLeftOut(leftOut, named), hint].join("\n"),
      );
    }
    const files = all.filter(({ file }) => !onDisk.has(path.resolve(file)));
    for (const listed of files) {
      const folder = path.basename(path.dirname(path.resolve(listed.file)));
      while (taken.has(listed.path)) listed.path = `${folder}/${listed.path}`;
      taken.add(listed.path);
      onDisk.add(path.resolve(listed.file));
    }
    const descriptor = () => readLisp(readQuietly(main.file.replace(/\.el(\.gz)?$/, "-pkg.el"), access)).data[0];
    const version = main.version ?? stringOf(itemsOf(descriptor())[2]);
    return { named, name: libraryName(main.path), version, main, files, leftOut };
  });
  return packages.map((each) => ({ ...each, leftOut: each.leftOut.filter(({ file }) => !onDisk.has(file)) }));
}

function listLeftOut(leftOut: LeftOut[], folder: string): string[] {
  // A file's name must not steer the terminal.
  const nameOf = ({ file }: LeftOut) => file.slice(folder.length + 1).replace(/\p{Cc}/gu, "?");
  return [...Map.groupBy(leftOut, ({ reason }) => reason)].map(
    ([reason, group]) => `  Left out, as ${reason}: ${group.map(nameOf).join(", ")}`,
  );
}

/** Tells the author what will be published, and what will not. */
export function describeChoice({ named, files, leftOut }: Package): string {
  const lines = [`Taking ${counted(files.length, "Lisp file")} from ${named}`, ...listLeftOut(leftOut, named)];
  if (leftOut.length > 0) lines.push("  To publish such a file, name it with --from.");
  return lines.join("\n");
}
