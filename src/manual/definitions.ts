import type { CatalogEntry } from "../sources/entry.ts";
import { lineText } from "../texinfo/text.ts";
import type { DefinitionBlock, Signature } from "../texinfo/tree.ts";
import type { Definition, ManualNode, Namespace } from "./model.ts";
import { firstSentences } from "./summary.ts";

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
    return block.signatures.flatMap((signature) => {
      const name = lineText(signature.name, true);
      const kind = lineText(signature.category);
      if (!name) return [];
      const isC = isTyped(signature) || (amongC && /^\w*_\w*$/.test(name));
      const foreign = rules.foreignDefinitions?.find((rule) => rule.node === node.name && rule.kind === kind);
      const language = isC ? "c" : foreign?.language;
      return {
        name,
        kind,
        namespace: namespaceOf(kind, signature),
        arguments: lineText(signature.arguments, true),
        summary,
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
