import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { Failure } from "../failure.ts";

const AC_INIT = /^AC_INIT\(\s*\[?(?:GNU )?Emacs\]?\s*,\s*\[?(\d+\.\d[\d.]*)/im;

/** The version of the Emacs checkout or release in `folder`, if it is one. */
export function emacsVersionIn(folder: string): string | undefined {
  try {
    return AC_INIT.exec(readFileSync(path.join(folder, "configure.ac"), "utf8"))?.[1];
  } catch {
    return undefined;
  }
}

/** Checks the folder that `--emacs` names. */
export function readEmacsTree(folder: string): { release: string; local: string } {
  const local = path.resolve(folder);
  const hint = "Name the top folder of a checkout or an unpacked release of Emacs.";
  if (!existsSync(local)) throw new Failure(`--emacs: there is no folder ${folder}`, hint);
  for (const needed of ["configure.ac", "doc/lispref/elisp.texi"]) {
    if (!existsSync(path.join(local, needed))) throw new Failure(`--emacs: ${folder} has no ${needed}`, hint);
  }
  const release = emacsVersionIn(local);
  if (!release) throw new Failure(`--emacs: ${path.join(folder, "configure.ac")} names no version of Emacs`, hint);
  return { release, local };
}
