import { TexinfoFailure } from "../diagnostics.ts";
import { LIMITS } from "../limits.ts";
import type { Location } from "../tree.ts";
import { explosion, type Input } from "./input.ts";
import type { DirectiveHandler, ExpanderState, Macro } from "./state.ts";

const HEADER = /^\s*([a-zA-Z0-9][\w-]*)\s*(?:\{([^}]*)\})?/;

const define: DirectiveHandler = (expander, command, at) => {
  const header = HEADER.exec(expander.input.takeLine());
  const body = expander.input.takeBlock(command, at, new RegExp(`^[ \\t]*@${command}\\s`));
  expander.output.dropLine(at);
  if (!header?.[1])
    return expander.error("missing-argument", at, `@${command} needs a name`, `Write “@${command} name {parameters}”.`);
  const parameters = (header[2] ?? "").split(",").flatMap((parameter) => parameter.trim() || []);
  const name = header[1];
  const calls = command === "macro" ? [...body.matchAll(/@(@|[\w-]+)/g)] : [];
  const namesItself = calls.some((call) => call[1] === name);
  expander.macros.set(name, { command, parameters, body: body.replace(/\n$/, ""), namesItself });
};

export const macroDirectives: Record<string, DirectiveHandler> = {
  macro: define,
  rmacro: define,
  linemacro: define,
  unmacro(expander, _, at) {
    expander.macros.delete(expander.takeArgument(at));
  },
  alias(expander, _, at) {
    const [, name, existing] = /^([\w-]+)\s*=\s*([\w-]+)$/.exec(expander.takeArgument(at)) ?? [];
    if (name && existing) expander.aliases.set(name, expander.aliases.get(existing) ?? existing);
    else expander.error("invalid-argument", at, "bad argument to @alias", "Write “@alias new = existing”.");
  },
};

export function callMacro(expander: ExpanderState, name: string, macro: Macro, at: Location): void {
  const written = takeValues(expander, name, macro, at);
  const values = new Map(macro.parameters.map((parameter, index) => [parameter, written[index] ?? ""]));
  // Reading the body is work, even if little comes of it.
  expander.input.spend(macro.body.length + macro.parameters.length, `@${name}`, at);
  let length = 0;
  const body = macro.body.replace(/\\([^\\]*)\\/g, (typed, parameter: string) => {
    if (parameter === "") return "\\";
    const value = values.get(parameter);
    if (value === undefined) {
      expander.error(
        "unknown-macro-parameter",
        at,
        `@${name} has no parameter “${parameter}”`,
        "In a macro's body, write a backslash as \\\\.",
      );
      return typed;
    }
    length += value.length;
    if (length > LIMITS.generatedCharacters) throw explosion(`@${name}`, at);
    return value;
  });
  // Calls in an argument are the caller's own, so only a macro that names itself in its body recurses at once.
  if (macro.namesItself && expander.input.isOpen(`@${name}`)) {
    throw new TexinfoFailure(
      "recursive-macro",
      at,
      `the macro @${name} calls itself`,
      "Only a macro defined with @rmacro may.",
    );
  }
  expander.input.pushExpansion(body, `@${name}`, at);
}

function takeValues(expander: ExpanderState, name: string, macro: Macro, at: Location): string[] {
  const { input } = expander;
  const count = macro.parameters.length;
  if (macro.command === "linemacro") return splitLine(takeLineKeepingEnd(input, at), count);
  if (input.take(count === 0 ? /\{/y : /[ \t\f]*\{/y)) {
    const values = takeBraced(input, name, at, Math.max(count, 1), true);
    if (count === 0 && values[0]?.trim()) {
      expander.error(
        "invalid-argument",
        at,
        `@${name} takes no argument`,
        "Give the macro a parameter, or call it with {}.",
      );
      input.pushExpansion(values[0], `the argument of @${name}`, at);
    }
    return values;
  }
  if (count > 1)
    expander.warn("missing-braces", at, `@${name} takes ${count} arguments in braces`, `Write “@${name}{…, …}”.`);
  return count > 0 ? [takeLineKeepingEnd(input, at).trim()] : [];
}

function takeLineKeepingEnd(input: Input, at: Location): string {
  let joined = "";
  let line = input.takeLine();
  for (; /(?<!@)(?:@@)*@$/.test(line); line = input.takeLine()) joined += `${line.slice(0, -1)} `;
  input.pushExpansion("\n", "a line's end", at);
  return joined + line;
}

/** Takes at most `most` arguments, after an opening brace. The last keeps any further commas. */
export function takeBraced(input: Input, name: string, at: Location, most: number, backslashes = false): string[] {
  const pattern = backslashes ? /\\[\\{},]|@[@{},]|[{},]/g : /@[@{},]|[{},]/g;
  const values: string[] = [];
  let value = "";
  for (let depth = 1; ; ) {
    const { text, delimiter } = input.takeThrough(pattern);
    if (!delimiter) throw new TexinfoFailure("unclosed-brace", at, `the brace of @${name} is never closed`, "Add “}”.");
    value += text;
    if (delimiter === "{") depth++;
    if (delimiter === "}" && --depth === 0) return [...values, value.trimStart()];
    if (delimiter === "," && depth === 1 && values.length < most - 1) {
      values.push(value.trimStart());
      value = "";
    } else {
      value += delimiter.startsWith("\\") ? delimiter.slice(1) : delimiter;
    }
  }
}

/** A `@linemacro`'s arguments: words or groups in braces, the last being the rest of the line. */
function splitLine(line: string, count: number): string[] {
  const values: string[] = [];
  let rest = line.trim();
  while (values.length < count) {
    const end = wordEnd(rest);
    const word = values.length === count - 1 ? rest : rest.slice(0, end);
    values.push(end === word.length && /^\{.*\}$/.test(word) ? word.slice(1, -1) : word);
    rest = rest.slice(word.length).trimStart();
  }
  return values;
}

function wordEnd(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/@.|[{}\s]/g)) {
    if (token === "{") depth++;
    else if (token === "}") depth--;
    else if (depth <= 0 && !token.startsWith("@")) return index;
  }
  return text.length;
}
