import { dialectOf } from "../../manual/code/dialects.ts";
import type { Definition } from "../../manual/model.ts";
import { lineText } from "../../texinfo/text.ts";
import type { DefinitionBlock, Signature } from "../../texinfo/tree.ts";
import { attachExamples } from "../examples/attach.ts";
import { append, type Content, classed, element, joined, text } from "../hast.ts";
import type { Renderer } from "../renderer.ts";
import { shouldNotWrap } from "./inlines.ts";
import { translate } from "./translations.ts";

/** Marks keywords such as `&optional`, and keeps a hyphenated parameter from breaking across lines. */
export function markParameters(content: Content): Content {
  return content.flatMap((part): Content => {
    if (part.type !== "text" || !/[&-]/.test(part.value)) return [part];
    return part.value.split(/(&[a-z][a-z-]*|\b\w+(?:-\w+)+)/).map((piece, index) => {
      if (index % 2 === 0) return text(piece);
      if (piece.startsWith("&")) return classed("span", "keyword", piece);
      return shouldNotWrap(piece) ? classed("span", "whole", piece) : text(piece);
    });
  });
}

/** A Lisp function is shown as it is called, in parentheses. */
function renderCall(signature: Signature, definition: Definition | undefined, id: string | undefined, page: Renderer) {
  const name = page.inline(signature.name, { inLink: true });
  const parts: Content[] = [
    page.inline(signature.dataType),
    [id ? element("a", { className: ["name"], href: `#${id}` }, name) : classed("b", "name", name)],
  ];
  const isLisp = dialectOf(definition ?? {}) !== undefined;
  const parameters = page.inline(definition?.parameters ?? signature.arguments);
  if (parameters.length > 0)
    parts.push([isLisp ? classed("span", "arguments", markParameters(parameters)) : element("span", {}, parameters)]);
  const call = joined(
    parts.filter((part) => part.length > 0),
    " ",
  );
  // An argument list such as `(a, b)` or `()` belongs to another language than Lisp.
  const isCall =
    isLisp &&
    definition?.namespace === "function" &&
    signature.className.length === 0 &&
    // `M-x name` is not a call.
    lineText(signature.name, true) === definition.name &&
    !/^\([^()]*,[^()]*\)$|^\(\)$/.test(definition.arguments);
  return isCall ? [text("("), ...call, text(")")] : call;
}

function renderKind(signature: Signature, page: Renderer): Content {
  const category = page.inline(signature.category, { code: true });
  const [only] = category;
  if (category.length === 1 && only?.type === "text") only.value = translate(only.value, page);
  if (signature.className.length === 0) return category;
  const owner = element("code", {}, page.inline(signature.className, { code: true }));
  return [...category, text(signature.command.endsWith("op") ? " on " : " of "), owner, text(":")];
}

export function renderDefinition(block: DefinitionBlock, page: Renderer, out: Content): void {
  const terms = block.signatures.map((signature) => {
    const definition = page.definitions.get(signature);
    const id = page.takeId(signature);
    const kind = classed("span", "kind", renderKind(signature, page));
    const call = page.inMode({ code: true }, () => renderCall(signature, definition, id, page));
    const content: Content = [kind, text(" "), classed("code", "signature", call)];
    if (definition && id) {
      page.landmarks.push({ id, text: definition.name, kind: definition.kind });
      append(content, page.tools.annotate?.(definition, page) ?? []);
    }
    return element("dt", { id }, content);
  });
  page.enclosing.push(block);
  const description = page.blocks(block.blocks);
  page.enclosing.pop();
  if (terms.length === 0) return void append(out, description);
  const defined = block.signatures.flatMap((signature) => page.definitions.get(signature) ?? []);
  const ofEmacs = defined.filter(({ language, imaginary }) => !language && !imaginary);
  attachExamples(page.tools.renderLessons?.(ofEmacs, page.path), terms, description);
  const namespace = block.signatures[0] && page.definitions.get(block.signatures[0])?.namespace;
  out.push(
    element("dl", { className: ["definition", namespace ?? "other"] }, [...terms, element("dd", {}, description)]),
  );
}
