/** The primitives and variables of one of Emacs's C files, in the syntax of any release. */

import { lineFinder } from "../lines.ts";
import type { NameDescription } from "../lisp/definers/defined-name.ts";
import { functionKey, variableKey } from "../lisp/namespace.ts";
import { usageText } from "../lisp/parameters.ts";
import { type DescribedFile, emptySourceFile, type SourceFile, withoutDescriptions } from "./source-file.ts";

const LITERAL_OR_COMMENT = /"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\.)'|\/\*[\s\S]*?\*\/|\/\/.*/g;
const DEFINITION = /\b(DEFUN|DEFVAR_\w+|DEFSIMPLE|DEFPRED)\s*\(\s*"([^"]+)"/g;
const MACRO_TOKEN = /"(?:[^"\\]|\\[\s\S])*"|[(),]/g;
const C_PARAMETERS = /\s*\(([^()]*)\)/y;
const DOC_COMMENT = /doc:\s*\/\*([\s\S]*?)\*\//y;
const INTERNED = /\b(?:intern(?:_c_string)?\s*\(|DEFSYM\s*\(\s*(\w+),)\s*"([^"]+)"/g;
const OVERRIDING_CALL =
  /\b(Fmake_variable_buffer_local|make_symbol_constant)\s*\(\s*(?:intern\w*\s*\(\s*"([^"]+)"|(\w+))/g;
const FUNCTION_COPY =
  /\b(?:set_symbol_function|XSYMBOL) \(Q(\w+)(?:,|\)->function =) XSYMBOL \(Q(\w+)\)->[\w.]*function/g;
const ALIAS = /\bF(?:defalias|fset)\s*\(\s*intern\w*\s*\("([^"]+)"\),\s*intern\w*\s*\("([^"]+)"\)/g;
const CONDITIONAL = /#(?<=^[ \t]*#)[ \t]*(if|else|elif|endif)(.*)/gm;
/** Hooks and history lists work without a `defvar`, and some had none for decades. */
const NEEDS_NO_DEFVAR = /-(hooks?|functions|history)$/;

/** How a definition for one platform says that another file has the docstring. */
export const SKIPPED_DOCSTRING = /^SKIP\b/;

export function scanCFile(source: string): SourceFile {
  return withoutDescriptions(describeCFile(source));
}

export function describeCFile(source: string): DescribedFile {
  const code = withoutDisabledCode(
    source.replace(LITERAL_OR_COMMENT, (text) => (text[0] === "/" ? " ".repeat(text.length) : text)),
  );
  const file = emptySourceFile();
  const lineAt = lineFinder(source);
  for (const { 0: opening, 1: macro = "", 2: name = "", index } of code.matchAll(DEFINITION)) {
    const { operands, end } = macroOperands(code, index + opening.length);
    const docStart = code.slice(index, end).search(/\bdoc:\s/);
    const text = unescaped(matchAt(DOC_COMMENT, source, docStart < 0 ? end : index + docStart)?.trim() ?? "");
    const isVariable = macro.startsWith("DEFVAR");
    const description: NameDescription = isVariable
      ? { kind: "Variable", docstring: text, isBufferLocal: macro === "DEFVAR_PER_BUFFER" }
      : primitive(operands, matchAt(C_PARAMETERS, code, end), text);
    const isImplied = SKIPPED_DOCSTRING.test(text);
    file.definitions.push({
      key: (isVariable ? variableKey : functionKey)(name),
      strength: "definition",
      line: lineAt(index),
      ...description,
      ...(isImplied && { isImplied, docstring: "" }),
    });
  }
  const symbols = new Map<string | undefined, string>();
  for (const [, identifier, name = ""] of code.matchAll(INTERNED)) {
    if (identifier) symbols.set(identifier, name);
    if (NEEDS_NO_DEFVAR.test(name)) file.definitions.push({ key: variableKey(name), strength: "use" });
  }
  const copies = [...code.matchAll(FUNCTION_COPY)].map((match) => match.map((each) => each.replaceAll("_", "-")));
  for (const [, name = "", aliasOf] of [...copies, ...code.matchAll(ALIAS)]) {
    file.definitions.push({ key: functionKey(name), strength: "definition", kind: "Function", aliasOf });
  }
  for (const [, call, interned, identifier = ""] of code.matchAll(OVERRIDING_CALL)) {
    const key = variableKey(interned ?? symbols.get(identifier) ?? identifier.slice(1).replaceAll("_", "-"));
    file.overrides.push(call === "make_symbol_constant" ? { key, kind: "Constant" } : { key, isBufferLocal: true });
  }
  return file;
}

function matchAt(pattern: RegExp, text: string, position: number): string | undefined {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[1];
}

/** The operands that follow the name in a macro's call, and the position after its closing parenthesis. */
function macroOperands(code: string, afterName: number): { operands: string[]; end: number } {
  const operands: string[] = [];
  let start = afterName;
  let depth = 1;
  MACRO_TOKEN.lastIndex = afterName;
  for (let token = MACRO_TOKEN.exec(code); token; token = MACRO_TOKEN.exec(code)) {
    if (token[0] === "(") depth++;
    else if (token[0] === ")") depth--;
    if (depth > 1 || (depth === 1 && token[0] !== ",")) continue;
    operands.push(code.slice(start, token.index).trim());
    start = MACRO_TOKEN.lastIndex;
    if (depth === 0) break;
  }
  return { operands: operands.slice(1), end: start };
}

function primitive(
  [, , least, most, interactive]: string[],
  cParameters: string | undefined,
  text: string,
): NameDescription {
  const usage = /(?:^|\n)\s*usage:\s*\([^\s)]+([\s\S]*)\)\s*$/.exec(text);
  const isCommand = interactive !== undefined && !/^(0|NULL)$/.test(interactive);
  const hasFixedParameters = cParameters !== undefined && most !== "MANY" && most !== "UNEVALLED";
  return {
    kind: most === "UNEVALLED" ? "Special Form" : isCommand ? "Command" : "Function",
    arguments: usage
      ? usageText(usage[1] ?? "")
      : hasFixedParameters
        ? lispParameters(cParameters, Number(least))
        : undefined,
    lambdaList: acceptedParameters(Number(least), hasFixedParameters ? cParameters : undefined, most),
    docstring: usage ? text.slice(0, usage.index).trimEnd() : text,
  };
}

/** A usage line does not bind a primitive: its least and its most arguments do. */
function acceptedParameters(least: number, cParameters: string | undefined, most = ""): string | undefined {
  if (!/^\d\d?$/.test(String(least)) || !/^(\d\d?|MANY|UNEVALLED)$/.test(most)) return undefined;
  if (!/\d/.test(most)) return `${"arg ".repeat(least)}&rest args`;
  const named = lispParameters(cParameters ?? "", least);
  if (named.split(" ").filter((name) => name && name !== "&optional").length === Number(most)) return named;
  return lispParameters(Array(Number(most)).fill("arg").join(), least);
}

/** `Lisp_Object from_end` is `from-end`. C reserves `default`, so its sources write `defalt`. */
function lispParameters(cParameters: string, required: number): string {
  const identifiers = cParameters.split(",").flatMap((parameter) => /(\w+)\s*$/.exec(parameter)?.[1] ?? []);
  const names = identifiers
    .filter((name) => name !== "void")
    .map((name) => (name === "defalt" ? "default" : name.replaceAll("_", "-").toLowerCase()));
  return (required < names.length ? names.toSpliced(required, 0, "&optional") : names).join(" ");
}

/** A docstring is in a comment, but has the escapes of a string. */
function unescaped(comment: string): string {
  return comment.replace(
    /\\([\s\S])/g,
    (_, character: string) => ({ n: "\n", t: "\t", "\n": "" })[character] ?? character,
  );
}

/** Blanks `#if 0` branches. Every other branch is compiled on some platform. */
function withoutDisabledCode(code: string): string {
  let live = "";
  let disabledDepth = 0;
  for (const { 1: directive, 2: rest = "", index } of code.matchAll(CONDITIONAL)) {
    if (disabledDepth === 0) {
      if (directive !== "if" || !/^\s+(0|false)\s*$/.test(rest)) continue;
      live += code.slice(live.length, index);
      disabledDepth = 1;
    } else if (directive === "if") disabledDepth++;
    else if (directive === "endif" || disabledDepth === 1) disabledDepth--;
    if (disabledDepth === 0) live = live.padEnd(index);
  }
  return disabledDepth > 0 ? live : live + code.slice(live.length);
}
