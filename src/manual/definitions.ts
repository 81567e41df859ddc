import type { CatalogEntry } from "../sources/entry.ts";
import { LIMITS } from "../texinfo/limits.ts";
import { lineText } from "../texinfo/text.ts";
import type { DefinitionBlock, Inline, Signature } from "../texinfo/tree.ts";
import { languageOfCategory, namespaceInOwnManual, namespaceOf } from "./categories.ts";
import { dialectOf } from "./code/dialects.ts";
import { describeKeywords } from "./keywords.ts";
import type { Definition, Manual, ManualNode } from "./model.ts";
import { oncePer } from "./once.ts";
import { repairPrototype, repairSignature } from "./signatures.ts";
import { summarize } from "./summary.ts";

export type DefinitionRules = Pick<CatalogEntry, "imaginaryNodes" | "foreignDefinitions">;

type Identity = Pick<Definition, "name" | "namespace" | "language">;

const isTyped = (signature: Signature) => signature.dataType.length > 0;
const C_NAME = /^\w*_\w*$/;

/** `undefined` is Emacs Lisp. `amongC` is whether its node has definitions with a type. */
export function languageInOwnManual(
  name: string,
  signature: Signature,
  usual: Manual["codeLanguage"],
  amongC: boolean,
) {
  const stated = languageOfCategory(lineText(signature.category));
  if (stated) return stated === "elisp" ? undefined : stated;
  const dialect = usual === "scheme" || usual === "common-lisp" ? usual : undefined;
  if (/\w-\w/.test(name)) return dialect;
  // Scheme's manuals give a type to the fields of a record too.
  const hasCType = isTyped(signature) && (!dialect || lineText(signature.arguments, true).startsWith("("));
  return usual === "c" || hasCType || (amongC && C_NAME.test(name)) ? "c" : dialect;
}

function identifyInOwnManual(signature: Signature, usual: Manual["codeLanguage"], amongC: boolean): Identity {
  const isC = (languageOfCategory(lineText(signature.category)) ?? usual) === "c";
  if (isC && !/\w-\w/.test(lineText(signature.name, true))) repairPrototype(signature);
  const { name, form } = repairSignature(signature);
  const byCategory = namespaceInOwnManual(lineText(signature.category), signature);
  const isCalled = form === "command" || (form === "call" && byCategory === "other" && signature.command === "deffn");
  const namespace = form === "key" ? "other" : isCalled ? "function" : byCategory;
  return { name, namespace, language: languageInOwnManual(name, signature, usual, amongC) };
}

function identify(signature: Signature, node: ManualNode, rules: DefinitionRules, amongC: boolean): Identity {
  const name = lineText(signature.name, true);
  const kind = lineText(signature.category);
  const isC = isTyped(signature) || (amongC && C_NAME.test(name));
  const foreign = rules.foreignDefinitions?.find((rule) => rule.node === node.name && rule.kind === kind);
  return { name, namespace: namespaceOf(kind, signature), language: isC ? "c" : foreign?.language };
}

const summaryOf = oncePer(({ blocks }: DefinitionBlock) => summarize(blocks, LIMITS.summary));

/** Its id is given later, with those of the index. */
export function describeDefinition(
  { name, namespace, language }: Identity,
  signature: Signature,
  block: DefinitionBlock,
  node: ManualNode,
  imaginary = false,
): Definition {
  const written = lineText(signature.arguments, true);
  const { summary, summaryMarks } = summaryOf(block);
  return {
    name,
    kind: lineText(signature.category),
    namespace,
    className: lineText(signature.className, true),
    arguments: written,
    keywords: describeKeywords(written, block, node),
    parameters: signature.arguments,
    summary,
    summaryMarks,
    language,
    imaginary,
    node,
    id: "",
    signature,
    block,
  };
}

/** The definitions of one node, in order. */
export function describeDefinitions(
  node: ManualNode,
  blocks: DefinitionBlock[],
  { role, codeLanguage }: Manual,
  rules: DefinitionRules,
): Definition[] {
  const amongC = blocks.some((block) => block.signatures.some(isTyped));
  const imaginary = rules.imaginaryNodes?.includes(node.name) ?? false;
  return blocks.flatMap((block) =>
    block.signatures.flatMap((signature) => {
      const identity =
        role === "own"
          ? identifyInOwnManual(signature, codeLanguage, amongC)
          : identify(signature, node, rules, amongC);
      return identity.name ? describeDefinition(identity, signature, block, node, imaginary) : [];
    }),
  );
}

function isOneList(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    depth += Number(text[at] === "(") - Number(text[at] === ")");
    if (depth === 0) return at > 0 && at === text.length - 1;
  }
  return false;
}

function withoutEnds(content: Inline[]): Inline[] {
  return content.map((inline, index) => {
    if (inline.type !== "text") return inline;
    return { ...inline, value: inline.value.slice(index === 0 ? 1 : 0, index === content.length - 1 ? -1 : undefined) };
  });
}

/** Some manuals write `name (a b)` throughout, as `defun` does. Shown as a call, that would read as one argument. */
export function unwrapArgumentLists(definitions: Definition[]): void {
  const callables = definitions.filter((one) => one.namespace === "function" && dialectOf(one) && one.arguments);
  const wrapped = callables.filter((one) => isOneList(one.arguments) && !one.arguments.includes(","));
  if (wrapped.length <= callables.length / 2) return;
  for (const definition of wrapped) {
    const { parameters } = definition;
    if (parameters[0]?.type !== "text" || parameters.at(-1)?.type !== "text") continue;
    definition.parameters = withoutEnds(parameters).filter((inline) => inline.type !== "text" || inline.value);
    definition.arguments = lineText(definition.parameters, true);
  }
}
