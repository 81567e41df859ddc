/** Which calls a function accepts. Arguments are passed by position, so a renamed parameter changes nothing. */

import type { LibrarySymbol } from "../library/model.ts";
import { isPositional, type Parameter, parseParameters, writtenParameters } from "./parameters.ts";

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

export const takesAnyNumber = ({ hasRest, keywords }: Arity) => hasRest || keywords.length > 0;
const mostArguments = (arity: Arity) => (takesAnyNumber(arity) ? Infinity : arity.positional);

/**
 * Whether a manual misleads about the calls that a function accepts. `signatures` are all that it gives the name, since
 * each may show only one way to call it.
 */
export function signatureDiffers(
  signatures: string[],
  real: Pick<LibrarySymbol, "name" | "kind" | "arguments">,
): boolean {
  const written = signatures.map((signature) => arityOf(writtenParameters(real.name, signature)));
  const actual = arityOf(parseParameters(real.arguments));
  const least = Math.min(...written.map(({ required }) => required));
  const most = Math.max(...written.map(mostArguments));
  const isSyntax = real.kind === "Macro" || real.kind === "Special Form";
  // A macro takes its `&rest` apart by itself, and a manual shows the parts. A usage line may leave the dots off `body`.
  if (isSyntax && (actual.hasRest ? most > actual.positional : most === Infinity && /\bbody$/.test(real.arguments)))
    return false;
  // `seq...` in a usage line may stand for one or more.
  if (most === Infinity && real.arguments.endsWith("...") && least === actual.required + 1) return false;
  const keywords = new Set(written.flatMap((arity) => arity.keywords));
  const hasOtherKeywords =
    keywords.size > 0 && actual.keywords.length > 0 && keywords.symmetricDifference(new Set(actual.keywords)).size > 0;
  return least !== actual.required || most !== mostArguments(actual) || hasOtherKeywords;
}
