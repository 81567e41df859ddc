import type { CatalogEntry } from "../sources/entry.ts";
import { lineText } from "../texinfo/text.ts";
import type { DefinitionBlock, Inline, Signature } from "../texinfo/tree.ts";
import { describeKeywords } from "./keywords.ts";
import type { Definition, ManualNode } from "./model.ts";
import type { Namespace } from "./outline.ts";
import { firstSentences, marksOf } from "./summary.ts";

export type DefinitionRules = Pick<CatalogEntry, "imaginaryNodes" | "foreignDefinitions">;

/** The category decides before the command does: manuals write `@deffn {User Option}` and `@deffn Widget`. */
function namespaceOf(kind: string, signature: Signature): Namespace {
  if (signature.className.length > 0 && !signature.command.endsWith("op")) return "other";
  if (/\b(variable|option|constant|hook|keymap)$/i.test(kind)) return "variable";
  if (signature.command === "defvr") return /\bmacro$/i.test(kind) ? "variable" : "other";
  return /\b(function|command|macro|special form|method|generic)$/i.test(kind) ? "function" : "other";
}

/** The definitions of one node, in order. Their ids are given later, with those of the index. */
export function describeDefinitions(node: ManualNode, blocks: DefinitionBlock[], rules: DefinitionRules): Definition[] {
  const isTyped = (signature: Signature) => signature.dataType.length > 0;
  const amongC = blocks.some((block) => block.signatures.some(isTyped));
  return blocks.flatMap((block) => {
    const summary = firstSentences(block.blocks);
    const summaryMarks = marksOf(summary, block.blocks);
    return block.signatures.flatMap((signature) => {
      const name = lineText(signature.name, true);
      const kind = lineText(signature.category);
      if (!name) return [];
      const isC = isTyped(signature) || (amongC && /^\w*_\w*$/.test(name));
      const foreign = rules.foreignDefinitions?.find((rule) => rule.node === node.name && rule.kind === kind);
      const language = isC ? "c" : foreign?.language;
      const written = lineText(signature.arguments, true);
      return {
        name,
        kind,
        namespace: namespaceOf(kind, signature),
        className: lineText(signature.className, true),
        arguments: written,
        keywords: describeKeywords(written, block, node),
        parameters: signature.arguments,
        summary,
        summaryMarks,
        ...(language && { language }),
        imaginary: rules.imaginaryNodes?.includes(node.name) ?? false,
        node,
        id: "",
        signature,
        block,
      };
    });
  });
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
  const callables = definitions.filter((one) => one.namespace === "function" && !one.language && one.arguments);
  const wrapped = callables.filter((one) => isOneList(one.arguments) && !one.arguments.includes(","));
  if (wrapped.length <= callables.length / 2) return;
  for (const definition of wrapped) {
    const { parameters } = definition;
    if (parameters[0]?.type !== "text" || parameters.at(-1)?.type !== "text") continue;
    definition.parameters = withoutEnds(parameters).filter((inline) => inline.type !== "text" || inline.value);
    definition.arguments = lineText(definition.parameters, true);
  }
}
