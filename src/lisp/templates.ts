/**
 * Fills in a macro's backquoted template with the arguments of a call, or a loop's body with each item of its list, to
 * see what they define. This is substitution and constant folding, with loops unrolled and helpers inlined. It runs no
 * code and has no effects: whatever would need them is left as a gap.
 */

import { type Datum, headOf, isKeyword, isNil, itemsOf, nameOf, namesIn, quotedIn } from "./datum.ts";
import type { Declarations } from "./declarations.ts";
import { seemsToDefine } from "./defining-forms.ts";
import { REWRITERS } from "./derived-forms.ts";
import { folded, holdsInNewEmacs, isFoldable, isMatcher, type Matching } from "./folding.ts";
import { functionKey, variableKey } from "./namespace.ts";
import { MAX_DEPTH } from "./reader.ts";
import type { Budget } from "./regexps.ts";
import {
  allElementsOf,
  call,
  eitherOf,
  elementsOf,
  GAP,
  isUninterned,
  isUnknown,
  list,
  NIL,
  symbol,
  UNKNOWN,
  uninterned,
} from "./values.ts";

const CHARACTERS_IN_A_DATUM = 16;
const MOST_OPERANDS = 2000;
/** The most that one loop or helper may spend, so that an endless one leaves something for the others. */
const MOST_FOR_ONE_UNROLLING = 100_000;
/** Functions, not macros, so a loop can give them their names. */
export const NAMING_FUNCTION = /^(defalias|fset|defvaralias|define-obsolete-\w+-alias|custom-declare-variable|eval)$/;
const OBSOLETING_FUNCTION = /^make-obsolete(-variable)?$/;
const ASSIGNMENT =
  /^(setq|setf|push|pop|cl-(pushnew|callf2?|incf|decf|remf|rotatef|psetq)|add-to-list|setc[ad]r|!cdr)$/;
const EXIT = /^(cl-return(-from)?|throw)$/;
/** What such a test guards is there for another Emacs, or for want of another library. */
const FEATURE_TEST = /^(f?boundp|featurep|emacs-(major-)?version)$/;

export const isLoadTimeCall = (head: string) => NAMING_FUNCTION.test(head) || OBSOLETING_FUNCTION.test(head);

/** What the templates of one file share. */
export interface Filling {
  declarations: Declarations;
  budget: Budget;
  /** Apart from `budget`, since a loop or a helper that is too long only leaves a gap. */
  unrollingBudget: Budget;
}

interface Progress extends Filling, Matching {
  depth: number;
  isUnrolling: boolean;
  /** Set by a form that leaves its loop or function early. */
  hasExited: boolean;
  drafts: Datum[];
}

interface Environment {
  /** An inner environment shares the cells of the outer ones. */
  variables: Map<string, { value: Datum }>;
  /** What `cl-flet` and `cl-labels` define. */
  functions?: Map<string, (values: Datum) => Datum> | undefined;
  progress: Progress;
  /** In code that runs when the file loads, the calls so far that define a name. */
  calls?: Datum[] | undefined;
  /** Set under a test whose outcome is unknown. */
  doubt?: "condition" | "feature" | undefined;
}

export interface MacroExpansion {
  form: Datum;
  /** Each template that was filled in, or might have been. Any of them may be what a gap in the form stands for. */
  drafts: Datum[];
}

const environmentFor = (filling: Filling): Environment => ({
  variables: new Map(),
  progress: { ...filling, groups: undefined, depth: 0, isUnrolling: false, hasExited: false, drafts: [] },
});

/** `macro` is the parameter list and the body. The result is undefined if it is over the budget. */
export function expansionOf(macro: Datum[], operands: Datum[], filling: Filling): MacroExpansion | undefined {
  const env = environmentFor(filling);
  const value = applied(macro, list(operands), env);
  const form = env.progress.hasExited ? UNKNOWN : value;
  return spendOn(form, filling.budget) ? { form, drafts: env.progress.drafts } : undefined;
}

/** The calls by which a loop or a helper names things when its file loads, with the values of their arguments quoted. */
export function namingCallsOf(form: Datum, filling: Filling): Datum {
  const calls: Datum[] = [];
  const env = { ...environmentFor({ ...filling, budget: filling.unrollingBudget }), calls };
  resultOf(form, env);
  // A call that could not be followed stays as a gap.
  return list([symbol("progn")].concat(calls.map((each) => (spendOn(each, filling.unrollingBudget) ? each : UNKNOWN))));
}

/** The `lambda` form that a call of a helper or a macro gives, if that is known. */
export function lambdaMadeBy(form: Datum, filling: Filling): Datum | undefined {
  const value = resultOf(form, environmentFor({ ...filling, budget: filling.unrollingBudget }));
  return headOf(value) === "lambda" && spendOn(value, filling.unrollingBudget) ? value : undefined;
}

/** What a datum costs without the data in it. */
function weightOf(datum: Datum): number {
  if ("items" in datum) return 1 + datum.items.length;
  const text = datum.type === "string" ? datum.raw : (nameOf(datum) ?? "");
  return 1 + text.length / CHARACTERS_IN_A_DATUM;
}

/** Whether the budget covers a whole datum. Its parts can be shared, so a short macro could describe a huge one. */
export function spendOn(datum: Datum, budget: Budget, depth = 0): boolean {
  budget.left -= weightOf(datum);
  if (budget.left < 0 || depth > MAX_DEPTH) return false;
  if ("datum" in datum) return spendOn(datum.datum, budget, depth + 1);
  return !("items" in datum) || datum.items.every((item) => spendOn(item, budget, depth + 1));
}

function innerEnvironment(env: Environment): Environment {
  env.progress.budget.left -= env.variables.size / CHARACTERS_IN_A_DATUM;
  return { ...env, variables: new Map(env.variables) };
}

function bind(parameters: Datum[], values: Datum, env: Environment): void {
  let section = "";
  let rest = values;
  for (const parameter of parameters) {
    env.progress.budget.left -= weightOf(rest);
    if (env.progress.budget.left < 0) return;
    const [target = NIL, initial = NIL, flag] = parameter.type === "list" && section ? parameter.items : [parameter];
    const name = nameOf(target) ?? "";
    if (name.startsWith("&") || name === ".") {
      section = name;
      continue;
    }
    let value = rest;
    if (!/^(&rest|&body|\.)$/.test(section)) {
      const found = section === "&key" ? folded("plist-member", [rest, symbol(`:${name}`)]) : rest;
      const isGiven = section !== "&aux" && !isNil(found);
      value = isGiven ? folded(section === "&key" ? "cadr" : "car", [found]) : resultOf(initial, env);
      if (flag) env.variables.set(nameOf(flag) ?? "", { value: folded("consp", [found]) });
      if (section !== "&key") rest = folded("cdr", [rest]);
    }
    if (target.type === "list") bind(target.items, value, env);
    else env.variables.set(name, { value });
  }
}

function applied([parameters, ...body]: Datum[], values: Datum, env: Environment): Datum {
  const inner = innerEnvironment(env);
  bind(itemsOf(parameters), values, inner);
  return lastValue(body, inner);
}

const lastValue = (forms: Datum[], env: Environment) => forms.reduce((_, form) => resultOf(form, env), NIL);

function forgetAssigned(forms: Datum[], env: Environment, templates: Datum[] = []): Datum[] {
  for (const form of forms) {
    if (--env.progress.budget.left < 0) break;
    const items = "datum" in form ? [form.datum] : itemsOf(form);
    const head = headOf(form) ?? "";
    if (form.type === "backquote") templates.push(form);
    if (NAMING_FUNCTION.test(head) && head !== "eval" && env.doubt !== "feature") env.calls?.push(UNKNOWN);
    if (ASSIGNMENT.test(head)) {
      const isPlace = (index: number) => (/push/.test(head) ? index === 2 : index % 2 === 1 || /^cl-[cr]/.test(head));
      for (const name of items.filter((_, index) => isPlace(index)).flatMap(namesIn)) assign(name, UNKNOWN, env);
    }
    forgetAssigned(items, env, templates);
  }
  return templates;
}

/** Gives up on `forms`, and on each variable that they might set. Their templates are kept as drafts. */
function unknownAfter(forms: Datum[], env: Environment): Datum {
  const templates = forgetAssigned(forms, env);
  if (templates.length === 0) return UNKNOWN;
  const doubtful = { ...env, doubt: env.doubt ?? "condition" };
  unrolled([], env, () => lastValue(templates, doubtful));
  forgetAssigned(forms, env);
  return UNKNOWN;
}

/** The value of `follow`, which gives none if it cannot finish. Then nothing is known of `forms`. */
function unrolled(forms: Datum[], env: Environment, follow: () => Datum | undefined): Datum {
  const { progress } = env;
  const { budget, unrollingBudget, isUnrolling, hasExited } = progress;
  const allowance = Math.min(unrollingBudget.left, MOST_FOR_ONE_UNROLLING);
  if (!isUnrolling) progress.budget = { left: allowance };
  progress.isUnrolling = true;
  const value = follow();
  const isWhole = progress.budget.left >= 0 && !progress.hasExited;
  if (!isUnrolling) unrollingBudget.left -= allowance - progress.budget.left;
  Object.assign(progress, { budget, isUnrolling, hasExited });
  return value && isWhole ? value : unknownAfter(forms, env);
}

function assign(name: string | undefined, value: Datum, env: Environment): Datum {
  const cell = env.variables.get(name ?? "");
  if (cell) cell.value = value;
  return value;
}

type Path = (env: Environment) => Datum;

/** Where the test is unknown, both paths are taken, and what they agree on is kept. */
function choose(
  test: Datum,
  then: (value: Datum, env: Environment) => Datum,
  otherwise: Path,
  env: Environment,
): Datum {
  const holds = holdsInNewEmacs(test);
  const value = holds === undefined ? resultOf(test, env) : symbol(holds ? "t" : "nil");
  if (!isUnknown(value)) return isNil(value) ? otherwise(env) : then(value, env);
  const { progress } = env;
  const names = namesIn(test);
  progress.budget.left -= names.length + env.variables.size / CHARACTERS_IN_A_DATUM;
  const isFeatureTest = env.doubt === "feature" || names.some((name) => FEATURE_TEST.test(name));
  const doubtful: Environment = { ...env, doubt: isFeatureTest ? "feature" : "condition" };
  const cells = [...env.variables.values()].map((cell) => ({ cell, kept: cell.value }));
  const first = then(value, doubtful);
  for (const each of cells) [each.kept, each.cell.value] = [each.cell.value, each.kept];
  const second = otherwise(doubtful);
  // A file that loads has not taken a path that signals an error.
  const either = (a: Datum, b: Datum) =>
    first === SIGNALLED ? b : second === SIGNALLED ? a : eitherOf(a, b, progress.budget);
  for (const { cell, kept } of cells) cell.value = either(kept, cell.value);
  return either(first, second);
}

const SIGNALLED = { ...UNKNOWN };

const branch = (test: Datum, then: Datum[], otherwise: Datum[], env: Environment) =>
  choose(
    test,
    (_, inner) => lastValue(then, inner),
    (inner) => lastValue(otherwise, inner),
    env,
  );

const binding =
  (isSequential: boolean) =>
  ([bindings, ...body]: Datum[], env: Environment) => {
    const inner = innerEnvironment(env);
    for (const each of itemsOf(bindings)) {
      const value = resultOf(itemsOf(each)[1] ?? NIL, isSequential ? inner : env);
      inner.variables.set(nameOf(each) ?? headOf(each) ?? "", { value });
    }
    return lastValue(body, inner);
  };

/** Calls the function that the form `callee` gives. */
function called(callee: Datum, values: Datum, env: Environment): Datum {
  const lambda = quotedIn(callee) ?? callee;
  if (headOf(lambda) === "lambda") return applied(itemsOf(lambda).slice(1), values, env);
  const name = nameOf(resultOf(callee, env)) ?? "";
  const local = env.functions?.get(name);
  if (local) return local(values);
  const elements = allElementsOf(values);
  if (isFoldable(name)) return elements ? foldedIn(env, name, elements) : UNKNOWN;
  return inlined(env.progress.declarations.find(`function ${name}`), values, env);
}

const foldedIn = (env: Environment, head: string, values: Datum[]) =>
  isMatcher(head) ? unrolled([], env, () => folded(head, values, env.progress)) : folded(head, values);

const inlined = (helper: Datum[] | undefined, values: Datum, env: Environment) =>
  helper
    ? unrolled([], env, () => applied(helper, values, { ...env, variables: new Map(), functions: undefined }))
    : UNKNOWN;

function mapped([callee = NIL, sequence = NIL]: Datum[], env: Environment): Datum {
  const elements = allElementsOf(resultOf(sequence, env));
  return unrolled([callee], env, () => {
    if (elements) return list(elements.map((each) => called(callee, list([each]), env)));
    // One turn with an unknown element shows what the loop would have made.
    forgetAssigned([callee], env);
    called(callee, list([UNKNOWN]), { ...env, doubt: env.doubt ?? "condition" });
    return undefined;
  });
}

const valuesOf = (forms: Datum[], env: Environment) => forms.map((form) => resultOf(form, env));

/** A local function that has effects is not followed, since a form that is not followed may call it. */
function withFunctions([definitions = NIL, ...body]: Datum[], env: Environment): Datum {
  const names = namesIn(definitions);
  env.progress.budget.left -= names.length + (env.functions?.size ?? 0);
  if (names.some((name) => ASSIGNMENT.test(name) || isLoadTimeCall(name)))
    return unknownAfter([definitions, ...body], env);
  const inner = { ...env, functions: new Map(env.functions) };
  for (const each of itemsOf(definitions)) {
    const lambda = itemsOf(each).slice(1);
    inner.functions.set(headOf(each) ?? "", (values) =>
      lambda.length > 1 ? unrolled([], inner, () => applied(lambda, values, inner)) : UNKNOWN,
    );
  }
  return lastValue(body, inner);
}

type SpecialForm = (operands: Datum[], env: Environment) => Datum;

/** Another file may define the name, so the answer is never no. */
const definedSoFar =
  (keyOf: typeof functionKey): SpecialForm =>
  ([name = NIL], env) =>
    env.progress.declarations.defined.has(keyOf(nameOf(resultOf(name, env)) ?? "")) ? symbol("t") : UNKNOWN;

const SPECIAL_FORMS = new Map<string, SpecialForm>(
  Object.entries({
    quote: ([datum]) => datum ?? UNKNOWN,
    declare: () => NIL,
    lambda: (operands, env) => {
      unknownAfter(operands, env);
      return call("lambda", ...operands);
    },
    boundp: definedSoFar(variableKey),
    fboundp: definedSoFar(functionKey),
    "make-symbol": ([name = NIL], env) => uninterned(nameOf(folded("intern", [resultOf(name, env)]))),
    gensym: () => uninterned(undefined),
    "cl-gensym": () => uninterned(undefined),
    error: () => SIGNALLED,
    "user-error": () => SIGNALLED,
    progn: lastValue,
    prog1: (forms, env) => valuesOf(forms, env)[0] ?? NIL,
    "cl-flet": withFunctions,
    "cl-flet*": withFunctions,
    "cl-labels": withFunctions,
    let: binding(false),
    "let*": binding(true),
    if: ([test = NIL, ...branches], env) => branch(test, branches.slice(0, 1), branches.slice(1), env),
    when: ([test = NIL, ...body], env) => branch(test, body, [], env),
    unless: ([test = NIL, ...body], env) => branch(test, [], body, env),
    and: ([test = symbol("t"), ...rest], env) =>
      rest.length === 0 ? resultOf(test, env) : branch(test, [call("and", ...rest)], [], env),
    or: (forms, env) => resultOf(call("cond", ...forms.map((form) => list([form]))), env),
    cond: ([clause, ...others], env) => {
      if (!clause) return NIL;
      const [test = NIL, ...body] = itemsOf(clause);
      const then = (value: Datum, inner: Environment) => (body.length > 0 ? lastValue(body, inner) : value);
      return choose(test, then, (inner) => resultOf(call("cond", ...others), inner), env);
    },
    setq: (pairs, env) =>
      pairs.reduce((last, form, at) => (at % 2 ? assign(nameOf(pairs[at - 1]), resultOf(form, env), env) : last), NIL),
    while: ([test = NIL, ...body], env) =>
      unrolled([test, ...body], env, () => {
        for (let value = resultOf(test, env); !isNil(value); value = resultOf(test, env)) {
          if (isUnknown(value)) return undefined;
          lastValue(body, env);
        }
        return NIL;
      }),
    mapcar: mapped,
    mapc: (operands, env) => {
      mapped(operands, env);
      return UNKNOWN;
    },
    funcall: ([callee = NIL, ...operands], env) => called(callee, list(valuesOf(operands, env)), env),
    apply: ([callee = NIL, ...operands], env) => called(callee, folded("cl-list*", valuesOf(operands, env)), env),
  } satisfies Record<string, SpecialForm>),
);

function resultOf(form: Datum, env: Environment): Datum {
  const { progress } = env;
  progress.depth++;
  const isAffordable = progress.budget.left >= 0 && !progress.hasExited;
  // What lies deeper is not followed, so nothing after it can be trusted.
  if (progress.depth > MAX_DEPTH) progress.hasExited = true;
  const result = isAffordable ? uncountedResultOf(form, env) : UNKNOWN;
  progress.depth--;
  progress.budget.left -= weightOf(result);
  return result;
}

function uncountedResultOf(form: Datum, env: Environment): Datum {
  const { progress } = env;
  if (isNil(form) || isKeyword(form) || nameOf(form) === "t") return form;
  if (form.type === "symbol")
    return env.variables.get(form.name)?.value ?? progress.declarations.find(`constant ${form.name}`)?.[0] ?? UNKNOWN;
  if (form.type === "quote" || (form.type === "function" && form.datum.type === "symbol")) return form.datum;
  if (form.type === "backquote") return drafted(filled(form.datum, env, false), env);
  if (form.type !== "list") return "datum" in form ? unknownAfter([form], env) : form;
  if (form.items.length > MOST_OPERANDS) return unknownAfter([form], env);
  const [first, ...operands] = form.items;
  if (first?.type === "backquote") return filled(first.datum, env, true);
  const head = nameOf(first) ?? "";
  const local = env.functions?.get(head);
  if (local) return local(list(valuesOf(operands, env)));
  const special = SPECIAL_FORMS.get(head);
  if (special) return special(operands, env);
  if (isFoldable(head)) {
    const values = valuesOf(operands, env);
    const value = foldedIn(env, head, values);
    // These change the list that they are given.
    if (/^(plist-put|nconc)$/.test(head) && !isNil(values[0])) assign(nameOf(operands[0]), value, env);
    return head === "list" ? drafted(value, env) : value;
  }
  const rewritten = REWRITERS.get(head)?.(operands);
  if (rewritten) return spendOn(rewritten, progress.budget) ? resultOf(rewritten, env) : unknownAfter([form], env);
  if (env.calls && isLoadTimeCall(head)) {
    env.calls.push(...loadTimeCalls(head, operands, env));
    return UNKNOWN;
  }
  if (EXIT.test(head)) progress.hasExited = true;
  const macro = progress.declarations.macro(head);
  if (macro) {
    const expansion = inlined(macro, list(operands), env);
    const isWhole = spendOn(expansion, progress.unrollingBudget) && !isUnknown(expansion);
    return isWhole ? resultOf(expansion, env) : unknownAfter([form], env);
  }
  const helper = progress.declarations.find(`function ${head}`);
  return helper ? inlined(helper, list(valuesOf(operands, env)), env) : unknownAfter([form], env);
}

/** A call that might be made, or might define something, is a gap. */
function loadTimeCalls(head: string, operands: Datum[], env: Environment): Datum[] {
  const values = operands.map((each) => argument(each, env));
  const subject = quotedIn(values[0]) ?? UNKNOWN;
  if (env.doubt === "feature" || isUninterned(subject)) return [];
  if (head !== "eval") return env.doubt ? (NAMING_FUNCTION.test(head) ? [UNKNOWN] : []) : [call(head, ...values)];
  if (!env.doubt && !isUnknown(subject)) return [subject];
  return operands.flatMap(namesIn).some(seemsToDefine) ? [UNKNOWN] : [];
}

function argument(operand: Datum, env: Environment): Datum {
  if (operand.type === "function" || headOf(operand) === "lambda") return operand;
  const value = resultOf(operand, env);
  return value.type === "symbol" || value.type === "list" ? call("quote", value) : value;
}

function drafted(form: Datum, { doubt, progress }: Environment): Datum {
  if (doubt !== "feature" && headOf(form)) progress.drafts.push(form);
  return form;
}

/** Before Emacs 19.29, a backquote and a comma each had parentheses of their own: `(` (a (, b)))`. */
function filled(template: Datum, env: Environment, isOldStyle: boolean): Datum {
  const commaIn = (datum: Datum) => {
    const comma = isOldStyle && itemsOf(datum).length === 1 ? itemsOf(datum)[0] : datum;
    return comma?.type === "unquote" ? comma : undefined;
  };
  const comma = commaIn(template);
  env.progress.budget.left--;
  if (comma) return resultOf(comma.datum, env);
  if (template.type === "backquote") return UNKNOWN;
  if ("datum" in template) return { ...template, datum: filled(template.datum, env, isOldStyle) };
  if (template.type !== "list") return template;
  const items = template.items.flatMap((item) => {
    const value = filled(item, env, isOldStyle);
    return commaIn(item)?.isSplice ? (elementsOf(value) ?? [GAP]) : [value];
  });
  return nameOf(items.at(-2)) === "." ? folded("cl-list*", items.toSpliced(-2, 1)) : list(items);
}
