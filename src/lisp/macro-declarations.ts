/** What a macro's `declare` and its parameter list say of a call, for where its template cannot be followed. */

import { type Datum, formAmong, headOf, itemsOf, nameOf, quotedNameOf } from "./datum.ts";
import { integerOf, isUnknown } from "./values.ts";

export interface DeclaredDefinition {
  name: string;
  parameters: Datum | undefined;
  docstring: Datum | undefined;
}

/** The result is undefined unless the macro declares that it defines something. */
export function declaredDefinition([lambdaList, ...body]: Datum[], operands: Datum[]): DeclaredDefinition | undefined {
  const specs = formAmong(body, "declare");
  const declared = (property: string) => formAmong(specs, property)[1];
  const names = itemsOf(lambdaList).flatMap((each) => nameOf(each)?.match(/^[^&].*/s) ?? (headOf(each) ? [""] : []));
  const [debugHead, ...debug] = itemsOf(declared("debug"));
  const docIndex = (integerOf(declared("doc-string")) ?? names.findIndex((name) => /^doc/.test(name)) + 1) - 1;
  const isDefining = nameOf(debugHead) === "&define" || nameOf(declared("indent")) === "defun";
  if (!isDefining && docIndex < 0 && !declared("autoload-macro")) return undefined;

  const nameIndex = debug.findIndex((each) => nameOf(each) === "name");
  const subject = operands[nameIndex < 0 ? Math.max(names.indexOf("name"), 0) : nameIndex];
  const name = nameOf(subject) ?? quotedNameOf(subject);
  if (!name) return undefined;
  const parameters = operands[debug.findIndex((each) => /lambda-list$/.test(nameOf(each) ?? ""))];
  return {
    name,
    parameters: parameters ?? operands[names.findIndex((each) => /^(args|arglist|params|parameters)$/.test(each))],
    docstring: operands[docIndex]?.type === "string" ? operands[docIndex] : undefined,
  };
}

/** The operands of a defining form, with the declared parameters and docstring in the places that are unknown. */
export function completed(head: string, operands: Datum[], { parameters, docstring }: DeclaredDefinition): Datum[] {
  const docIndex = head === "define-derived-mode" ? 3 : head === "define-minor-mode" ? 1 : 2;
  const result = [...operands];
  if (parameters && /def(un|macro|subst)$/.test(head) && isUnknown(result[1])) result[1] = parameters;
  const isOpen = isUnknown(result[Math.min(docIndex, result.length - 1)]);
  if (docstring && isOpen && result.length >= docIndex && result[docIndex + 1]?.type !== "string")
    result.splice(docIndex, 0, docstring);
  return result;
}
