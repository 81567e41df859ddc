import { appendAll, trim } from "../inline-list.ts";
import type { Command, CommandTable, Parser } from "../parser.ts";
import { plainText } from "../text.ts";
import type { IndexSettings, IndexTerm, Inline } from "../tree.ts";
import { each, from, inline } from "./table.ts";

export function standardIndices(): Map<string, IndexSettings> {
  return new Map(["cp", "fn", "ky", "pg", "tp", "vr"].map((name) => [name, { code: name !== "cp" }]));
}

function readTerm(parser: Parser, index: string): IndexTerm {
  const entry: IndexTerm = { type: "indexTerm", index, term: [], subentries: [], at: parser.location() };
  let part: Inline[] = entry.term;
  for (;;) {
    appendAll(part, parser.inline());
    const name = parser.commandAhead();
    if (!["subentry", "sortas", "seeentry", "seealso"].includes(name)) break;
    parser.takeCommand(name);
    if (name === "subentry") {
      part = [];
      entry.subentries.push(part);
    } else if (name === "sortas") {
      const key = plainText(parser.braced(name), true);
      if (part === entry.term) entry.sortAs = key;
    } else {
      entry.see = { also: name === "seealso", term: trim(parser.braced(name)) };
    }
  }
  for (const content of [entry.term, ...entry.subentries]) trim(content);
  return entry;
}

function indexCommand(index: string): Command {
  return inline((parser, name, content) => {
    const entry = parser.inFlow("line", () => readTerm(parser, index));
    if (parser.flow !== "line") parser.endLine();
    if (entry.term.length > 0) content.push(entry);
    else parser.error(entry.at, `@${name} has no entry`, "Write the entry after it, on the same line.");
  });
}

export const indexCommands: CommandTable = {
  ...from({ cindex: "cp", findex: "fn", kindex: "ky", pindex: "pg", tindex: "tp", vindex: "vr" }, indexCommand),
  ...from({ cpindex: "cp", fnindex: "fn", kyindex: "ky", pgindex: "pg", tpindex: "tp", vrindex: "vr" }, indexCommand),
  ...each("subentry sortas seeentry seealso", { kind: "part", within: "an index entry" }),
  ...each(
    "defindex defcodeindex",
    inline((parser, command) => {
      const at = parser.location();
      const name = parser.rawLine();
      if (!/^[a-zA-Z0-9][\w-]*$/.test(name)) return parser.error(at, `@${command} needs a name`, "Such as “op”.");
      parser.document.indices.set(name, { code: command === "defcodeindex" });
      parser.commands.set(`${name}index`, indexCommand(name));
    }),
  ),
  ...each(
    "synindex syncodeindex",
    inline((parser, command) => {
      const at = parser.location();
      const { indices } = parser.document;
      const [source = "", target = ""] = parser.rawLine().split(/\s+/);
      const unknown = [source, target].find((name) => !indices.has(name));
      if (unknown !== undefined) {
        return parser.error(at, `there is no index “${unknown}”`, `The indices are ${[...indices.keys()].join(", ")}.`);
      }
      if (printedIn(target, indices) === source) {
        return parser.error(at, `@${command} merges “${source}” into itself`, "Remove one of the merges.");
      }
      indices.set(source, { code: command === "syncodeindex", mergedInto: printedIn(target, indices) });
    }),
  ),
};

/** The index that prints the entries of `index`, after merging. */
export function printedIn(index: string, indices: Map<string, IndexSettings>): string {
  const next = indices.get(index)?.mergedInto;
  return next ? printedIn(next, indices) : index;
}
