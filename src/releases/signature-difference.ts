/** Whether a manual's signature misleads about the calls that a function accepts. Other names for its parameters do not. */

import type { LibrarySymbol } from "../library/model.ts";
import { type Arity, arityOf } from "./arity.ts";
import { parseParameters, writtenParameters } from "./parameters.ts";

const mostArguments = ({ positional, hasRest, keywords }: Arity) =>
  hasRest || keywords.length > 0 ? Infinity : positional;

/** `signatures` are all that the manual gives the name, since each may show only one way to call it. */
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
