import { isMarker, text, trim } from "../inline-list.ts";
import type { CommandTable, Parser } from "../parser.ts";
import type { Block, DefinitionBlock, Inline, Signature } from "../tree.ts";
import { block, each } from "./table.ts";

type Field = "category" | "className" | "dataType" | "name";

/** Each general form: the words before its arguments, and its index. */
const FORMS: Record<Signature["command"], { fields: Field[]; index?: string }> = {
  deffn: { fields: ["category", "name"], index: "fn" },
  defvr: { fields: ["category", "name"], index: "vr" },
  deftp: { fields: ["category", "name"], index: "tp" },
  deftypefn: { fields: ["category", "dataType", "name"], index: "fn" },
  deftypevr: { fields: ["category", "dataType", "name"], index: "vr" },
  defcv: { fields: ["category", "className", "name"], index: "vr" },
  defop: { fields: ["category", "className", "name"], index: "fn" },
  deftypecv: { fields: ["category", "className", "dataType", "name"], index: "vr" },
  deftypeop: { fields: ["category", "className", "dataType", "name"], index: "fn" },
  defline: { fields: ["category", "name"] },
  deftypeline: { fields: ["category", "dataType", "name"] },
};

/** Forms with their category built in. */
const SHORTHANDS: Record<string, [Signature["command"], string]> = {
  defun: ["deffn", "Function"],
  defmac: ["deffn", "Macro"],
  defspec: ["deffn", "Special Form"],
  defvar: ["defvr", "Variable"],
  defopt: ["defvr", "User Option"],
  deftypefun: ["deftypefn", "Function"],
  deftypevar: ["deftypevr", "Variable"],
  defivar: ["defcv", "Instance Variable"],
  deftypeivar: ["deftypecv", "Instance Variable"],
  defmethod: ["defop", "Method"],
  deftypemethod: ["deftypeop", "Method"],
};

const LINES = ["defline", "deftypeline"];
const BLOCKS = [...Object.keys(FORMS), ...Object.keys(SHORTHANDS)].filter((name) => !LINES.includes(name));
const CONTINUATIONS = BLOCKS.map((name) => `${name}x`);

const SPACE = /(?:[ \t]|@\n)*/y;

function readSignature(parser: Parser, written: string): Signature {
  const [command, category] = SHORTHANDS[written] ?? [written as Signature["command"], undefined];
  const { fields, index } = FORMS[command];
  const at = parser.location();
  const signature: Signature = {
    type: "signature",
    command,
    category: category ? [text(category)] : [],
    className: [],
    dataType: [],
    name: [],
    arguments: [],
    at,
  };
  parser.inFlow("line", () =>
    parser.withBareBraces("grouping", () => {
      for (const field of category ? fields.slice(1) : fields) {
        parser.skip(SPACE);
        signature[field] = trim(parser.next === "{" ? parser.braced("") : parser.inline(" \\t"));
      }
      signature.arguments = trim(parser.inline());
    }),
  );
  parser.endLine();
  if (signature.name.length === 0) {
    parser.warn(
      "missing-argument",
      at,
      `@${written} has no name`,
      `Its line holds: ${fields.slice(category ? 1 : 0).join(", ")}.`,
    );
  } else if (index) {
    signature.term = { type: "indexTerm", index, term: indexedName(signature), subentries: [], at };
    if (written === "defcv") signature.term.idTerm = signature.name;
  }
  return signature;
}

function indexedName({ command, name, className }: Signature): Inline[] {
  if (className.length === 0) return name;
  return [...name, text(command.endsWith("op") ? " on " : " of "), ...className];
}

/** Reads `@defun` and its kin, or `@defblock`. A signature that follows a description starts a definition of its own. */
function readDefinitions(parser: Parser, name: string, blocks: Block[]): void {
  const at = parser.location();
  const isGeneric = name === "defblock";
  const parts = isGeneric ? LINES : CONTINUATIONS;
  if (isGeneric) parser.endLine();
  const signatures = isGeneric ? [] : [readSignature(parser, name)];
  let definition: DefinitionBlock = { type: "definition", signatures, blocks: [] };
  blocks.push(definition);

  parser.environment({ name, parts }, at, () => {
    for (;;) {
      const description = parser.blocks();
      if (definition.blocks.length === 0) definition.blocks = description;
      else for (const part of description) definition.blocks.push(part);
      const part = parser.commandAhead();
      if (!parts.includes(part)) return;
      parser.takeCommand(part);
      if (!description.every(isMarker)) {
        definition = { type: "definition", signatures: [], blocks: [] };
        blocks.push(definition);
      }
      definition.signatures.push(readSignature(parser, isGeneric ? part : part.slice(0, -1)));
    }
  });
}

export const definitionCommands: CommandTable = {
  ...each([...BLOCKS, "defblock"].join(" "), block(readDefinitions)),
  ...each(CONTINUATIONS.join(" "), { kind: "part", within: "a definition" }),
  ...each(LINES.join(" "), { kind: "part", within: "a @defblock" }),
};
