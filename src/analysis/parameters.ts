import type { Definition as ManualDefinition } from "../manual/model.ts";
import type { DefinitionOutline } from "../manual/outline.ts";
import { plainText } from "../texinfo/text.ts";
import type { DefinitionBlock } from "../texinfo/tree.ts";

/** What is known of a name that a manual, the library or another site defines. */
export type Definition = Pick<ManualDefinition, "name" | "kind" | "arguments"> &
  Partial<Pick<DefinitionOutline, "node" | "language"> & Pick<ManualDefinition, "block">>;

const NAME = /[^\s()[\]&.…][^\s()[\].…]*/g;

/** Whether it may leave its arguments unevaluated. */
export function isMacro(definition: Definition): boolean {
  return /macro|special form/i.test(definition.kind);
}

const lists = new WeakMap<Definition, string[]>();

/** The parameters of a definition, in order. One that destructures, such as `(var list)`, stays whole. */
export function parametersOf(definition: Definition): string[] {
  const known = lists.get(definition);
  if (known) return known;
  // Dash puts parentheses around all of its parameters.
  const text = definition.arguments.replace(/^\((.*)\)$/, (whole, inner) => (/^[^(]*\)/.test(inner) ? whole : inner));
  const list = (text.match(/\([^)]*\)+|[^\s()[\].…]+/g) ?? []).filter((name) => !name.startsWith("&"));
  lists.set(definition, list);
  return list;
}

const names = new WeakMap<DefinitionBlock, Set<string>>();

function namesIn(block: DefinitionBlock): Set<string> {
  const known = names.get(block);
  if (known) return known;
  const text = block.signatures.map((signature) => plainText(signature.arguments, true)).join(" ");
  const found = new Set(text.replace(/&\w+/g, "").match(NAME));
  names.set(block, found);
  return found;
}

/** Whether one of the definitions around a place takes `name` as a parameter. */
export function isParameterOf(enclosing: DefinitionBlock[], name: string): boolean {
  return enclosing.some((block) => namesIn(block).has(name));
}
