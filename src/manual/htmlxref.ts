/** Reads `htmlxref.cnf`, in which an author says where other manuals are on the web. */

import { readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import type { Report } from "../texinfo/diagnostics.ts";
import type { Htmlxref } from "./external.ts";

/** The best first, for a site with a page for each node. Manuals split in any way have a file for every node. */
const SPLITS = ["node", "section", "chapter", "mono"];
/** Variables that double each other could otherwise fill the memory. */
const LONGEST_VALUE = 2000;

/**
 * Where texi2any looks, the first having the last word. Its own installed table is left out, so that a site does not
 * depend on the Texinfo of the machine.
 */
export function htmlxrefFolders(manualFile: string, cwd = process.cwd(), env = process.env): string[] {
  const home = env.HOME || homedir();
  const configurations = [
    env.XDG_CONFIG_HOME || path.join(home, ".config"),
    ...(env.XDG_CONFIG_DIRS?.split(path.delimiter) ?? []),
  ].filter((folder) => path.isAbsolute(folder));
  const folders = [cwd, path.dirname(manualFile), path.join(cwd, ".texinfo")];
  return [...new Set([...folders, ...configurations.map((folder) => path.join(folder, "texinfo"))])];
}

function faultOf(split: string, address: string): string | undefined {
  if (!SPLITS.includes(split)) return `“${split}” is none of ${SPLITS.join(", ")}`;
  const unset = /\$\{\w+\}/.exec(address)?.[0];
  if (unset) return `${unset} is not set above`;
  const isSafe = /^(https?|ftp|file):$/.test(URL.parse(address, "https://relative.invalid")?.protocol ?? "");
  return isSafe ? undefined : `“${address}” is not an address that a page may link to`;
}

/** A line without an address puts the manual beside this one, under the name that texi2any gives its output. */
const addressBeside = (manual: string, split: string) =>
  `../${encodeURIComponent(manual)}${split === "mono" ? ".html" : "_html/"}`;

export function parseHtmlxref(text: string, file: string, report: Report): Htmlxref {
  const variables = new Map<string, string>();
  const expanded = (value: string) =>
    value.replace(/\$\{(\w+)\}/g, (written, name) => variables.get(name) ?? written).slice(0, LONGEST_VALUE);
  const entries: { manual: string; split: string; address: string }[] = [];
  for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
    const line = written.trim();
    if (!line || line.startsWith("#")) continue;
    const [, name, value = ""] = /^(\w+)\s*=\s*(.*)$/.exec(line) ?? [];
    if (name) {
      variables.set(name, expanded(value));
      continue;
    }
    const [manual = "", split = "", prefix = ""] = line.split(/\s+/);
    const address = expanded(prefix) || addressBeside(manual, split);
    const message = faultOf(split, address);
    const hint = "The line is ignored. Write “MANUAL node https://example.org/manual/”.";
    if (message) report({ code: "bad-htmlxref", severity: "warning", message, hint, at: { file, line: index + 1 } });
    else entries.push({ manual, split, address });
  }
  const table: Htmlxref = new Map();
  for (const { manual, split, address } of entries.sort((a, b) => SPLITS.indexOf(a.split) - SPLITS.indexOf(b.split))) {
    if (!table.has(manual))
      table.set(manual, split === "mono" ? { page: address } : { folder: address.replace(/\/*$/, "/") });
  }
  return table;
}

/** A folder that cannot be searched counts as empty. */
function kindOf(name: string): "file" | "folder" | undefined {
  try {
    const stats = statSync(name);
    return stats.isDirectory() ? "folder" : stats.isFile() ? "file" : undefined;
  } catch {
    return undefined;
  }
}

/** `onLookup` is told of each path that is tried, since a new file there changes the site. */
export function readHtmlxref(folders: string[], report: Report, onLookup?: (file: string) => void): Htmlxref {
  const files = folders.flatMap((folder) => {
    const parts = path.join(folder, "htmlxref.d");
    onLookup?.(parts);
    const names = kindOf(parts) === "folder" ? readdirSync(parts).filter((name) => name.endsWith(".cnf")) : [];
    return [path.join(folder, "htmlxref.cnf"), ...names.sort().map((name) => path.join(parts, name))];
  });
  const tables = files.map((file) => {
    onLookup?.(file);
    return kindOf(file) === "file" ? [...parseHtmlxref(readFileSync(file, "utf8"), file, report)] : [];
  });
  return new Map(tables.reverse().flat());
}
