import { TexinfoFailure } from "../diagnostics.ts";
import { appendAll, text, trim } from "../inline-list.ts";
import { LIMITS } from "../limits.ts";
import type { CommandSyntax, CommandTable, Parser } from "../parser.ts";
import { plainText } from "../text.ts";
import type { IndexSettings, IndexTerm, Inline } from "../tree.ts";
import { each, from, inline } from "./table.ts";

export function standardIndices(): Map<string, IndexSettings> {
  return new Map(["cp", "fn", "ky", "pg", "tp", "vr"].map((name) => [name, { code: name !== "cp" }]));
}

/** Reads up to the next `@subentry`. Only the first part's sort key counts. */
function readPart(parser: Parser, entry: IndexTerm, isFirst: boolean): Inline[] {
  const first = parser.inline();
  if (parser.next !== "@") return trim(first);
  const runs = [first];
  for (;;) {
    const name = ["sortas", "seeentry", "seealso"].find((command) => parser.takeCommand(command));
    if (!name) break;
    const argument = trim(parser.braced(name));
    runs.push(parser.inline());
    if (name !== "sortas") {
      entry.see = { also: name === "seealso", term: argument };
    } else if (isFirst && runs.length === 2) {
      entry.sortAs = plainText(argument, true);
      const [before = [], after = []] = runs.map((run) => trim(structuredClone(run)));
      entry.idTerm = [...before, text(entry.sortAs), ...after];
    }
  }
  const part: Inline[] = [];
  for (const run of runs) appendAll(part, run);
  return trim(part);
}

function readTerm(parser: Parser, index: string): IndexTerm {
  const entry: IndexTerm = { type: "indexTerm", index, term: [], subentries: [], at: parser.location() };
  entry.term = readPart(parser, entry, true);
  while (parser.takeCommand("subentry")) entry.subentries.push(readPart(parser, entry, false));
  return entry;
}

function indexCommand(index: string): CommandSyntax {
  return inline((parser, name, content) => {
    const entry = parser.nested(() => parser.inFlow("line", () => readTerm(parser, index)));
    if (parser.flow !== "line") parser.endLine();
    // A term is shown only in the index, so what has to stand on this page moves out of it.
    for (const part of entry.term) if (part.type === "anchor" || part.type === "footnote") content.push(part);
    if (entry.term.length > 0) content.push(entry);
    else
      parser.warn("missing-argument", entry.at, `@${name} has no entry`, "Write the entry after it, on the same line.");
  });
}

export const indexCommands: CommandTable = {
  ...from({ cindex: "cp", findex: "fn", kindex: "ky", pindex: "pg", tindex: "tp", vindex: "vr" }, indexCommand),
  ...from({ cpindex: "cp", fnindex: "fn", kyindex: "ky", pgindex: "pg", tpindex: "tp", vrindex: "vr" }, indexCommand),
  subentry: { kind: "part", within: "an index entry" },
  ...each("sortas seeentry seealso", {
    kind: "part",
    within: "an index entry",
    astray(parser, name) {
      parser.warn(
        "misplaced-command",
        parser.location(),
        `@${name} has no effect here`,
        "It belongs directly in an index entry.",
      );
      parser.braced(name);
    },
  }),
  ...each(
    "defindex defcodeindex",
    inline((parser, command) => {
      const at = parser.location();
      const name = parser.rawLine();
      if (!/^[a-zA-Z0-9][\w-]*$/.test(name))
        return parser.error("missing-argument", at, `@${command} needs a name`, "Such as “op”.");
      const { indices } = parser.document;
      if (!indices.has(name) && parser.commands.has(`${name}index`)) {
        return parser.error(
          "redefined-command",
          at,
          `@${name}index is a command already`,
          "Give the index another name.",
        );
      }
      if (indices.set(name, { code: command === "defcodeindex" }).size > LIMITS.indices) {
        throw new TexinfoFailure(
          "too-many-indices",
          at,
          `more than ${LIMITS.indices} indices`,
          "Put the entries in fewer indices.",
        );
      }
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
        return parser.error(
          "unknown-index",
          at,
          `there is no index “${unknown}”`,
          `The indices are ${[...indices.keys()].join(", ")}.`,
        );
      }
      if (source === target || printedIn(target, indices) === source) {
        return parser.warn(
          "index-merge-cycle",
          at,
          `@${command} merges “${source}” into itself`,
          "Remove one of the merges.",
        );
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
