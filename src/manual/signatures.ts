/** Texinfo takes a signature's first word for the name. Some tools write signatures in which it is not. */

import { appendAll, isMarker, text, trim } from "../texinfo/inline-list.ts";
import { lineText } from "../texinfo/text.ts";
import type { Inline, Signature } from "../texinfo/tree.ts";

/** What a signature defines. */
interface Subject {
  name: string;
  /** `call` is `(name a b)`, `command` is `M-x name`, and `key` is `C-c t`. */
  form: "plain" | "call" | "command" | "key";
}

/** The parentheses are part of a name such as `(setf title)`. */
const SETTER = /^\((?:setf|setter|cas) [^\s()]+\)$/i;
const CHORD = /^(?:[ACHMSs]-)+(?:\S|<\S+>|[A-Z]{3})$/;

/** Without the parenthesis that closes one which was opened before it. */
function withoutCloser(content: Inline[]): Inline[] | undefined {
  let depth = 1;
  for (const [index, inline] of content.entries()) {
    if (inline.type !== "text") continue;
    for (const { 0: sign, index: at } of inline.value.matchAll(/[()]/g)) {
      depth += sign === "(" ? 1 : -1;
      if (depth === 0) return trim(content.with(index, text(inline.value.slice(0, at) + inline.value.slice(at + 1))));
    }
  }
  return undefined;
}

function rewrite(signature: Signature, name: string, parameters: Inline[]): void {
  const { term } = signature;
  if (term && signature.className.length === 0) {
    // The id stays the one that texi2any gives.
    term.idTerm ??= term.term;
    term.term = [text(name)];
  }
  signature.name = [...signature.name.filter(isMarker), text(name)];
  signature.arguments = parameters;
}

/** Sphinx writes a C declaration whole, as in `@deffn {C Function} const char *name (int n)`, and so do some authors. */
export function repairPrototype(signature: Signature): void {
  const line = [...signature.name.filter((inline) => !isMarker(inline)), text(" "), ...signature.arguments];
  const opening = line.findIndex((inline) => inline.type === "text" && inline.value.includes("("));
  const isVariable = signature.command === "deffn" && /(?:variable|member|type)$/i.test(lineText(signature.category));
  const index = opening < 0 && isVariable ? line.length - 1 : opening;
  const holder = line[index];
  if (holder?.type !== "text") return;
  const [, start = "", name, end = ""] = /^([^(]*?)\b(\w+)(\s*\((?!\*).*)?$/s.exec(holder.value) ?? [];
  const type: Inline[] = [];
  appendAll(type, [...line.slice(0, index), text(start)]);
  trim(type);
  if (!name || !/^\w[\w\s*]*$/.test(lineText(type, true))) return;
  signature.dataType = signature.dataType.length > 0 ? [...signature.dataType, text(" "), ...type] : type;
  rewrite(signature, name, trim([text(end), ...line.slice(index + 1)]));
}

/** Moves the border between the name and the arguments of `signature` to where a reader sees it. */
export function repairSignature(signature: Signature): Subject {
  const name = lineText(signature.name, true);
  const rest = lineText(signature.arguments, true);
  const whole = `${name} ${rest}`.trim();
  const after = (start: string) => trim([text(rest ? `${start} ` : start), ...signature.arguments]);

  if (CHORD.test(name) && /command|key/i.test(lineText(signature.category))) {
    rewrite(signature, whole, []);
    const [, typed, bound] = /(?:^| )M-x (\S+)| \((\w+-[^\s()]+)\)$/.exec(whole) ?? [];
    const command = typed ?? bound;
    return command ? { name: command, form: "command" } : { name: whole, form: "key" };
  }
  if (SETTER.test(name)) return { name, form: "plain" };

  const [, called, inside = ""] = /^\(([^\s()]+)(.*)/.exec(name) ?? [];
  const parameters = called ? withoutCloser(after(inside)) : undefined;
  if (called && parameters) {
    rewrite(signature, called, parameters);
    return { name: called, form: "call" };
  }
  const [, stem, list] = /^([^\s()]+)(\(.*)/.exec(name) ?? [];
  const isSplit = stem && list && !stem.endsWith("operator");
  if (isSplit) rewrite(signature, stem, after(list));
  const plain = isSplit ? stem : name;
  // In `char *name`, the star belongs to the type.
  return { name: signature.dataType.length > 0 ? plain.replace(/^[*&]+(?=\w+$)/, "") : plain, form: "plain" };
}
