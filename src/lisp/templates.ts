/**
 * Fills in a macro's backquoted template with the arguments of a call, or a loop's body with each item of its list, to
 * see what they define. This is substitution and constant folding. It calls no function and has no effects: whatever
 * would need them is left as a gap.
 */

import { type Datum, headOf, isKeyword, isNil, itemsOf, keywordValue, nameOf, namesIn } from "./datum.ts";
import { elementsOf, folded, isFoldable, list, NIL, symbol, UNKNOWN } from "./folding.ts";
import { MAX_DEPTH } from "./reader.ts";
import { holdsInNewEmacs } from "./version-tests.ts";

const CHARACTERS_IN_A_DATUM = 16;
/** Functions, not macros, so a loop can give them their names. */
const NAMING_FUNCTION = /^(defalias|fset|defvaralias|define-obsolete-\w+-alias|make-obsolete(-variable)?)$/;
const ASSIGNMENT = /^(setq|setf|push|pop|cl-pushnew|cl-callf|cl-incf|cl-remf|add-to-list)$/;

/** How many more data the templates of one file may read and make. */
export interface Budget {
  left: number;
}

interface Scope {
  /** An inner scope shares the cells of the outer ones. */
  variables: Map<string, { value: Datum }>;
  budget: Budget;
  /** In a loop, the calls so far that define a name. */
  calls?: Datum[];
}

/** `macro` is the parameter list and the body. The result is undefined if it is over the budget. */
export function expansionOf([parameters, ...body]: Datum[], operands: Datum[], budget: Budget): Datum | undefined {
  const scope: Scope = { variables: new Map(), budget };
  bind(itemsOf(parameters), operands, scope);
  const expansion = lastValue(body, scope);
  return spendOn(expansion, budget, 0) ? expansion : undefined;
}

/** The calls by which a `dolist` over a constant list names things, with the values of their arguments quoted. */
export function callsOfLoop([spec, ...body]: Datum[], budget: Budget): Datum[] {
  const [variable, items = NIL] = itemsOf(spec);
  const calls: Datum[] = [];
  if (!body.flatMap(namesIn).some((name) => NAMING_FUNCTION.test(name))) return calls;
  for (const value of elementsOf(resultOf(items, { variables: new Map(), budget })) ?? []) {
    lastValue(body, { variables: new Map([[nameOf(variable) ?? "", { value }]]), budget, calls });
  }
  return calls.filter((call) => spendOn(call, budget, 0));
}

function filledArgument(operand: Datum, scope: Scope): Datum {
  if (operand.type === "function" || headOf(operand) === "lambda") return operand;
  const value = resultOf(operand, scope);
  return value.type === "symbol" || value.type === "list" ? list([symbol("quote"), value]) : value;
}

/** What a datum costs without the data in it. */
function weightOf(datum: Datum): number {
  if ("items" in datum) return 1 + datum.items.length;
  const text = datum.type === "string" ? datum.raw : (nameOf(datum) ?? "");
  return 1 + text.length / CHARACTERS_IN_A_DATUM;
}

/** Whether the budget covers a whole datum. Its parts can be shared, so a short macro could describe a huge one. */
function spendOn(datum: Datum, budget: Budget, depth: number): boolean {
  budget.left -= weightOf(datum);
  if (budget.left < 0 || depth > MAX_DEPTH) return false;
  if ("datum" in datum) return spendOn(datum.datum, budget, depth + 1);
  return !("items" in datum) || datum.items.every((item) => spendOn(item, budget, depth + 1));
}

function bind(parameters: Datum[], operands: Datum[], scope: Scope): void {
  let section = "";
  let next = 0;
  for (const parameter of parameters) {
    scope.budget.left -= 1 + operands.length;
    if (scope.budget.left < 0) return;
    const name = nameOf(parameter) ?? headOf(parameter) ?? "";
    if (parameter.type === "symbol" && name.startsWith("&")) section = name;
    else if (section === "" && parameter.type === "list") bind(parameter.items, itemsOf(operands[next++]), scope);
    else if (section === "&rest" || section === "&body")
      scope.variables.set(name, { value: list(operands.slice(next)) });
    else {
      const given = section === "&key" ? keywordValue(operands.slice(next), `:${name}`) : operands[next++];
      scope.variables.set(name, { value: given ?? resultOf(itemsOf(parameter)[1] ?? NIL, scope) });
    }
  }
}

const lastValue = (forms: Datum[], scope: Scope) => forms.reduce((_, form) => resultOf(form, scope), NIL);

/** Gives up on `forms`, and on each variable that they might set. */
function unknownAfter(forms: Datum[], scope: Scope): Datum {
  for (const form of forms) {
    if (--scope.budget.left < 0) break;
    const items = "datum" in form ? [form.datum] : itemsOf(form);
    const head = headOf(form) ?? "";
    if (ASSIGNMENT.test(head)) {
      const isPlace = (index: number) => (/push/.test(head) ? index === 2 : index % 2 === 1 || head === "cl-callf");
      for (const name of items.filter((_, index) => isPlace(index)).flatMap(namesIn)) assign(name, UNKNOWN, scope);
    }
    unknownAfter(items, scope);
  }
  return UNKNOWN;
}

function assign(name: string | undefined, value: Datum, scope: Scope): Datum {
  const cell = scope.variables.get(name ?? "");
  if (cell) cell.value = value;
  return value;
}

function branch(test: Datum | undefined, then: Datum[], otherwise: Datum[], scope: Scope): Datum {
  const holds = holdsInNewEmacs(test);
  if (holds !== undefined) return lastValue(holds ? then : otherwise, scope);
  const value = resultOf(test ?? NIL, scope);
  if (value === UNKNOWN) return unknownAfter([...then, ...otherwise], scope);
  return lastValue(isNil(value) ? otherwise : then, scope);
}

function firstValue(forms: Datum[], isDecisive: (value: Datum) => boolean, scope: Scope): Datum {
  let value = NIL;
  for (const form of forms) {
    value = resultOf(form, scope);
    if (value === UNKNOWN) return unknownAfter(forms, scope);
    if (isDecisive(value)) break;
  }
  return value;
}

const binding =
  (isSequential: boolean) =>
  ([bindings, ...body]: Datum[], scope: Scope) => {
    const inner = { ...scope, variables: new Map(scope.variables) };
    scope.budget.left -= scope.variables.size;
    for (const each of itemsOf(bindings)) {
      const value = resultOf(itemsOf(each)[1] ?? NIL, isSequential ? inner : scope);
      inner.variables.set(nameOf(each) ?? headOf(each) ?? "", { value });
    }
    return lastValue(body, inner);
  };

const SPECIAL_FORMS = new Map<string, (operands: Datum[], scope: Scope) => Datum>([
  ["quote", ([datum]) => datum ?? UNKNOWN],
  ["progn", lastValue],
  ["prog1", (forms, scope) => forms.map((form) => resultOf(form, scope))[0] ?? NIL],
  ["let", binding(false)],
  ["let*", binding(true)],
  ["if", ([test, ...branches], scope) => branch(test, branches.slice(0, 1), branches.slice(1), scope)],
  ["when", ([test, ...body], scope) => branch(test, body, [], scope)],
  ["unless", ([test, ...body], scope) => branch(test, [], body, scope)],
  ["and", (forms, scope) => firstValue(forms, isNil, scope)],
  ["or", (forms, scope) => firstValue(forms, (value) => !isNil(value), scope)],
  [
    "cond",
    (clauses, scope) => {
      for (const [test = NIL, ...body] of clauses.map(itemsOf)) {
        const value = resultOf(test, scope);
        if (value === UNKNOWN) return unknownAfter(clauses, scope);
        if (!isNil(value)) return body.length > 0 ? lastValue(body, scope) : value;
      }
      return NIL;
    },
  ],
  [
    "setq",
    (pairs, scope) =>
      pairs.reduce(
        (last, form, at) => (at % 2 ? assign(nameOf(pairs[at - 1]), resultOf(form, scope), scope) : last),
        NIL,
      ),
  ],
  [
    "pop",
    ([place = NIL], scope) => {
      const before = resultOf(place, scope);
      assign(nameOf(place), folded("cdr", [before]), scope);
      return folded("car", [before]);
    },
  ],
  // An uninterned symbol is named only for the reader of the expansion.
  ["make-symbol", ([name = NIL], scope) => folded("intern", [resultOf(name, scope)])],
]);

function resultOf(form: Datum, scope: Scope): Datum {
  const result = scope.budget.left < 0 ? UNKNOWN : uncountedResultOf(form, scope);
  scope.budget.left -= weightOf(result);
  return result;
}

function uncountedResultOf(form: Datum, scope: Scope): Datum {
  if (isNil(form) || isKeyword(form) || nameOf(form) === "t") return form;
  if (form.type === "symbol") return scope.variables.get(form.name)?.value ?? UNKNOWN;
  if (form.type === "quote") return form.datum;
  if (form.type === "backquote") return filled(form.datum, scope, false);
  if (form.type !== "list") return "datum" in form ? UNKNOWN : form;
  const [first, ...operands] = form.items;
  if (first?.type === "backquote") return filled(first.datum, scope, true);
  const head = nameOf(first) ?? "";
  const special = SPECIAL_FORMS.get(head);
  if (special) return special(operands, scope);
  if (scope.calls && NAMING_FUNCTION.test(head)) {
    scope.calls.push(list([symbol(head), ...operands.map((operand) => filledArgument(operand, scope))]));
    return UNKNOWN;
  }
  if (!isFoldable(head)) return unknownAfter([form], scope);
  return folded(
    head,
    operands.map((operand) => resultOf(operand, scope)),
  );
}

/** Before Emacs 19.29, a backquote and a comma each had parentheses of their own: `(` (a (, b)))`. */
function filled(template: Datum, scope: Scope, isOldStyle: boolean): Datum {
  const commaIn = (datum: Datum) => {
    const comma = isOldStyle && itemsOf(datum).length === 1 ? itemsOf(datum)[0] : datum;
    return comma?.type === "unquote" ? comma : undefined;
  };
  const comma = commaIn(template);
  scope.budget.left--;
  if (comma) return resultOf(comma.datum, scope);
  if (template.type === "backquote") return UNKNOWN;
  if ("datum" in template) return { ...template, datum: filled(template.datum, scope, isOldStyle) };
  if (template.type !== "list") return template;
  const parts = template.items.map((item) => {
    const value = filled(item, scope, isOldStyle);
    return commaIn(item)?.isSplice ? (elementsOf(value) ?? [UNKNOWN]) : [value];
  });
  return list(parts.flat());
}
