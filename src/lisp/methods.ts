/** The methods that a form adds to a generic function. */

import { type Datum, headOf, isNil, itemsOf, nameOf, nonNilNameOf } from "./datum.ts";
import { lambda } from "./definers/functions.ts";
import { printDatum } from "./printer.ts";

export interface MethodParameter {
  /** Also `&optional` and its kin, and after `&context` an expression. */
  name: string;
  /** What the method is for: `list`, `(eql 'oak)`. */
  specializer?: string;
}

export interface Method {
  /** The generic function's name. For `(setf NAME)` it is NAME. */
  generic: string;
  isSetter: boolean;
  /** `:around`, `:extra "fast"`, or "". */
  qualifiers: string;
  parameters: MethodParameter[];
  docstring: string;
  /** Whether it is the body of the form that defines the generic function. */
  isDefault: boolean;
}

/** What the form of a generic function may have before its body. */
const OPTION = /^(declare$|:)/;

function parametersIn(list: Datum | undefined): MethodParameter[] {
  let section = "";
  return itemsOf(list).map((parameter) => {
    if (nameOf(parameter)?.startsWith("&")) section = nameOf(parameter) ?? "";
    const [variable = parameter, ...specializer] = itemsOf(parameter);
    const name = printDatum(variable).replace(/^_(?=.)/, "");
    if (specializer.length === 0 || (section !== "" && section !== "&context")) return { name };
    return { name, specializer: specializer.map((each) => printDatum(each)).join(" ") };
  });
}

export function methodsIn(head: string, operands: Datum[]): Method[] {
  if (!/^(cl-)?def(method|generic)$/.test(head)) return [];
  const [name, ...rest] = operands;
  const isSetter = headOf(name) === "setf";
  const generic = nonNilNameOf(isSetter ? itemsOf(name)[1] : name);
  if (!generic) return [];

  const method = (parts: Datum[]): Method[] => {
    const start = parts.findIndex((datum) => datum.type === "list" || isNil(datum));
    if (start < 0) return [];
    const qualifiers = parts
      .slice(0, start)
      .map((each) => printDatum(each))
      .join(" ");
    const { docstring = "" } = lambda(parts.slice(start));
    return [{ generic, isSetter, qualifiers, parameters: parametersIn(parts[start]), docstring, isDefault: false }];
  };
  if (head.endsWith("method")) return method(rest);

  const body = rest.slice(1);
  const hasDefault = body.some((form) => form.type !== "string" && !OPTION.test(headOf(form) ?? ""));
  // A setter has no entry of its own, so its docstring is shown with the methods.
  const own = hasDefault || isSetter ? method(rest).map((each) => ({ ...each, isDefault: hasDefault })) : [];
  return [...own, ...body.flatMap((form) => (headOf(form) === ":method" ? method(itemsOf(form).slice(1)) : []))];
}
