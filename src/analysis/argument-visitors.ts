/** How to look for names in each kind of argument that a macro or special form takes. */

import type { ArgumentRole } from "../lisp/argument-specs.ts";
import { type Datum, isKeyword, itemsOf, nameOf, namesIn } from "../lisp/datum.ts";
import type { LispNamespace } from "../lisp/namespace.ts";
import { wordSet } from "../lisp/word-set.ts";

/** The names that code binds or defines itself. */
export class Scope {
  readonly #outer: Pick<Scope, "has"> | undefined;
  /** Created on first use, since most scopes bind nothing. */
  #names: Record<LispNamespace, Set<string>> | undefined;

  constructor(outer?: Pick<Scope, "has">) {
    this.#outer = outer;
  }

  has(name: string, namespace: LispNamespace): boolean {
    return this.#names?.[namespace].has(name) || (this.#outer?.has(name, namespace) ?? false);
  }

  add(name: string | undefined, namespace: LispNamespace): void {
    if (!name) return;
    this.#names ??= { function: new Set(), variable: new Set() };
    this.#names[namespace].add(name);
  }

  /** Binds every symbol of a parameter list or a pattern. It may bind too many: a missing link beats a wrong one. */
  bindAll(datum: Datum | undefined): void {
    if (datum) for (const name of namesIn(datum)) this.add(name, "variable");
  }
}

export interface Visitor {
  /** Visits a form. `isCode` is false where the form may be data instead. */
  form(datum: Datum, scope: Scope, isCode?: boolean): void;
  /** Notes a use of a name. */
  use(datum: Datum, namespace: LispNamespace, scope: Scope): void;
  /** Notes that the code defines a name. */
  define(datum: Datum, namespace: LispNamespace): void;
}

type Handler = (datum: Datum, scope: Scope, visitor: Visitor) => void;

function forms(data: Datum[], scope: Scope, visitor: Visitor): void {
  for (const datum of data) visitor.form(datum, scope);
}

const each =
  (handler: Handler): Handler =>
  (datum, scope, visitor) => {
    for (const item of itemsOf(datum)) handler(item, scope, visitor);
  };

const functionName: Handler = (datum, scope, visitor) => {
  if (datum.type === "symbol") visitor.use(datum, "function", scope);
  else visitor.form(datum, scope);
};

const binding: Handler = (datum, scope, visitor) => {
  const [target = datum, ...values] = itemsOf(datum);
  forms(values, scope, visitor);
  scope.bindAll(target);
};

const condition: Handler = (datum, scope, visitor) => {
  if (itemsOf(datum).length > 1) binding(datum, scope, visitor);
  else visitor.form(itemsOf(datum)[0] ?? datum, scope);
};

const clause: Handler = (datum, scope, visitor) => forms(itemsOf(datum).slice(1), scope, visitor);

const rx: Handler = (datum, scope, visitor) => {
  const [head, ...rest] = itemsOf(datum);
  if (/^(?:eval|literal|regexp?)$/.test(nameOf(head) ?? "")) forms(rest, scope, visitor);
  else if (nameOf(head) === "let") scope.bindAll(rest[0]);
  else for (const item of rest) rx(item, scope, visitor);
};

const pattern: Handler = (datum, scope, visitor) => {
  if (datum.type === "quote") return;
  const [head, first, ...rest] = itemsOf(datum);
  const patterns = (data: Datum[]) => {
    for (const item of data) pattern(item, scope, visitor);
  };
  switch (first && nameOf(head)) {
    case "pred":
    case "app": {
      const [negation, negated] = itemsOf(first);
      functionName((nameOf(negation) === "not" && negated) || (first as Datum), scope, visitor);
      return patterns(rest);
    }
    case "guard":
      return visitor.form(first as Datum, scope);
    case "let":
      forms(rest, scope, visitor);
      return patterns([first as Datum]);
    case "and":
    case "or":
      return patterns([first as Datum, ...rest]);
    case "rx":
      return rx(datum, scope, visitor);
  }
  if (datum.type === "backquote") patterns(unquotedIn(datum.datum));
  else scope.bindAll(datum);
};

/** What commas mark for evaluation in a backquoted datum. */
export function unquotedIn(datum: Datum, depth = 1): Datum[] {
  if (datum.type === "unquote") return depth === 1 ? [datum.datum] : unquotedIn(datum.datum, depth - 1);
  if ("datum" in datum) return unquotedIn(datum.datum, datum.type === "backquote" ? depth + 1 : depth);
  return "items" in datum ? datum.items.flatMap((item) => unquotedIn(item, depth)) : [];
}

export const VISIT_BY_ROLE: Record<ArgumentRole, Handler> = {
  form: (datum, scope, visitor) => visitor.form(datum, scope),
  data: () => {},
  unknown: (datum, scope, visitor) => visitor.form(datum, scope, false),
  function: functionName,
  newFunction: (datum, _, visitor) => visitor.define(datum, "function"),
  newVariable: (datum, _, visitor) => visitor.define(datum, "variable"),
  parameters: (datum, scope) => scope.bindAll(datum),
  binding,
  bindings(datum, scope, visitor) {
    // Dash's `-let` also takes one binding, as a vector.
    if (datum.type === "vector") binding({ ...datum, type: "list" }, scope, visitor);
    else each(binding)(datum, scope, visitor);
  },
  conditions(datum, scope, visitor) {
    const items = itemsOf(datum);
    const isSingle = items.length === 2 && items[0]?.type === "symbol";
    (isSingle ? binding : each(condition))(datum, scope, visitor);
  },
  places: each((datum, scope, visitor) => {
    if (itemsOf(datum)[0]?.type === "list") forms(itemsOf(datum), scope, visitor);
    else binding(datum, scope, visitor);
  }),
  functions(datum, scope, visitor) {
    for (const local of itemsOf(datum)) scope.add(nameOf(itemsOf(local)[0]), "function");
    for (const local of itemsOf(datum)) {
      const [, parameters, ...body] = itemsOf(local);
      const inner = new Scope(scope);
      inner.bindAll(parameters);
      forms(body, inner, visitor);
    }
  },
  forms: (datum, scope, visitor) => forms(itemsOf(datum), scope, visitor),
  case: clause,
  cases: each(clause),
  match(datum, scope, visitor) {
    const inner = new Scope(scope);
    const [first] = itemsOf(datum);
    if (first) pattern(first, inner, visitor);
    clause(datum, inner, visitor);
  },
  pattern,
  rx,
};

const LOOP_BINDERS = wordSet("for as with and into using named");

/** `cl-loop`, whose bare words are mostly its own keywords. */
export function visitLoop(clauses: Datum[], scope: Scope, visitor: Visitor): void {
  for (const [index, datum] of clauses.entries()) {
    if (LOOP_BINDERS.has(nameOf(clauses[index - 1]) ?? "")) scope.bindAll(datum);
    else visitor.form(datum, scope, datum.type !== "symbol");
  }
}

/** `cl-defmethod`, where qualifiers may come before the parameters. */
export function visitMethod([name, ...rest]: Datum[], scope: Scope, visitor: Visitor): void {
  if (name) visitor.define(name, "function");
  const parameters = rest.findIndex((datum) => datum.type === "list");
  scope.bindAll(rest[parameters]);
  forms(rest.slice(parameters + 1), scope, visitor);
}

/** `letrec`, whose values can refer to all of its variables. */
export function visitLetrec([bindings, ...body]: Datum[], scope: Scope, visitor: Visitor): void {
  for (const each of itemsOf(bindings)) scope.bindAll(itemsOf(each)[0] ?? each);
  if (bindings) VISIT_BY_ROLE.bindings(bindings, scope, visitor);
  forms(body, scope, visitor);
}

const USE_PACKAGE_CODE = wordSet(":init :config :preface :if :when :unless");

/** `use-package`, where the last keyword says whether code follows. */
export function visitUsePackage(data: Datum[], scope: Scope, visitor: Visitor): void {
  let keyword = "";
  for (const datum of data) {
    if (isKeyword(datum)) keyword = nameOf(datum) ?? "";
    else if (USE_PACKAGE_CODE.has(keyword)) visitor.form(datum, scope);
  }
}
