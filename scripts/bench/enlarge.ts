import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

/** Where a node's name starts: in its own line, an anchor, a reference or a menu. */
const NAME = /@node\s+|@anchor\{|@(?:px|x)?ref\{\s*|^\* (?=[^:\n]+::)|^\* [^:\n]+: +(?=[A-Z])/gm;

/** Copies the reference to `folder`, with its chapters `times` over under new names. Returns the main file. */
export function enlarge(main: string, folder: string, times: number): string {
  cpSync(path.dirname(main), folder, { recursive: true });
  const source = readFileSync(main, "utf8");
  const included = (text: string) => [...text.matchAll(/^@include (\S+)/gm)].map(([, file = ""]) => file);
  const chapters = included(source.slice(source.indexOf("@node Top"))).filter((file) => file !== "index.texi");

  function copyRenamed(file: string, copy: number): string {
    const text = readFileSync(path.join(path.dirname(main), file), "utf8")
      .replace(NAME, `$&Copy ${copy} `)
      .replace(/^@include (\S+)/gm, (_, inner) => copyRenamed(inner, copy));
    writeFileSync(path.join(folder, `${copy}-${file}`), text);
    return `@include ${copy}-${file}`;
  }

  const copies = Array.from({ length: times - 1 }, (_, index) => chapters.map((file) => copyRenamed(file, index + 1)));
  const enlarged = path.join(folder, "enlarged.texi");
  writeFileSync(enlarged, source.replace(/^@include index\.texi/m, `${copies.flat().join("\n")}\n$&`));
  return enlarged;
}
