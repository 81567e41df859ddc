import { cpSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { counted } from "../../counted.ts";
import { Failure } from "../../failure.ts";
import { hashOf } from "../../offline/files.ts";
import { Changes, type NewSite } from "./changes.ts";
import { checkOutputFolder } from "./folder.ts";
import { readMarker, type SiteMarker, TRANSIENT, writeMarker } from "./marker.ts";

const MOST_NAMED = 10;

type Rename = [from: string, to: string];

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
    cpSync(from, to, { recursive: true });
  }
}

function obstruction(files: string[]): Failure {
  const more = files.length > MOST_NAMED ? [`and ${files.length - MOST_NAMED} more`] : [];
  return new Failure(
    [
      `The new site would replace ${counted(files.length, "file")} that you have added, edited or built from:`,
      ...[...files.slice(0, MOST_NAMED), ...more].map((line) => `  ${line}`),
    ].join("\n"),
    "Nothing was changed. Move or delete what is named, or choose another folder with --out.",
  );
}

function renameAllOrNone(renames: Rename[]): void {
  const done: Rename[] = [];
  try {
    for (const [from, to] of renames) {
      // On a disk that ignores case, a name can be taken although no listing has it.
      if (lstatSync(to, { throwIfNoEntry: false })) throw obstruction([to]);
      renameSync(from, to);
      done.push([from, to]);
    }
  } catch (error) {
    for (const [from, to] of done.reverse()) renameSync(to, from);
    throw error;
  }
}

/**
 * Replaces the site in `out` with a finished one. Whatever else is there stays, at any depth. There is no await among
 * the renames, so that no signal is handled halfway.
 */
export function publish(
  site: NewSite & Pick<SiteMarker, "substitutes">,
  out: string,
): Pick<Changes, "adopted" | "spared"> {
  checkOutputFolder(out);
  const [incoming, outgoing] = [path.join(out, `${TRANSIENT}incoming`), path.join(out, `${TRANSIENT}outgoing`)];
  const clean = () => {
    for (const folder of [incoming, outgoing]) rmSync(folder, { recursive: true, force: true });
  };
  clean();
  try {
    mkdirSync(outgoing, { recursive: true });
    const last = readMarker(out) ?? { files: {} };
    // After a publish that failed halfway, the marker lists files that never arrived.
    const isReplaced = (name: string) =>
      last.files[name] !== site.files[name] && hashOf(readFileSync(path.join(out, name))) !== site.files[name];
    if (site.unchanged.some(isReplaced)) {
      throw new Failure(`Another build has changed ${out} meanwhile`, "Build again.");
    }
    const changes = new Changes(out, last, site);
    if (changes.inTheWay.length > 0) throw obstruction(changes.inTheWay.map((name) => path.join(out, name)));
    const files = { ...site.files };
    for (const name of changes.adopted) delete files[name];

    move(site.folder, incoming);
    writeMarker(out, { files, replacing: changes.found, substitutes: last.substitutes });
    renameAllOrNone([
      ...changes.leaving.map((name, index): Rename => [path.join(out, name), path.join(outgoing, String(index))]),
      ...changes.arriving.map((name): Rename => [path.join(incoming, name), path.join(out, name)]),
    ]);
    writeMarker(out, { files, substitutes: site.substitutes });
    return changes;
  } finally {
    clean();
  }
}
