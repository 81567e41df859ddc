import path from "node:path";
import { guessLanguage, joinUnspacedLines } from "./cjk.ts";
import { characterCommands } from "./commands/characters.ts";
import { definitionCommands } from "./commands/definitions.ts";
import { environmentCommands } from "./commands/environments.ts";
import { indexCommands, standardIndices } from "./commands/indices.ts";
import { listCommands } from "./commands/lists.ts";
import { markupCommands } from "./commands/markup.ts";
import { menuCommands } from "./commands/menus.ts";
import { structureCommands } from "./commands/structure.ts";
import { type Report, TexinfoFailure } from "./diagnostics.ts";
import type { ExpandedText } from "./expand/expanded-text.ts";
import { Expander } from "./expand/expander.ts";
import { readSource } from "./expand/includes.ts";
import type { ExpandOptions } from "./expand/state.ts";
import { LIMITS, tooLarge } from "./limits.ts";
import { type CommandTable, Parser } from "./parser.ts";
import { expandTexMacros } from "./tex-macros.ts";
import type { Document } from "./tree.ts";

interface ParseOptions extends Omit<ExpandOptions, "folders" | "isCommand"> {
  /** Searched for includes after the main file's own folder, like makeinfo's `-I`. */
  includeFolders?: string[] | undefined;
}

const COMMANDS: CommandTable = {
  ...characterCommands,
  ...definitionCommands,
  ...environmentCommands,
  ...indexCommands,
  ...listCommands,
  ...markupCommands,
  ...menuCommands,
  ...structureCommands,
};

/** Throws a `TexinfoFailure` where reading cannot go on, and reports every other fault. */
export function parseFile(file: string, options: ParseOptions): Document {
  const expander = createExpander([path.dirname(file), ...(options.includeFolders ?? [])], options);
  options.onLookup?.(file);
  const { text, identity } = readSource(expander, file);
  if (!/\S/.test(text))
    throw new TexinfoFailure("empty-file", { file, line: 1 }, "this file is empty", "Name a Texinfo source.");
  return parseExpanded(expander.expandDocument(text, file, identity), expander);
}

/** Like `parseFile`, for text that no file holds. It can include only from `includeFolders`. */
export function parseText(text: string, options: ParseOptions): Document {
  const expander = createExpander(options.includeFolders ?? [], options);
  const file = "text.texi";
  return parseExpanded(expander.expandDocument(expander.decoder.decode(Buffer.from(text), file), file, file), expander);
}

function createExpander(folders: string[], options: ParseOptions): Expander {
  const isCommand = (name: string) => Object.hasOwn(COMMANDS, name);
  return new Expander({ ...options, folders, isCommand, report: limited(options.report) });
}

function limited(report: Report): Report {
  let count = 0;
  return (diagnostic) => {
    if (++count > LIMITS.diagnostics) {
      throw new TexinfoFailure(
        "too-many-faults",
        diagnostic.at,
        `more than ${LIMITS.diagnostics} faults`,
        "Is this file Texinfo?",
      );
    }
    report(diagnostic);
  };
}

function checkDensity(source: ExpandedText): void {
  const { text } = source;
  const counted = /\n|@./g;
  for (let count = 1; counted.test(text); count++) {
    if (count > LIMITS.linesAndCommands)
      throw tooLarge(LIMITS.linesAndCommands, "lines and commands", source.locate(counted.lastIndex - 1));
  }
}

function parseExpanded(source: ExpandedText, expander: Expander): Document {
  checkDensity(source);
  const document: Document = {
    title: [],
    infoName: "",
    language: "",
    description: [],
    copying: [],
    titlePage: [],
    indices: standardIndices(),
    blocks: [],
    files: [...expander.files],
  };
  const parser = new Parser(source, document, COMMANDS, expander.report);
  document.blocks = parser.blocks();
  if (expander.texMacros.size > 0) expandTexMacros(document.blocks, expander.texMacros);
  if (parser.hasCjk) {
    document.language ||= guessLanguage(document);
    for (const blocks of [document.blocks, document.description, document.copying, document.titlePage])
      joinUnspacedLines(blocks, document.language);
  }
  return document;
}
