import type { CommandSyntax, CommandTable, Parser } from "../parser.ts";
import type { Block, Inline } from "../tree.ts";

export function inline(parse: (parser: Parser, name: string, content: Inline[]) => void): CommandSyntax {
  return { kind: "inline", parse };
}

export function block(parse: (parser: Parser, name: string, blocks: Block[]) => void): CommandSyntax {
  return { kind: "block", parse };
}

/** The same command under each of several names. */
export function each(names: string, command: CommandSyntax): CommandTable {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, command]));
}

/** One command for each entry of `table`. */
export function from<T>(table: Record<string, T>, make: (value: T) => CommandSyntax): CommandTable {
  return Object.fromEntries(Object.entries(table).map(([name, value]) => [name, make(value)]));
}
