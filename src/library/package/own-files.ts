/** Which Lisp files in a folder are the package's own. All that is taken gets published, so nothing else may be. */

import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { isFolder, SITE_MARKER } from "../../folder.ts";
import { entriesOf, LISP, type ListedFile, type SourceAccess } from "../file-listing.ts";
import { packageHeaders } from "../header.ts";
import { libraryName } from "../loading.ts";
import { readQuietly } from "../source-text.ts";
import { ignoreRules } from "./ignore-rules.ts";

export interface PackageFile extends ListedFile {
  version: string | undefined;
  /** Its `URL` header. */
  url: string | undefined;
  isProvided: boolean;
  isTest: boolean;
}

export interface LeftOut {
  /** A file or a folder, where it is on the disk. */
  file: string;
  reason: string;
}

const TESTS = "tests";
const BUNDLED = "another package";
const TEST_FOLDER = /^(tests?|testing|features|specs?)$/;
/** Where package managers and authors keep what others wrote. */
const DEPENDENCY_FOLDER = /^(node_modules|elpa|straight|elpaca|quelpa|el-get|vendor|vendored|(third|3rd)[-_]?party)$/;
/** These may hold the package itself, so only their files' names and headers can tell. */
const LIBRARY_FOLDER = /(^|\/)(libs?|deps|ext|externals?|contrib)\//;
const SOURCE_FOLDER = /^(e?lisp|src|emacs)$/;
const METADATA = /-(pkg|autoloads|loaddefs)\.el(\.gz)?$/;

/** The name alone does not decide: `cider-test.el` is a library that runs tests. */
function isTest(name: string, text: string): boolean {
  if (/(^|[/-])(tests?|spec)(-[^/]*)?\.el$/.test(name))
    return /^\((ert-deftest|describe) |^;;; test-helpers?\.el/m.test(text);
  return text.includes("\n(require 'ert)") && !text.includes("(provide ");
}

export function readPackageFile(file: string, name: string, access: SourceAccess): PackageFile {
  // Its faults are reported when its definitions are read.
  const text = readQuietly(file, access);
  const plain = name.replace(/\.gz$/, "");
  return {
    path: plain,
    file,
    ...packageHeaders(text),
    isProvided: text.includes("(provide "),
    isTest: isTest(plain, text),
  };
}

function reasonForFolder(folder: string): string | undefined {
  const name = path.basename(folder);
  if (TEST_FOLDER.test(name)) return TESTS;
  // A submodule, or a package as package.el installs it.
  const marks = [".git", ...(/-\d/.test(name) ? [`${withoutVersion(name)}-pkg.el`] : [])];
  return DEPENDENCY_FOLDER.test(name) || marks.some((mark) => existsSync(path.join(folder, mark)))
    ? BUNDLED
    : undefined;
}

/** The paths of the Lisp files below `folder`. No link is followed: what it leads to is listed by its own name, or is not the package's. */
function findLisp(folder: string, prefix: string, leftOut: LeftOut[], access: SourceAccess): string[] {
  return entriesOf(folder, access).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    const isDirectory = entry.isSymbolicLink() ? isFolder(file) : entry.isDirectory();
    if (isDirectory ? existsSync(path.join(file, SITE_MARKER)) : !LISP.test(entry.name)) return [];
    const reason = entry.isSymbolicLink() ? "a link" : isDirectory ? reasonForFolder(file) : undefined;
    if (!reason)
      return isDirectory ? findLisp(file, `${prefix}${entry.name}/`, leftOut, access) : [prefix + entry.name];
    leftOut.push({ file: isDirectory ? file + path.sep : file, reason });
    return [];
  });
}

const withoutVersion = (name: string) => name.replace(/-\d[\w.+-]*$/, "");
const firstWord = (file: ListedFile) => libraryName(file.path).split("-")[0];
const depthOf = (file: ListedFile) => file.path.split("/").filter((part) => !SOURCE_FOLDER.test(part)).length;

/** The file that the package is named after. Each of these tests decides only where those before it tie. */
function mainFileAmong(files: PackageFile[], folder: string): PackageFile | undefined {
  const project = withoutVersion(
    path.basename(SOURCE_FOLDER.test(path.basename(folder)) ? path.dirname(folder) : folder),
  );
  const names = [project, project.replace(/^emacs-|[.-](el|emacs|main|master)$/g, "")];
  const families = Map.groupBy(files, firstWord);
  const rankOf = (file: PackageFile) => [
    Number(!names.includes(libraryName(file.path))),
    Number(LIBRARY_FOLDER.test(file.path)),
    Number(!file.isProvided && !file.version),
    depthOf(file),
    -(families.get(firstWord(file))?.length ?? 0),
    Number(!file.version),
    libraryName(file.path).length,
  ];
  const compare = (a: number[], b: number[]) => a.map((each, at) => each - (b[at] ?? 0)).find(Boolean) ?? 0;
  return files.toSorted((a, b) => compare(rankOf(a), rankOf(b)))[0];
}

/** A copy of another package has a version, a name and a home of its own. Without a home to go by, it has a folder of its own. */
function isBundled(file: PackageFile, main: PackageFile): boolean {
  if (!file.version || firstWord(file) === firstWord(main)) return false;
  const homeOf = (url: string) => url.replace(/^\w+:\/\/(www\.)?|(\.git)?\/?$/g, "").toLowerCase();
  if (!file.url || !main.url) return path.dirname(file.path) !== path.dirname(main.path);
  return !homeOf(file.url).startsWith(homeOf(main.url));
}

export function ownFilesIn(folder: string, access: SourceAccess) {
  const leftOut: LeftOut[] = [];
  const isKept = (file: string, reason: string | false | undefined) => {
    if (reason) leftOut.push({ file, reason });
    return !reason;
  };
  const names = findLisp(folder, "", leftOut, access);
  const whoIgnores = ignoreRules(realpathSync(folder), names, access);
  const candidates = names
    .filter((name) => isKept(path.join(folder, name), METADATA.test(name) ? "for package.el" : whoIgnores(name)))
    .map((name) => readPackageFile(path.join(folder, name), name, access))
    .filter(({ file, isTest }) => isKept(file, isTest && TESTS));
  const main = mainFileAmong(candidates, folder);
  // Only the main file of a bundled package has a version, so the others go by their names.
  const familyOf = (file: ListedFile) => `${path.dirname(file.path)} ${firstWord(file)}`;
  const bundled = new Set(candidates.filter((file) => main && isBundled(file, main)).map(familyOf));
  const files = candidates.filter((each) => isKept(each.file, bundled.has(familyOf(each)) && BUNDLED));
  return { main, files, leftOut };
}
