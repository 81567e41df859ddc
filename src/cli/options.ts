/** From flags to the options of a site. */

import { existsSync, statSync } from "node:fs";
import path from "node:path";
import type { SiteOptions } from "../plan/options.ts";
import type { OwnManualOptions } from "../plan/own-manuals.ts";
import type { Flags } from "./flags.ts";
import { progress } from "./progress.ts";

/** `-I` and `-D`, as makeinfo reads them. */
export function ownManualOptions(flags: Flags): OwnManualOptions {
  const includeFolders = flags
    .all("include")
    .flatMap((list) => (existsSync(list) ? list : list.split(path.delimiter).filter(Boolean)));
  for (const folder of includeFolders) {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      progress.warn(`warning: -I ${folder} is not a folder`);
  }
  const values = flags.all("define").map((definition) => {
    const [, name = "", value = "1"] = /^\s*(\S*)(?:\s+(.*\S))?/s.exec(definition) ?? [];
    return [name, value];
  });
  return { includeFolders, flags: Object.fromEntries(values) };
}

export function siteOptions(flags: Flags): SiteOptions {
  return {
    only: flags.list("only"),
    editions: flags.list("editions"),
    emacs: flags.last("emacs"),
    library: flags.last("library"),
    from: flags.has("from") ? flags.all("from") : undefined,
    formats: flags.list("formats"),
    site: flags.last("site"),
    title: flags.last("title"),
    logo: flags.last("logo"),
    accent: flags.last("accent"),
    home: flags.last("home"),
    sourceUrl: flags.last("source-url"),
    strict: flags.has("strict"),
    ...((flags.has("include") || flags.has("define")) && ownManualOptions(flags)),
  };
}
