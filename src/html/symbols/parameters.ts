import type { Definition } from "../../manual/model.ts";
import { plainText } from "../../texinfo/text.ts";
import type { DefinitionBlock } from "../../texinfo/tree.ts";

const NAME = /[^\s()[\]&.…][^\s()[\].…]*/g;

/** Whether it may leave its arguments unevaluated. */
export function isMacro(definition: Definition): boolean {
  return /macro|special form/i.test(definition.kind);
}

/** The parameters of a definition, in order. One that destructures, such as `(var list)`, stays whole. */
export function parametersOf(definition: Definition): string[] {
  // Dash puts parentheses around all of its parameters.
  const text = definition.arguments.replace(/^\((.*)\)$/, (whole, inner) => (/^[^(]*\)/.test(inner) ? whole : inner));
  return (text.match(/\([^)]*\)+|[^\s()[\].…]+/g) ?? []).filter((name) => !name.startsWith("&"));
}

/** Every name that the definitions around a place take as a parameter. */
export function enclosingParameters(enclosing: DefinitionBlock[]): string[] {
  return enclosing.flatMap(({ signatures }) =>
    signatures.flatMap((signature) => plainText(signature.arguments, true).replace(/&\w+/g, "").match(NAME) ?? []),
  );
}
