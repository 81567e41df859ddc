/** Parameter lists, as `C-h f` shows them. */

import { type Datum, isNil, itemsOf, nameOf } from "./datum.ts";
import { printDatum } from "./printer.ts";

/** These and what follows them are no concern of a caller. */
const INTERNAL = /^&(aux|context|cl-defs|environment)$/;

/** A leading underscore only tells the compiler that the parameter is unused. */
const shown = (name: string) => (name.length > 1 && name.startsWith("_") ? name.slice(1) : name).toLowerCase();

/** The text of a parameter list, in lower case and without its parentheses. */
export function parametersOf(list: Datum | undefined): string | undefined {
  if (!list) return undefined;
  if (isNil(list)) return "";
  if (list.type === "symbol") return `&rest ${shown(list.name)}`;
  return list.type === "list" ? textOf(list.items) : undefined;
}

/** The parameters of a method, without the types that it is for. */
export function methodParametersOf(list: Datum | undefined): string {
  const items = itemsOf(list);
  const required = items.findIndex((item) => nameOf(item)?.startsWith("&"));
  return textOf(items.map((item, index) => (required < 0 || index < required ? (itemsOf(item)[0] ?? item) : item)));
}

function textOf(parameters: Datum[]): string {
  let isInternal = false;
  const visible = parameters.filter((parameter) => {
    const name = nameOf(parameter);
    if (name?.startsWith("&")) isInternal = INTERNAL.test(name);
    return !isInternal;
  });
  return visible.map((parameter) => printDatum(parameter, shown)).join(" ");
}

/** Takes the usage line, `(fn ARGS)`, off the end of a docstring. */
export function splitUsage(text: string): { docstring: string; usage: string | undefined } {
  const start = text.includes("(fn") ? text.lastIndexOf("\n\n(fn") : -1;
  const usage = start < 0 ? undefined : /^\(fn((?:\s[^\n]*)?)\)\s*$/.exec(text.slice(start + 2))?.[1];
  if (usage === undefined) return { docstring: text, usage };
  return { docstring: text.slice(0, start), usage: usageText(usage) };
}

/** A usage line is docstring markup, in which `\=` protects a quote. */
export function usageText(usage: string): string {
  return usage
    .replaceAll("\\=", "")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/"[^"]*"|[^"]+/g, (part) => (part.startsWith('"') ? part : part.toLowerCase()));
}
