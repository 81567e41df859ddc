/** The macros that a manual defines for its formulas in `@tex` blocks, as in `\gdef\sign{\hbox{sign}}`. */

import type { Block } from "./tree.ts";
import { walk } from "./walk.ts";

export type TexMacros = Map<string, { parameters: number; body: string }>;

const DEFINITION = /\\(?:gdef|global\s*\\def)\s*(\\[a-zA-Z]+)\s*((?:#\d)*)(?=\{)/g;
/** A macro that programs TeX is no abbreviation for a part of a formula. */
const PROGRAMMING = /\\(?:if[a-z]*|[gex]?def|let|global|catcode|csname|expandafter|setbox)\b|@/;
const TOKEN = /\\[a-zA-Z]+|\\?[\s\S]/g;
const LONGEST_BODY = 1000;
const MOST_CALLS = 200;
const LONGEST_EXPANSION = 10_000;

/** The token at `start`, or the inside of the group there. */
function argumentAt(text: string, start: number): { value: string; end: number } | undefined {
  let depth = 0;
  let opening = start;
  for (const { 0: token, index } of text.slice(start, start + LONGEST_BODY).matchAll(TOKEN)) {
    const end = start + index + token.length;
    if (token === "{" && depth++ === 0) opening = end;
    else if (token === "}" && --depth <= 0) return depth < 0 ? undefined : { value: text.slice(opening, end - 1), end };
    else if (depth === 0 && token.trim()) return { value: token, end };
  }
  return undefined;
}

export function noteTexMacros(source: string, macros: TexMacros): void {
  const block = source.replace(/(?<!\\)%.*/g, "");
  for (const { 0: head, 1: name = "", 2: parameters = "", index } of block.matchAll(DEFINITION)) {
    const body = argumentAt(block, index + head.length)?.value;
    if (body !== undefined && !PROGRAMMING.test(body)) macros.set(name, { parameters: parameters.length / 2, body });
  }
}

/** A formula whose macros never end stays as it is. */
function expanded(formula: string, macros: TexMacros): string {
  const commands = /\\(?:[a-zA-Z]+|[\s\S])/g;
  let text = formula;
  let calls = 0;
  for (let command = commands.exec(text); command; command = commands.exec(text)) {
    const macro = macros.get(command[0]);
    if (!macro) continue;
    const values: string[] = [];
    let end = commands.lastIndex;
    while (values.length < macro.parameters) {
      const argument = argumentAt(text, end);
      if (!argument) return formula;
      values.push(argument.value);
      end = argument.end;
    }
    const body = macro.body.replace(/#(\d)/g, (_, place) => ` ${values[place - 1] ?? ""} `);
    text = `${text.slice(0, command.index)} ${body} ${text.slice(end)}`;
    if (++calls > MOST_CALLS || text.length > LONGEST_EXPANSION) return formula;
    commands.lastIndex = command.index;
  }
  return text;
}

export function expandTexMacros(blocks: Block[], macros: TexMacros): void {
  walk(blocks, (element) => {
    // An example shows its formulas as they were written.
    if (element.type === "example") return false;
    if (element.type !== "math" && element.type !== "displayMath") return true;
    for (const part of element.children) if (part.type === "text") part.value = expanded(part.value, macros);
    return false;
  });
}
