/** The packages that `--from` names. */

import path from "node:path";
import { Failure } from "../failure.ts";
import { itemsOf, stringOf } from "../lisp/datum.ts";
import { readLisp } from "../lisp/reader.ts";
import { type ListedFile, listPackageFiles, type SourceAccess } from "./file-listing.ts";
import { libraryName } from "./loading.ts";
import type { ReadFile } from "./read-files.ts";
import { readBytes } from "./source-text.ts";

export interface ListedPackage {
  /** The file or folder as it was named. */
  named: string;
  files: ListedFile[];
}

export interface Package {
  name: string;
  version: string | undefined;
  /** The paths of its files. The main one, whose Commentary introduces the package, is first. */
  paths: string[];
}

/** A file that is named twice is listed once. Where two packages have the same path, the later one's gets a folder. */
export function listPackages(paths: string[], access: SourceAccess): ListedPackage[] {
  const onDisk = new Set<string>();
  const taken = new Set<string>();
  return paths.map((named) => {
    const all = listPackageFiles(named, access);
    if (all.length === 0)
      throw new Failure(
        `--from: ${named} has no .el files`,
        "Name a package's folder, its .el file, or a manual's .texi file.",
      );
    const files = all.filter(({ file }) => !onDisk.has(path.resolve(file)));
    for (const listed of files) {
      const folder = path.basename(path.dirname(path.resolve(listed.file)));
      while (taken.has(listed.path)) listed.path = `${folder}/${listed.path}`;
      taken.add(listed.path);
      onDisk.add(path.resolve(listed.file));
    }
    return { named, files };
  });
}

export function describePackage(listed: ListedPackage, files: Map<string, ReadFile>, access: SourceAccess): Package {
  const folderName = path.basename(path.resolve(listed.named)).replace(/(-\d[\w.+-]*|\.el(\.gz)?)$/, "");
  const rankOf = (each: string) => {
    const name = libraryName(each);
    if (name === folderName) return 0;
    return (files.get(each)?.header.version ? 1000 : 2000) + name.length;
  };
  const paths = listed.files.map((each) => each.path).filter((each) => files.has(each));
  const [main] = paths.toSorted((a, b) => rankOf(a) - rankOf(b));
  if (main === undefined) return { name: folderName, version: undefined, paths };
  const file = listed.files.find((each) => each.path === main)?.file ?? "";
  return {
    name: libraryName(main),
    version: files.get(main)?.header.version ?? versionInDescriptor(file.replace(/\.el(\.gz)?$/, "-pkg.el"), access),
    paths: [main, ...paths.filter((each) => each !== main)],
  };
}

/** A package need not have a descriptor, so one that is missing is no fault. */
function versionInDescriptor(file: string, { onLookup }: SourceAccess): string | undefined {
  const text = readBytes(file, { onLookup, report: () => {} })?.toString() ?? "";
  return stringOf(itemsOf(readLisp(text).data[0])[2]);
}
