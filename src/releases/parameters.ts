/** Reads an argument list as a manual writes it, and compares two. */

import { diffArrays } from "diff";

export interface Parameter {
  /** As written, without brackets and dots: `trim`, `:key`, `(var list [result])`. */
  name: string;
  role: "required" | "optional" | "rest" | "keyword";
}

export interface ParameterChanges {
  gained: Parameter[];
  lost: Parameter[];
  madeOptional: Parameter[];
  /** Maps each parameter that is not new to the same parameter of the older signature, which may have another name. */
  predecessors: Map<Parameter, Parameter>;
}

export const isPositional = ({ role }: Parameter) => role === "required" || role === "optional";

const ROLES: Record<string, Parameter["role"]> = {
  "&optional": "optional",
  "&rest": "rest",
  "&body": "rest",
  "&key": "keyword",
  "&keys": "keyword",
};
/** Matches a parameter that takes any number of arguments. Old editions write `body-forms` without the dots. */
const REPEATED = /(\.\.\.|…)\]?$|^body-forms$/;
const DOTS = /\s*(\.\.\.|…)$/;

/** `cl-defun` writes a parameter with a default as `(name default)`, or as `((:keyword name) default)`. */
const withoutDefault = (item: string) => /^\(+([^\s()]+)/.exec(item)?.[1] ?? item;

function bareName(item: string): string {
  if (!/[\].…]$/.test(item)) return item;
  return item
    .replace(DOTS, "")
    .replace(/^\[(.*)\]$/, "$1")
    .replace(DOTS, "");
}

export function parseParameters(text: string): Parameter[] {
  const parameters: Parameter[] = [];
  let section: Parameter["role"] = "required";
  let followsKeyword = false;
  for (const item of topLevelItems(text)) {
    const name = bareName(item);
    const last = parameters.at(-1);
    const isValue: boolean = followsKeyword && !/^[:&]/.test(name);
    followsKeyword = /^:\S+$/.test(name);
    if (isValue) continue;
    if (/^[&%]/.test(name)) section = ROLES[`&${name.slice(1)}`] ?? section;
    else if (!name) {
      if (last && last.role !== "keyword") last.role = "rest";
    } else if (name.startsWith(":")) parameters.push({ name: name.replace(/\s.*/, ""), role: "keyword" });
    else if (REPEATED.test(item)) parameters.push({ name, role: "rest" });
    else if (section === "keyword")
      parameters.push({ name: `:${withoutDefault(name).replace(/^:/, "")}`, role: "keyword" });
    else if (item.startsWith("[")) parameters.push(...parseParameters(`&optional ${name}`));
    else parameters.push({ name: section === "optional" ? withoutDefault(name) : name, role: section });
  }
  return parameters;
}

/** Some argument lists of the manuals repeat the function's name, or keep a type from its C source. */
export function writtenParameters(functionName: string, text: string): Parameter[] {
  return parseParameters(text).filter(({ name }) => name !== functionName && !/^[A-Z]\w*_/.test(name));
}

/** Splits at the spaces that no bracket encloses. */
function topLevelItems(text: string): string[] {
  if (!/[([]/.test(text)) return text.split(" ").filter(Boolean);
  const items = [""];
  let depth = 0;
  for (const character of text) {
    if ("([".includes(character)) depth++;
    else if (")]".includes(character)) depth--;
    if (character === " " && depth <= 0) items.push("");
    else items[items.length - 1] += character;
  }
  return items.filter(Boolean);
}

export function compareParameters(before: Parameter[], after: Parameter[]): ParameterChanges {
  const withRole = (parameters: Parameter[], role: string) => parameters.filter((each) => each.role === role);
  const predecessors = pairByPosition(before.filter(isPositional), after.filter(isPositional));
  const [oldRest] = withRole(before, "rest");
  const [newRest] = withRole(after, "rest");
  for (const parameter of after) {
    if (predecessors.has(parameter)) continue;
    // A parameter is not new if it only gives a name to an argument that the old `&rest` already accepted.
    const wasInRest =
      parameter.role === "rest" || parameter.role === "required" || (parameter.role === "optional" && !newRest);
    const older = before.find(({ name }) => name === parameter.name) ?? (wasInRest ? oldRest : undefined);
    if (older) predecessors.set(parameter, older);
  }
  const kept = new Set(predecessors.values());
  const takesKeywords = withRole(after, "keyword").length > 0;
  const isStillAccepted = ({ role }: Parameter) =>
    role === "keyword" ? newRest && !takesKeywords : newRest || (role === "rest" && takesKeywords);
  return {
    gained: after.filter((parameter) => !predecessors.has(parameter)),
    lost: before.filter((each) => !kept.has(each) && !isStillAccepted(each)),
    madeOptional: withRole(after, "optional").filter((parameter) => predecessors.get(parameter)?.role === "required"),
    predecessors,
  };
}

/**
 * Maps each positional parameter to its older counterpart. Callers pass these by position, so a new name is not a new
 * parameter. If their number has changed, the names show where one was added or dropped.
 */
function pairByPosition(before: Parameter[], after: Parameter[]): Map<Parameter, Parameter> {
  const pairs = new Map<Parameter, Parameter>();
  const isReordered =
    before.length === after.length && after.every(({ name }) => before.some((old) => old.name === name));
  if (isReordered) return pairs;
  let extra = after.length - before.length;
  let [oldIndex, newIndex] = [0, 0];
  const pairNext = () => {
    const [old, current] = [before[oldIndex++], after[newIndex++]];
    if (old && current) pairs.set(current, old);
  };
  const names = (parameters: Parameter[]) => parameters.map(({ name }) => name);
  let [oldEnd, newEnd] = [0, 0];
  for (const { added, removed, count } of diffArrays(names(before), names(after))) {
    if (!added && !removed) {
      // Both lists have this name. If its position differs, parameters were added or dropped before it.
      while (oldIndex < oldEnd && newIndex < newEnd) pairNext();
      for (; extra > 0 && newIndex < newEnd; extra--) newIndex++;
      for (; extra < 0 && oldIndex < oldEnd; extra++) oldIndex++;
    }
    if (!added) oldEnd += count;
    if (!removed) newEnd += count;
  }
  while (oldIndex < before.length && newIndex < after.length) pairNext();
  return pairs;
}
