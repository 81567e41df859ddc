/** Which calls a function accepts. Arguments are passed by position, so a renamed parameter changes nothing. */

import type { Parameter } from "./parameters.ts";

export interface Arity {
  required: number;
  /** The required and the optional parameters. */
  positional: number;
  /** Whether any number of arguments may follow those. */
  hasRest: boolean;
  /** Such as `:test`. A function that has some takes no other arguments after the positional ones. */
  keywords: string[];
}

/** `repeated` is for a new `&rest`. */
export type NamedChange = [name: string, change: "added" | "dropped" | "optional" | "required" | "repeated"];

/** A function's arity from one release until the next period begins. */
export interface ArityPeriod extends Arity {
  from: string;
  /** The indices, in order, of new parameters that were put before an older one. */
  insertedAt?: number[];
  /** How it differs from the period before, as far as the source of that time names the parameters. */
  changes?: NamedChange[];
}

export const isPositional = ({ role }: Parameter) => role === "required" || role === "optional";

export function arityOf(parameters: Parameter[]): Arity {
  const keywords = parameters.filter(({ role }) => role === "keyword").map(({ name }) => name);
  return {
    required: parameters.filter(({ role }) => role === "required").length,
    positional: parameters.filter(isPositional).length,
    hasRest: keywords.length === 0 && parameters.some(({ role }) => role === "rest"),
    keywords: keywords.sort(),
  };
}

/** "2", "1-3", "1+" or "1-2 :key :test". */
export function writeArity({ required, positional, hasRest, keywords }: Arity): string {
  return [`${required}${positional > required ? `-${positional}` : ""}${hasRest ? "+" : ""}`, ...keywords].join(" ");
}

export function readArity(text: string): Arity | undefined {
  const [, required, positional = required, plus, keywords = ""] =
    /^(\d+)(?:-(\d+))?(\+)?((?: :\S+)*)$/.exec(text) ?? [];
  if (!required) return undefined;
  return {
    required: Number(required),
    positional: Number(positional),
    hasRest: Boolean(plus),
    keywords: keywords.split(" ").slice(1),
  };
}
